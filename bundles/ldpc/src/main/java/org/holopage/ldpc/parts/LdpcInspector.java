package org.holopage.ldpc.parts;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.holopage.api.analysis.CodeReport;
import org.holopage.api.analysis.Inspector;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.ldpc.LdpcScheme;
import org.holopage.ldpc.encode.Encoder;
import org.holopage.ldpc.files.MatrixFiles;
import org.holopage.ldpc.graph.Cycles;
import org.holopage.ldpc.graph.SmallSets;
import org.osgi.service.component.annotations.Component;

/** Describes and writes matrices for the host. */
@Component(service = Inspector.class)
public final class LdpcInspector implements Inspector {
    /** Steps of one search for each unit of effort: about half a second. */
    private static final long STEPS = 200_000_000;

    /** A step along a path costs about this many steps of a search. */
    private static final int PATH_STEP = 4;

    /** Paths are followed by recursion, and cycles this long do no harm. */
    private static final int LONGEST_COUNTED = 200;

    @Override
    public CodeReport inspect(Code code, double effort) {
        ParityCheckMatrix matrix = code.matrix();
        long steps = (long) (effort * STEPS);
        Encoder encoder = Encoder.of(matrix, LdpcScheme.forcedInformation(code), Optional.empty());
        Cycles cycles = new Cycles(matrix);
        OptionalInt girth = cycles.girth();
        CodeReport.SmallestSet codeword = SmallSets.codewords(matrix).smallest(steps);
        CodeReport.SmallestSet stopping = SmallSets.stoppingSets(matrix).smallest(steps);
        // Every codeword is a stopping set, so each search can improve the other's result.
        boolean codewordIsSmaller = codeword.found()
                && (!stopping.found()
                        || codeword.columns().size() < stopping.columns().size());
        return new CodeReport(
                matrix.length(),
                encoder.information().count(),
                matrix.checks(),
                matrix.edges(),
                code.punctured().weight(),
                matrix.blockSize(),
                histogram(matrix.length(), matrix::column),
                histogram(matrix.checks(), matrix::row),
                girth,
                girth.stream()
                        .flatMap(shortest -> IntStream.of(shortest, shortest + 2))
                        .filter(length -> length <= LONGEST_COUNTED)
                        .mapToObj(length -> cycles.count(length, steps / PATH_STEP))
                        .flatMap(Optional::stream)
                        .toList(),
                new CodeReport.SmallestSet(codeword.columns(), Math.max(codeword.atLeast(), stopping.atLeast())),
                codewordIsSmaller ? new CodeReport.SmallestSet(codeword.columns(), stopping.atLeast()) : stopping,
                encoder.method().key(),
                encoder.gap(),
                code.notes(),
                IntStream.of(encoder.information().toArray()).boxed().toList());
    }

    private static SortedMap<Integer, Integer> histogram(int nodes, IntFunction<int[]> neighbours) {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        IntStream.range(0, nodes).forEach(node -> counts.merge(neighbours.apply(node).length, 1, Integer::sum));
        return counts;
    }

    @Override
    public String format(Code code, String fileName) {
        return MatrixFiles.format(code, fileName);
    }

    @Override
    public byte[] file(Code code, String fileName) {
        return MatrixFiles.bytes(code, fileName);
    }
}
