package org.holopage.estimation.floor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetSearchTest {
    private static final int SIDE = 31;
    private static final ParityCheckMatrix MATRIX = tanner();
    private static final List<TrappingSet> TANNER = search(MATRIX, false);

    /** Tanner's (155,64) code: block (i, j) is shifted by 5^i · 2^j. */
    private static ParityCheckMatrix tanner() {
        int[] firstShifts = {1, 5, 25};
        return new ParityCheckMatrix(
                5 * SIDE,
                IntStream.range(0, 3 * SIDE)
                        .mapToObj(check -> IntStream.range(0, 5)
                                .map(j -> j * SIDE + ((firstShifts[check / SIDE] << j) + check) % SIDE)
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static List<TrappingSet> search(ParityCheckMatrix matrix, boolean erasures) {
        double[] strengths = new double[matrix.length()];
        Arrays.fill(strengths, 1);
        return new SetSearch(matrix, erasures, strengths).run(2e6);
    }

    /** The counts of leafless elementary trapping sets are from an exhaustive search in an independent program. */
    @ParameterizedTest
    @CsvSource({"4, 4, 465", "5, 3, 155", "6, 4, 930", "7, 3, 930", "8, 2, 465", "10, 2, 1395"})
    void findsTheKnownSetsOfTannersCode(int size, int unsatisfied, int count) {
        assertThat(TANNER.stream()
                        .filter(set -> set.columns.length == size && set.unsatisfied == unsatisfied)
                        .filter(SetSearchTest::isLeaflessAndElementary)
                        .mapToInt(set -> set.copies(SIDE))
                        .sum())
                .isEqualTo(count);
    }

    /** Each column shares two or more checks with exactly one other column, and no check meets three. */
    private static boolean isLeaflessAndElementary(TrappingSet set) {
        int[] met = new int[MATRIX.checks()];
        IntStream.of(set.columns)
                .flatMap(column -> IntStream.of(MATRIX.column(column)))
                .forEach(check -> met[check]++);
        IntPredicate inner = check -> met[check] == 2;
        IntPredicate leaf =
                column -> IntStream.of(MATRIX.column(column)).filter(inner).count() < 2;
        return IntStream.of(met).allMatch(count -> count <= 2)
                && IntStream.of(set.columns).noneMatch(leaf);
    }

    @Test
    void findsEveryMinimalStoppingSetThatBruteForceFinds() {
        int length = 16;
        RandomStream random = new RandomStream(1);
        int[] order = IntStream.range(0, length).toArray();
        int[][] rows = new int[10][];
        for (int check = 0; check < rows.length; check++) {
            random.shuffle(order);
            rows[check] = Arrays.copyOf(order, 4);
        }
        int[] rowMasks = Arrays.stream(rows).mapToInt(SetSearchTest::mask).toArray();
        List<Integer> stopping = IntStream.range(1, 1 << length)
                .filter(set -> Arrays.stream(rowMasks).noneMatch(row -> Integer.bitCount(row & set) == 1))
                .boxed()
                .toList();
        List<Integer> minimal = stopping.stream()
                .filter(set -> stopping.stream().noneMatch(other -> !other.equals(set) && (other & ~set) == 0))
                .toList();

        List<Integer> found = search(new ParityCheckMatrix(length, rows), true).stream()
                .map(set -> mask(set.columns))
                .toList();

        assertThat(minimal).hasSizeGreaterThan(10);
        assertThat(found).containsAll(minimal).isSubsetOf(stopping);
    }

    private static int mask(int[] columns) {
        return Arrays.stream(columns).map(column -> 1 << column).sum();
    }

    @Test
    void aSetThatRotatesOntoItselfHasFewerCopies() {
        assertThat(new TrappingSet(new int[] {1, 5, 10, 14}, 0, 8).copies(8)).isEqualTo(4);
        assertThat(new TrappingSet(new int[] {1, 5, 10}, 0, 8)).isEqualTo(new TrappingSet(new int[] {7, 3, 8}, 0, 8));
    }
}
