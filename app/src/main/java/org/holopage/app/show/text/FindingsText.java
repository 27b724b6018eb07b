package org.holopage.app.show.text;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Curve;
import org.holopage.api.analysis.Designer.Design;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.app.messages.Numbers;

/** Writes analyses and designs for a terminal. */
public final class FindingsText {
    private static final int MOST_ROWS = 12;
    private static final String ABSENT = "none";

    private FindingsText() {}

    /** Writes the findings of each scheme, by its name. */
    public static String analysis(Map<String, Findings> schemes) {
        return schemes.entrySet().stream()
                .map(scheme -> scheme.getKey() + "\n" + write(scheme.getValue()))
                .collect(Collectors.joining("\n"));
    }

    /** Writes the code on one line and the rest as comments, so that all of it can be pasted into a study. */
    public static String design(Design design) {
        return write(design.findings()).lines().map(line -> "#" + line + "\n").collect(Collectors.joining()) + "code: "
                + design.code().show() + "\n";
    }

    private static String write(Findings findings) {
        TextTable figures = new TextTable();
        findings.figures().forEach(figure -> figures.row(figure.label(), value(figure)));
        StringBuilder text = new StringBuilder(figures.toString());
        findings.notes().forEach(note -> text.append("  ").append(note).append('\n'));
        findings.curves().stream()
                .filter(curve -> !curve.rows().isEmpty())
                .forEach(curve ->
                        text.append("\n  ").append(curve.label()).append('\n').append(table(curve)));
        return text.toString();
    }

    private static String value(Figure figure) {
        return figure instanceof Figure.Verdict verdict
                ? verdict.value().map(holds -> holds ? "yes" : "no").orElse("unknown")
                : number(((Figure.Quantity) figure).value().orElse(Double.NaN));
    }

    /** A long curve is thinned evenly, and keeps its last row. */
    private static TextTable table(Curve curve) {
        int last = curve.rows().size() - 1;
        int stride = last / MOST_ROWS + 1;
        TextTable table = new TextTable().row(curve.columns());
        IntStream.rangeClosed(0, last)
                .filter(row -> row % stride == 0 || row == last)
                .forEach(row -> table.row(
                        curve.rows().get(row).stream().map(FindingsText::number).toList()));
        return table;
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return ABSENT;
        }
        if (value == Math.rint(value)) {
            return Numbers.plain(value);
        }
        return Math.abs(value) < 0.01 ? Numbers.rate(value) : Numbers.fixed(value, 4);
    }
}
