package org.holopage.ldpc.graph;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.Origin;

/**
 * A protograph lifted in two steps, as the CCSDS codes are (Divsalar, Dolinar, Jones and Andrews, "Capacity-Approaching
 * Protograph Codes"). A small first lifting parts multiple edges, and frees the distance from the bound that a small
 * base matrix sets. The second gives the circulants. The matrix is built when it is first asked for.
 */
public final class LiftedCode implements Code {
    private static final int LEAST_PRELIFT = 4;

    /** Smaller circulants are decoded more slowly, and larger ones are better spent on the first step. */
    private static final int SMALLEST_CIRCULANT = 32, LARGEST_CIRCULANT = 512;

    private final Supplier<ParityCheckMatrix> matrix;
    private final Bits punctured;
    private final int run;
    private final List<String> notes;

    /**
     * A base matrix, and how to lift it.
     *
     * @param checksOf for each column, its checks; one for each edge
     * @param prelift the first step's factor, which divides the lifting
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Plan(int[][] checksOf, int checks, int lifting, int prelift, long seed) {
        /** Refuses a matrix past the limits. */
        public Plan {
            long edges = Stream.of(checksOf).mapToLong(column -> column.length).sum();
            Limits.check((long) checksOf.length * lifting, (long) checks * lifting, edges * lifting, Origin.UNKNOWN);
        }

        private ParityCheckMatrix lift(UnaryOperator<int[][]> order) {
            RandomStream random = RandomStream.of(seed);
            int[][] columns = checksOf;
            if (prelift > 1) {
                ParityCheckMatrix first = Lifting.lift(checksOf, checks, prelift, random);
                columns = IntStream.range(0, first.length())
                        .mapToObj(first::column)
                        .toArray(int[][]::new);
            }
            return Lifting.lift(order.apply(columns), checks * prelift, lifting / prelift, random);
        }
    }

    private LiftedCode(Supplier<ParityCheckMatrix> builder, Bits punctured, int run, List<String> notes) {
        matrix = new Lazy<>(builder);
        this.punctured = punctured;
        this.run = run;
        this.notes = notes;
    }

    /** Keeps the copies of each base column together. */
    public static Code of(Plan plan, Bits puncturedBase) {
        Bits punctured = new Bits(plan.checksOf.length * plan.lifting);
        IntStream.range(0, punctured.length())
                .filter(column -> puncturedBase.get(column / plan.lifting))
                .forEach(punctured::flip);
        return new LiftedCode(() -> plan.lift(columns -> columns), punctured, plan.lifting, List.of());
    }

    /**
     * Orders a chain's block columns so that they run along it again and again. Each region of a page then has a share
     * of every position, and no stretch of the chain lies wholly in the worst.
     */
    public static Code chain(Plan plan, int positions, List<String> notes) {
        UnaryOperator<int[][]> alongTheChain = columns -> IntStream.range(0, columns.length)
                .mapToObj(i -> columns[i % positions * (columns.length / positions) + i / positions])
                .toArray(int[][]::new);
        return new LiftedCode(
                () -> plan.lift(alongTheChain),
                new Bits(plan.checksOf.length * plan.lifting),
                plan.lifting / plan.prelift,
                notes);
    }

    /** Returns the smallest first step that suits a lifting and the most edges between two nodes, or 1 if none does. */
    public static int prelift(int lifting, int multiplicity) {
        int least = Math.max(LEAST_PRELIFT, multiplicity);
        int[] factors = IntStream.rangeClosed(least, lifting / (multiplicity > 1 ? LEAST_PRELIFT : SMALLEST_CIRCULANT))
                .filter(factor -> lifting % factor == 0)
                .toArray();
        return IntStream.concat(
                        IntStream.of(factors).filter(factor -> lifting / factor <= LARGEST_CIRCULANT),
                        IntStream.of(factors))
                .findFirst()
                .orElse(1);
    }

    @Override
    public ParityCheckMatrix matrix() {
        return matrix.get();
    }

    @Override
    public OptionalInt lifting() {
        return OptionalInt.of(run);
    }

    @Override
    public Bits punctured() {
        return punctured;
    }

    @Override
    public List<String> notes() {
        return Stream.concat(notes.stream(), Flaws.of(matrix()).stream()).toList();
    }
}
