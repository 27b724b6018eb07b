package org.holopage.app.show.report;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holopage.api.analysis.Curve;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Axis;
import org.holopage.app.messages.Numbers;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.Trace;
import org.holopage.app.store.FigureName;

/** Draws the EXIT chart of an analysis. */
public final class ExitPlot {
    private static final String CURVE = "exit_chart";

    private ExitPlot() {}

    /** Returns the chart of the index-th scheme, if it has one. */
    public static Optional<Block.Plot> of(String scheme, int index, Findings findings, Axis axis) {
        String level = findings.figures().stream()
                .filter(figure -> figure.key().equals("residual_level"))
                .map(figure -> " at " + axis.key() + " "
                        + Numbers.fixed(((Figure.Quantity) figure).value().orElseThrow(), 3))
                .findAny()
                .orElse("");
        return findings.curves().stream()
                .filter(curve -> curve.key().equals(CURVE))
                .findAny()
                .map(curve -> new Block.Plot(
                        FigureName.EXIT_CHART.file(index),
                        scheme
                                + level
                                + (findings.figures().stream()
                                                .anyMatch(figure -> figure.key().equals("degrees_threshold"))
                                        ? ", by its degrees alone"
                                        : ""),
                        "Information from checks to bits (bit)",
                        "Information from bits to checks (bit)",
                        false,
                        traces(curve),
                        true,
                        Map.of()));
    }

    /** The columns are the information heard, and what the checks, all bits, and each region's bits send. */
    private static List<Trace> traces(Curve curve) {
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.of("All bits", 0, Trace.Style.ANALYTIC, dots(curve, 0, 2)));
        traces.add(Trace.of("Checks", 1, Trace.Style.ANALYTIC, dots(curve, 1, 0)));
        for (int column = 3;
                curve.columns().size() > 4 && column < curve.columns().size();
                column++) {
            String name = CaseFormat.LOWER_UNDERSCORE
                    .to(CaseFormat.UPPER_CAMEL, curve.columns().get(column))
                    .replaceFirst("\\d", " $0");
            traces.add(Trace.of(name, column - 1, Trace.Style.EXTRAPOLATED, dots(curve, 0, column)));
        }
        return traces;
    }

    private static List<Trace.Dot> dots(Curve curve, int x, int y) {
        return curve.rows().stream()
                .map(row -> Trace.Dot.at(row.get(x), row.get(y), ""))
                .toList();
    }
}
