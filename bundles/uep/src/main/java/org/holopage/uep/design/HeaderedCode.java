package org.holopage.uep.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Flaws;
import org.holopage.ldpc.graph.Lazy;
import org.holopage.uep.UepCode;

/** A code drawn with the given degrees. Its matrix is built when it is first needed. */
final class HeaderedCode implements UepCode {
    private final UepDegrees degrees;
    private final Supplier<ParityCheckMatrix> matrix;

    HeaderedCode(UepDegrees degrees, long seed, Origin origin) {
        this.degrees = degrees;
        matrix = new Lazy<>(() -> {
            try {
                return degrees.build(RandomStream.of(seed));
            } catch (InputException e) {
                throw e.orAt(origin);
            }
        });
    }

    @Override
    public ParityCheckMatrix matrix() {
        return matrix.get();
    }

    @Override
    public int headerBits() {
        return degrees.headerBits();
    }

    @Override
    public Bits information() {
        return columns(matrix().length() - headerBits(), matrix().length());
    }

    @Override
    public Bits headerSupport() {
        return reader().support(degrees.treeChecks());
    }

    @Override
    public Decoder headerDecoder(Precision precision) {
        return new Decoder() {
            @Override
            public Precision precision() {
                return precision;
            }

            /** A code made from this one, by splitting its checks, keeps these columns and the sums among them. */
            @Override
            public Decoding open(ParityCheckMatrix unused) {
                return reader();
            }
        };
    }

    @Override
    public List<ColumnClass> classes() {
        return List.of(
                new ColumnClass("header", information(), Optional.empty(), 0),
                new ColumnClass("body", columns(0, matrix().length() - headerBits()), Optional.empty(), 0),
                new ColumnClass(
                        "header-only",
                        information(),
                        Optional.of(whole -> headerDecoder(whole.precision())),
                        passes()));
    }

    @Override
    public List<String> notes() {
        HeaderTree tree = degrees.tree();
        List<String> notes = new ArrayList<>();
        notes.add(String.format(
                Locale.ROOT,
                "The header has %d checks of degree %d, %d at each bit, to depth %d. The other checks have degree %.4g,"
                        + " and the body's columns have degree %s.",
                degrees.treeChecks(),
                tree.checkDegree(),
                tree.variableDegree(),
                tree.depth(),
                degrees.bodyCheckDegree(),
                degrees.body().entrySet().stream()
                        .map(term -> term.getKey() + " (" + term.getValue() + ")")
                        .collect(Collectors.joining(", "))));
        notes.add(String.format(
                Locale.ROOT,
                "Reading the header alone looks at %d of %d columns, and takes %.1f%% of the work of one iteration.",
                headerSupport().weight(),
                matrix().length(),
                100 * passes()));
        notes.addAll(Flaws.of(matrix()));
        return notes;
    }

    /** Eq. 37 for one iteration, which sends two messages along each edge. */
    private double passes() {
        return degrees.treeChecks() * (degrees.tree().checkDegree() / (2.0 * degrees.edges()));
    }

    private HeaderReader reader() {
        return new HeaderReader(matrix(), headerBits(), degrees.tree().rounds());
    }

    private Bits columns(int from, int to) {
        Bits columns = new Bits(matrix().length());
        IntStream.range(from, to).forEach(columns::flip);
        return columns;
    }
}
