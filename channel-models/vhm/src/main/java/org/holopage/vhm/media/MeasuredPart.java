package org.holopage.vhm.media;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.vhm.map.SnrTable;
import org.osgi.service.component.annotations.Component;

/** Offers the medium {@code measured}. */
@Component(service = Part.class)
public final class MeasuredPart implements Part<RecordingMedium> {
    private static final double MAX_DB = 100;
    private static final double MAX_PAGES = 1e9;

    private static final Parameter<Path> PATH = Parameter.of(
                    "path", ValueTypes.path(), "A table of pages and the worst region's snr_db, as CSV or NumPy .npy.")
            .optional();
    private static final Parameter<List<List<Double>>> VALUES = Parameter.of(
                    "values",
                    ValueTypes.listOf(ValueTypes.listOf(ValueTypes.number(-MAX_DB, MAX_PAGES))),
                    "The table itself, as a list of [pages, snr_db], in place of path.")
            .optional();

    @Override
    public Declaration<RecordingMedium> declaration() {
        return Declaration.of(
                Kind.MEDIUM, "measured", "The SNR was measured at several numbers of pages.", PATH, VALUES);
    }

    @Override
    public RecordingMedium create(Arguments arguments, Context context) {
        List<SnrTable.Line> lines = lines(arguments).stream()
                .sorted(Comparator.comparingDouble(SnrTable.Line::pages))
                .toList();
        lines.forEach(MeasuredPart::check);
        if (lines.size() < 2) {
            throw new InputException(
                    lines.isEmpty() ? arguments.given().origin() : lines.get(0).origin(),
                    "one measurement does not tell how the SNR falls. Give two or more, or use power-law.");
        }
        for (int i = 1; i < lines.size(); i++) {
            checkStep(lines.get(i - 1), lines.get(i));
        }
        return new MeasuredMedium(lines.stream()
                .map(line -> new MeasuredMedium.Row(line.pages(), line.snrDb()))
                .toList());
    }

    private static List<SnrTable.Line> lines(Arguments arguments) {
        Optional<Path> file = arguments.find(PATH);
        if (file.isPresent() == arguments.find(VALUES).isPresent()) {
            throw new InputException("measured needs one table. Give either 'path' or 'values'.");
        }
        if (file.isPresent()) {
            return SnrTable.read(file.get());
        }
        if (arguments.get(VALUES).stream().anyMatch(row -> row.size() != 2)) {
            throw arguments.refuse(VALUES, "has a row that is not two numbers. Give each as [pages, snr_db].");
        }
        return arguments.get(VALUES).stream()
                .map(row -> new SnrTable.Line(
                        row.get(0), row.get(1), arguments.given().origin()))
                .toList();
    }

    private static void check(SnrTable.Line line) {
        if (!(line.pages() >= 1 && line.pages() <= MAX_PAGES && line.pages() == Math.rint(line.pages()))) {
            throw new InputException(
                    line.origin(),
                    line.pages()
                            + " is not a number of pages. Give a whole number from 1 to 1e9, and then its snr_db.");
        }
        if (!(Math.abs(line.snrDb()) <= MAX_DB)) {
            throw new InputException(
                    line.origin(),
                    line.snrDb() + " is not an SNR from -100 to 100 dB. Give the pages, and then their snr_db.");
        }
    }

    private static void checkStep(SnrTable.Line fewer, SnrTable.Line more) {
        if (fewer.pages() == more.pages()) {
            throw new InputException(
                    more.origin(), (long) more.pages() + " pages are given twice. Give one SNR for them.");
        }
        if (more.snrDb() >= fewer.snrDb()) {
            throw new InputException(
                    more.origin(),
                    "the SNR does not fall from " + (long) fewer.pages() + " pages to " + (long) more.pages()
                            + ": it is " + fewer.snrDb() + " and " + more.snrDb()
                            + " dB. Correct or remove one of the two.");
        }
    }
}
