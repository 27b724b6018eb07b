package org.holopage.ldpc.files.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.graph.Lazy;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.MatrixLayout;
import org.holopage.ldpc.stored.StoredCode;

/** Reads a matrix from text, in the layout that the user names or that alone fits the numbers. */
public final class TextMatrix {
    /** The header that a data frame of positions is saved with. */
    private static final Pattern HEADER =
            Pattern.compile("(?i)(rows?|checks?|i|r) (col(umn)?s?|bits?|j|c)( \\p{Alpha}+)?");

    private final MatrixScanner start;
    private final MatrixHints hints;
    private final Supplier<TableSurvey> table;

    private TextMatrix(MatrixScanner start, MatrixHints hints) {
        this.start = start;
        this.hints = hints;
        table = new Lazy<>(() -> new TableSurvey(start));
    }

    public static StoredCode read(String name, String text, MatrixHints hints) {
        MatrixScanner lines = new MatrixScanner(name, text);
        String first = text.substring(0, Math.min(text.length(), 1000)).stripLeading();
        if (first.toLowerCase(Locale.ROOT).startsWith(MatrixMarket.BANNER)) {
            return MatrixMarket.read(lines, first.lines().findFirst().orElseThrow(), hints)
                    .code(hints);
        }
        TextMatrix file = new TextMatrix(pastHeader(lines), hints);
        if (!file.start.copy().advance()) {
            throw lines.error("there is no matrix in this file. Give an alist, .qc, Matrix Market or dense 0/1 file.");
        }
        return file.read(hints.layout().orElseGet(() -> file.layout(name.matches("(?is).*\\.qc(\\.gz)?"))));
    }

    private static MatrixScanner pastHeader(MatrixScanner start) {
        MatrixScanner lines = start.copy();
        List<String> words = new ArrayList<>();
        for (boolean any = lines.advance(); any && words.size() < 4 && lines.hasWord(); ) {
            words.add(lines.word());
        }
        return HEADER.matcher(String.join(" ", words)).matches() ? lines : start;
    }

    private StoredCode read(MatrixLayout layout) {
        if (layout == MatrixLayout.ALIST || layout == MatrixLayout.DENSE) {
            hints.checkNoLifting(layout == MatrixLayout.ALIST ? "an alist" : "a dense matrix", start.firstOrigin());
        }
        return switch (layout) {
            case ALIST -> Alist.read(start.copy());
            case QC -> QuasiCyclic.read(start.copy(), hints);
            case DENSE -> DenseText.read(start.copy());
            case SHIFTS -> shifts();
            case ROW_LISTS, COLUMN_LISTS ->
                IndexLists.lists(start, table.get(), layout == MatrixLayout.ROW_LISTS, hints);
            case PAIRS, TRIPLETS ->
                IndexLists.positions(start, table.get(), layout == MatrixLayout.PAIRS ? 2 : 3, hints);
        };
    }

    private StoredCode shifts() {
        String option = MatrixHints.option("lifting", "Z");
        if (hints.lifting().isEmpty() && hints.layout().isPresent()) {
            throw error("a table of shifts does not state its lifting size. Give " + option + ".");
        }
        if (hints.lifting().isEmpty() && table.get().hasShiftMarks) {
            throw new InputException(
                    table.get().firstMark,
                    "this line has a negative number, a dash, NaN or a"
                            + " sum, as only"
                            + " a table of shifts may. If the file is one, give its lifting size with " + option + ".");
        }
        // With no lifting size, the refusal of its first entry over 1 tells what the table may be.
        return QuasiCyclic.table(start, table.get().lines, table.get().firstWidth)
                .code(hints);
    }

    private MatrixLayout layout(boolean namedQc) {
        FirstLines head = new FirstLines(start);
        Optional<MatrixLayout> plain = head.layout(namedQc, hints.lifting().isPresent());
        if (plain.isEmpty() && head.isNonBinaryAlist()) {
            throw error("this starts as an alist over a larger field does, whose size is the third number. Non-binary"
                    + " codes are not supported. If it is something else, give " + MatrixHints.option("layout", "NAME")
                    + ".");
        }
        return plain.orElseGet(() -> layoutOf(table.get()));
    }

    private MatrixLayout layoutOf(TableSurvey survey) {
        boolean triplets = survey.hasWidth(3) && survey.lines > 3;
        if (hints.lifting().isPresent()) {
            return triplets ? MatrixLayout.TRIPLETS : MatrixLayout.SHIFTS;
        }
        if (survey.hasShiftMarks) {
            return survey.fitsLists() ? shiftsOrLists() : MatrixLayout.SHIFTS;
        }
        if (survey.hasWidth(2) || (triplets && survey.otherThirds == 0)) {
            return positions(survey);
        }
        if (survey.fitsLists()) {
            return lists(survey);
        }
        if (triplets) {
            throw error("if these are rows, columns and values, the values of " + survey.otherThirds
                    + " lines are not 1." + " If those are shifts, give " + MatrixHints.option("lifting", "Z")
                    + ". If not, name the file's layout with --layout.");
        }
        if (survey.rectangular) {
            return survey.mayBeLists() ? shiftsOrLists() : MatrixLayout.SHIFTS;
        }
        if (survey.firstWidth == 2) {
            return MatrixLayout.ALIST;
        }
        throw error("no layout fits: the lines differ in length, and as each check's columns they would "
                + (survey.mayBeLists() ? "leave column " + survey.all.nextClearBit(1) + " unused" : "repeat a column")
                + ". Give " + MatrixHints.option("layout", "NAME")
                + " to read it as one, such as row-lists, dense or qc.");
    }

    private MatrixLayout lists(TableSurvey survey) {
        if (survey.lines > survey.largest + (survey.zeroIsInside ? 1 : 0)) {
            throw error(
                    "the lines may be each column's checks, or each check's columns in a matrix with more checks than"
                            + " bits. Give " + MatrixHints.option("layout", "column-lists") + ", or row-lists.");
        }
        return survey.rectangular && !survey.ascending && survey.lines <= survey.firstWidth
                ? shiftsOrLists()
                : MatrixLayout.ROW_LISTS;
    }

    private MatrixLayout shiftsOrLists() {
        throw error("the lines may be a table of shifts, or each check's columns. Give the lifting size with "
                + MatrixHints.option("lifting", "Z") + ", or give " + MatrixHints.option("layout", "row-lists") + ".");
    }

    private MatrixLayout positions(TableSurvey survey) {
        String name = survey.hasWidth(2) ? "pairs" : "triplets";
        int first = hints.firstIndex().orElse(survey.firsts.get(0) || survey.seconds.get(0) ? 0 : 1);
        String remedy = ". To read it so, give " + MatrixHints.option("layout", name);
        if (survey.firsts.length() > survey.seconds.length()) {
            throw error("as rows and then columns, these would be more checks than bits" + remedy
                    + ". If each line has its column first, swap the two.");
        }
        for (boolean rows : List.of(true, false)) {
            BitSet used = rows ? survey.firsts : survey.seconds;
            if (used.nextClearBit(first) < used.length()) {
                throw error("as rows and columns from " + first + ", these would leave " + (rows ? "row " : "column ")
                        + used.nextClearBit(first) + " empty" + remedy + ".");
            }
        }
        return survey.hasWidth(2) ? MatrixLayout.PAIRS : MatrixLayout.TRIPLETS;
    }

    private InputException error(String message) {
        return new InputException(start.firstOrigin(), message);
    }
}
