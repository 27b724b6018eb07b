package org.holopage.app.show.text;

import java.util.Map;
import java.util.stream.Collectors;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.CodeDescription;

/** Writes the description of a code for a terminal. */
public final class CodeText {
    private static final int MOST_CHARACTERS = 60;

    private CodeText() {}

    public static String write(CodeDescription code) {
        TextTable table = new TextTable();
        if (code.scheme() != null) {
            table.row("Scheme", code.scheme());
        }
        int rank = code.n() - code.k();
        table.row("n", code.n() + (code.punctured() > 0 ? ", of which " + code.punctured() + " are punctured" : ""))
                .row("k", Integer.toString(code.k()))
                .row("Rate", Numbers.fixed(code.rate(), 4))
                .row("Checks", code.checks() + (rank < code.checks() ? ", of rank " + rank : ""))
                .row("Edges", Integer.toString(code.edges()))
                .row("Quasi-cyclic", code.circulantSize() > 1 ? "blocks of " + code.circulantSize() : "no")
                .row("Bit degrees", degrees(code.variableDegrees()))
                .row("Check degrees", degrees(code.checkDegrees()))
                .row("Girth", code.girth() > 0 ? Integer.toString(code.girth()) : "no cycle");
        code.cycles()
                .forEach(counted -> table.row(
                        counted.length() + "-cycles",
                        counted.exact()
                                ? Long.toString(counted.count())
                                : "about " + counted.count() + ", from a sample"));
        table.row("Smallest codeword", smallest(code.smallestCodeword()))
                .row("Smallest stopping set", smallest(code.smallestStoppingSet()))
                .row("Encoder", code.encoder() + (code.gap() > 0 ? ", gap " + code.gap() : ""))
                .row(
                        "Payload columns",
                        code.payloadColumns().length() > MOST_CHARACTERS
                                ? "scattered; --json lists them"
                                : code.payloadColumns());
        return table + code.notes().stream().map(note -> "\n" + note + "\n").collect(Collectors.joining());
    }

    private static String smallest(CodeDescription.Smallest set) {
        Integer found = set.found();
        if (found == null) {
            return "none found; none is smaller than " + set.atLeast();
        }
        return found
                + (found == set.atLeast() ? ", and none is smaller" : " found; none is smaller than " + set.atLeast());
    }

    private static String degrees(Map<Integer, Integer> counts) {
        return counts.entrySet().stream()
                .map(entry -> entry.getValue() + " of degree " + entry.getKey())
                .collect(Collectors.joining(", "));
    }
}
