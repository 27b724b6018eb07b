package org.holopage.ldpc.encode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;

/**
 * A systematic encoder for any matrix, of full rank or not. Payload bit i is the i-th information position. Immutable,
 * and shared by all threads.
 */
public final class Encoder {
    /** The inverse of a gap this large takes 300 MB. */
    private static final int MAX_GAP = 49_152;

    private final ParityCheckMatrix matrix;
    private final Triangulation form;
    private final GapInverse inverse;
    private final Positions information;
    private final Method method;
    private final ParitySolver solver;

    /** Chooses the information positions, and the fastest method that fits. */
    public static Encoder of(ParityCheckMatrix matrix) {
        return of(matrix, new Bits(matrix.length()), Optional.empty());
    }

    /**
     * Prepares an encoder. The information positions do not depend on the method.
     *
     * @param forced a one for each column that must be an information position
     * @param method if empty, the fastest that fits
     * @throws InputException if the checks tie the forced columns together, or the method does not fit
     */
    public static Encoder of(ParityCheckMatrix matrix, Bits forced, Optional<Method> method) {
        return new Encoder(matrix, forced, method);
    }

    private Encoder(ParityCheckMatrix matrix, Bits forced, Optional<Method> wanted) {
        this.matrix = matrix;
        int length = matrix.length();
        int[] lastFirst = IntStream.range(0, length)
                .map(i -> length - 1 - i)
                .filter(i -> !forced.get(i))
                .toArray();
        Option option = choose(matrix, lastFirst);
        form = option.form();
        if (form.gap().length > MAX_GAP) {
            throw new InputException("encoding this matrix leaves " + form.gap().length + " checks to a dense inverse,"
                    + " and the limit is " + MAX_GAP + ". Use a shorter code, or more columns of low degree.");
        }
        int[] preferred = IntStream.concat(
                        Arrays.stream(option.order()),
                        IntStream.range(0, length).filter(forced::get))
                .toArray();
        inverse = new GapInverse(matrix, form, preferred);
        if (inverse.columns().anyMatch(forced::get)) {
            throw new InputException("the checks tie together columns that must carry information. Choose fewer such"
                    + " columns, or another seed.");
        }
        Bits free = new Bits(length);
        Arrays.fill(free.words(), -1);
        free.trim();
        IntStream.concat(Arrays.stream(form.pivots()), inverse.columns()).forEach(free::flip);
        information = new Positions(free);
        List<Method> fitting = Arrays.stream(Method.values()).filter(this::fits).toList();
        method = wanted.orElse(fitting.get(0));
        if (!fitting.contains(method)) {
            throw new InputException(
                    "the encoder '" + method.key() + "' does not fit this matrix. Leave it out, or use "
                            + fitting.stream().map(Method::key).collect(Collectors.joining(" or ")) + ".");
        }
        solver = solver();
    }

    /** Columns in the order in which they should become parity, and the triangle made of the first of them. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Option(int[] order, Triangulation form) {}

    /**
     * Prefers parity in the last columns, where standards put it, or in the lightest if those need no gap. Else it
     * widens the choice until the gap is cheap: fewer candidates leave longer runs of information bits.
     */
    private static Option choose(ParityCheckMatrix matrix, int[] lastFirst) {
        Option last = among(matrix, lastFirst, matrix.checks());
        if (last.form().gap().length == 0) {
            return last;
        }
        int[] lightFirst = Arrays.stream(lastFirst)
                .boxed()
                .sorted(Comparator.comparingInt(column -> matrix.column(column).length))
                .mapToInt(column -> column)
                .toArray();
        Option lightest = among(matrix, lightFirst, matrix.checks());
        if (lightest.form().gap().length == 0) {
            return lightest;
        }
        if (isCheap(matrix, last)) {
            return last;
        }
        Option light = among(matrix, lightFirst, 2 * matrix.checks());
        return isCheap(matrix, light) ? light : among(matrix, lightFirst, lightFirst.length);
    }

    private static Option among(ParityCheckMatrix matrix, int[] order, int count) {
        return new Option(order, Triangulation.greedy(matrix, Arrays.copyOf(order, Math.min(count, order.length))));
    }

    /** The gap costs gap²/8 look-ups, which should stay under a quarter of the sums over the edges. */
    private static boolean isCheap(ParityCheckMatrix matrix, Option option) {
        long gap = option.form().gap().length;
        return gap * gap <= 2L * matrix.edges();
    }

    private boolean fits(Method candidate) {
        boolean triangular = inverse.columns().findAny().isEmpty();
        return switch (candidate) {
            case ACCUMULATOR ->
                triangular && IntStream.range(0, form.pivots().length).allMatch(this::followsPrevious);
            case BACK_SUBSTITUTION, ERASURE_DECODER -> triangular;
            case RICHARDSON_URBANKE -> true;
        };
    }

    /** Tells whether the only other parity bit in a row of the triangle is that of the row before. */
    private boolean followsPrevious(int row) {
        int[] others = XorProgram.terms(others(row), column -> !information.contains(column));
        return Arrays.equals(others, row == 0 ? new int[0] : new int[] {form.pivots()[row - 1]});
    }

    private int[] others(int row) {
        return XorProgram.terms(matrix.row(form.checks()[row]), column -> column != form.pivots()[row]);
    }

    private ParitySolver solver() {
        return switch (method) {
            case ACCUMULATOR ->
                new XorProgram(
                        matrix.length(),
                        form.pivots(),
                        row -> XorProgram.terms(others(row), information::contains),
                        true);
            case BACK_SUBSTITUTION -> new XorProgram(matrix.length(), form.pivots(), this::others, false);
            case RICHARDSON_URBANKE -> new RichardsonUrbanke(matrix, form, inverse, information);
            case ERASURE_DECODER -> new ErasurePeeling(matrix, information);
        };
    }

    /** Returns the columns that carry the payload. Their count is the code's dimension, k. */
    public Positions information() {
        return information;
    }

    public Method method() {
        return method;
    }

    /** Returns the number of parity bits that come from the dense inverse. */
    public int gap() {
        return (int) inverse.columns().count();
    }

    /** Returns the working state for one thread. */
    public Encoding open() {
        return new Encoding(matrix.length(), information, solver);
    }
}
