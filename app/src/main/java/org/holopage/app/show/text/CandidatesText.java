package org.holopage.app.show.text;

import java.util.List;
import java.util.stream.Stream;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.JudgedScheme;

/** The table of the schemes that a search tried, which the terminal and the report share. */
public final class CandidatesText {
    public static final String NOTE =
            "These figures only rank the schemes. One that was only screened may have an error"
                    + " floor, and the best of many is too high by chance.";

    private CandidatesText() {}

    public static List<List<String>> table(List<JudgedScheme> candidates) {
        return Stream.concat(
                        Stream.of(List.of(
                                "Scheme", "Rate", "Length", "Gbit", "Waterfall alone", "BER of floor", "Stage")),
                        candidates.stream()
                                .map(row -> List.of(
                                        row.scheme(),
                                        Numbers.fixed(row.rate(), 4),
                                        Integer.toString(row.length()),
                                        Numbers.fixed(row.gbit(), 3),
                                        Numbers.fixed(row.waterfallGbit(), 3),
                                        row.floorBer() == null
                                                ? ""
                                                : row.floorBer() > 0 ? Numbers.rate(row.floorBer()) : "none found",
                                        row.stage())))
                .toList();
    }

    static String write(List<JudgedScheme> candidates) {
        return candidates.isEmpty()
                ? ""
                : "\nSchemes that the search tried\n" + TextTable.of(table(candidates)) + "  " + NOTE + "\n";
    }
}
