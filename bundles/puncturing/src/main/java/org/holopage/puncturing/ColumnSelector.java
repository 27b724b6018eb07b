package org.holopage.puncturing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.LdpcScheme;

/**
 * Punctures a code's columns one by one. No choice depends on how many will follow, so the patterns are nested. Columns
 * that must carry information, such as a header, are always sent. Use an instance once.
 */
final class ColumnSelector {
    /** Weighing the columns takes 400 bytes an edge. */
    private static final int MAX_EDGES = 1 << 20;

    /** Columns are weighed again after each choice, unless that would visit more edges than this in all. */
    private static final double EFFORT = 1e7;

    /** However long the code, they are weighed again after this share of them. */
    private static final double LARGEST_BATCH = 0.005;

    /** The columns are weighed on an erasure channel that takes this share of what the code can still bear. */
    private static final double LOAD = 0.75;

    /**
     * Under a high load, bits that are lost anyway look free to puncture, and grow into a cluster that noise keeps from
     * being recovered. So the load is halved, down to this, if a bit outlasts the rounds that {@link PuncturingCost}
     * can see.
     */
    private static final double LEAST_LOAD = 0.01;

    private final ParityCheckMatrix matrix;
    private final PuncturingFractions fractions;
    private final Bits punctured;
    private final int sent;
    private final List<Pool> pools = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();

    /** The columns of one degree that are still sent. The last is the next to go. */
    private record Pool(int degree, int size, List<Integer> left) {}

    ColumnSelector(Code code, PuncturingFractions fractions, long seed) {
        matrix = code.matrix();
        this.fractions = fractions;
        punctured = new Bits(matrix.length());
        code.punctured().copyTo(0, punctured, 0, matrix.length());
        sent = matrix.length() - punctured.weight();
        Bits kept = LdpcScheme.forcedInformation(code);
        int[] columns = IntStream.range(0, matrix.length())
                .filter(column -> !punctured.get(column) && !kept.get(column))
                .toArray();
        RandomStream.of(seed).shuffle(columns);
        Arrays.stream(columns)
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> matrix.column(column).length, TreeMap::new, Collectors.toList()))
                .forEach((degree, left) -> pools.add(new Pool(degree, left.size(), new ArrayList<>(left))));
    }

    /** Refuses a matrix that is too large for {@link #recoveredEarly}. */
    static void checkLimits(ParityCheckMatrix matrix) {
        if (matrix.edges() > MAX_EDGES) {
            throw new InputException("pattern designed takes at most " + MAX_EDGES + " ones, but this matrix has "
                    + matrix.edges() + ". Use a shorter code, or pattern: random.");
        }
    }

    /** Returns the code's own punctured columns and some more, drawn at random within each degree. */
    Bits atRandom(int count) {
        while (order.size() < count) {
            Pool pool = due();
            take(pool, pool.left().size() - 1);
        }
        return punctured;
    }

    /**
     * Returns the code's own punctured columns and some more, each the one of its degree that least delays decoding.
     *
     * @param threshold the share of the sent columns that the code can lose
     */
    Bits recoveredEarly(int count, double threshold) {
        PuncturingCost cost = new PuncturingCost(matrix);
        int batch = (int) Math.max(1, sent * Math.min(LARGEST_BATCH, matrix.edges() / EFFORT));
        double[] erasures = new double[matrix.length()];
        double load = LOAD;
        while (order.size() < count) {
            int before = order.size();
            double share = (double) before / sent;
            double noise = load * Math.max(threshold / 10, (threshold - share) / (1 - share));
            Arrays.setAll(erasures, column -> punctured.get(column) ? 1 : noise);
            double[] costs = cost.of(erasures);
            pools.forEach(pool -> pool.left().sort(Comparator.comparingDouble(column -> -costs[column])));
            // A batch is judged whole, so that where the count ends it changes no choice.
            takeApart(Math.min(
                    batch, pools.stream().mapToInt(pool -> pool.left().size()).sum()));
            if (load > LEAST_LOAD && PuncturedBitRecovery.leftAfter(PuncturingCost.ROUNDS, matrix, punctured) > 0) {
                load /= 2;
                giveBackFrom(before);
            }
        }
        giveBackFrom(Math.max(0, count));
        return punctured;
    }

    /** Takes columns that share no check where it can, since the cost of such a pair is more than the sum. */
    private void takeApart(int count) {
        BitSet touched = new BitSet();
        for (int i = 0; i < count; i++) {
            Pool pool = due();
            int last = pool.left().size() - 1;
            int index = IntStream.iterate(last, at -> at >= 0, at -> at - 1)
                    .filter(at ->
                            Arrays.stream(matrix.column(pool.left().get(at))).noneMatch(touched::get))
                    .findFirst()
                    .orElse(last);
            Arrays.stream(matrix.column(pool.left().get(index))).forEach(touched::set);
            take(pool, index);
        }
    }

    /** Returns the degree that is furthest behind its fraction. */
    private Pool due() {
        double share = (order.size() + 0.5) / sent;
        return pools.stream()
                .filter(pool -> !pool.left().isEmpty())
                .max(Comparator.comparingDouble(
                        pool -> pool.left().size() - pool.size() * (1 - fractions.fraction(pool.degree(), share))))
                .orElseThrow();
    }

    private void take(Pool pool, int index) {
        int column = pool.left().remove(index);
        punctured.flip(column);
        order.add(column);
    }

    private void giveBackFrom(int count) {
        while (order.size() > count) {
            int column = order.remove(order.size() - 1);
            punctured.flip(column);
            pools.stream()
                    .filter(pool -> pool.degree() == matrix.column(column).length)
                    .forEach(pool -> pool.left().add(column));
        }
    }
}
