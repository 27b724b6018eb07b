package org.holopage.app.results;

import java.util.List;
import java.util.Map;
import org.holopage.api.analysis.CodeReport;
import org.jspecify.annotations.Nullable;

/**
 * What {@code holopage code} prints. Columns count from 0.
 *
 * @param rate payload bits over bits sent
 * @param girth 0 if the graph has no cycle
 * @param payloadColumns as ranges, which count from 1
 */
public record CodeDescription(
        int format,
        @Nullable String scheme,
        int n,
        int k,
        int checks,
        int edges,
        int punctured,
        double rate,
        int circulantSize,
        Map<Integer, Integer> variableDegrees,
        Map<Integer, Integer> checkDegrees,
        int girth,
        List<CodeReport.CycleCount> cycles,
        Smallest smallestCodeword,
        Smallest smallestStoppingSet,
        String encoder,
        int gap,
        String payloadColumns,
        List<String> notes) {

    /**
     * The smallest set of a kind.
     *
     * @param found the size of the smallest that was found, if any was
     * @param atLeast no set is smaller than this
     */
    public record Smallest(@Nullable Integer found, int atLeast, List<Integer> columns) {
        static Smallest of(CodeReport.SmallestSet set) {
            return new Smallest(set.found() ? set.columns().size() : null, set.atLeast(), set.columns());
        }
    }

    public static CodeDescription of(@Nullable String scheme, CodeReport report) {
        return new CodeDescription(
                1,
                scheme,
                report.length(),
                report.dimension(),
                report.checks(),
                report.edges(),
                report.punctured(),
                (double) report.dimension() / (report.length() - report.punctured()),
                report.circulantSize(),
                report.variableDegrees(),
                report.checkDegrees(),
                report.girth().orElse(0),
                report.cycles(),
                Smallest.of(report.codeword()),
                Smallest.of(report.stoppingSet()),
                report.encoder(),
                report.gap(),
                ColumnRuns.of(report.payloadColumns()),
                report.notes());
    }
}
