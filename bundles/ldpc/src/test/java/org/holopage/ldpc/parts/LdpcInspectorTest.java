package org.holopage.ldpc.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.analysis.CodeReport;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Arguments;
import org.holopage.ldpc.Fixtures;
import org.holopage.ldpc.stored.StoredCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each figure is compared with plain enumeration, on matrices small enough for that. */
class LdpcInspectorTest {
    private static final double EFFORT = 0.02;

    private static CodeReport inspect(ParityCheckMatrix matrix) {
        return new LdpcInspector().inspect(new StoredCode(matrix), EFFORT);
    }

    /** Half of them are quasi-cyclic, where the searches start from one node of each block. */
    static Stream<ParityCheckMatrix> smallMatrices() {
        RandomStream random = new RandomStream(1);
        return IntStream.range(0, 120).mapToObj(round -> {
            int size = round % 2 == 0 ? 1 : 3 + random.nextInt(3);
            int columns = 15 / size;
            double density = size == 1 ? 0.12 + 0.3 * random.nextDouble() : 0.8;
            int[][] shifts = new int[columns - 1 - random.nextInt(columns / 2)][columns];
            for (int[] row : shifts) {
                Arrays.setAll(row, column -> random.nextDouble() < density ? random.nextInt(size) : -1);
            }
            return Fixtures.expand(shifts, size);
        });
    }

    @Test
    void findsTheSmallestCodewordAndStoppingSet() {
        smallMatrices().forEach(matrix -> {
            CodeReport report = inspect(matrix);
            assertSmallest(matrix, report.codeword(), count -> count % 2 == 0);
            assertSmallest(matrix, report.stoppingSet(), count -> count != 1);
        });
    }

    private static void assertSmallest(ParityCheckMatrix matrix, CodeReport.SmallestSet found, IntPredicate allowed) {
        int[] rows = IntStream.range(0, matrix.checks())
                .map(check -> Arrays.stream(matrix.row(check))
                        .map(column -> 1 << column)
                        .sum())
                .toArray();
        IntPredicate qualifies = set -> {
            for (int row : rows) {
                if (!allowed.test(Integer.bitCount(row & set))) {
                    return false;
                }
            }
            return true;
        };
        int smallest = IntStream.range(1, 1 << matrix.length())
                .filter(qualifies)
                .map(Integer::bitCount)
                .min()
                .orElseThrow();

        assertThat(found.columns()).hasSize(smallest).doesNotHaveDuplicates();
        assertThat(found.atLeast()).isEqualTo(smallest);
        assertThat(qualifies.test(
                        found.columns().stream().mapToInt(column -> 1 << column).sum()))
                .isTrue();
    }

    @Test
    void findsTheGirthAndCountsTheShortestCycles() {
        smallMatrices().forEach(matrix -> {
            CodeReport report = inspect(matrix);
            OptionalInt girth = IntStream.rangeClosed(2, matrix.checks())
                    .map(half -> 2 * half)
                    .filter(length -> cycles(matrix, length) > 0)
                    .findFirst();

            assertThat(report.girth()).isEqualTo(girth);
            assertThat(report.cycles())
                    .containsExactlyElementsOf(girth.stream()
                            .flatMap(length -> IntStream.of(length, length + 2))
                            .mapToObj(length -> new CodeReport.CycleCount(length, cycles(matrix, length), true))
                            .toList());
        });
    }

    private static long cycles(ParityCheckMatrix matrix, int length) {
        return IntStream.range(0, matrix.length())
                        .mapToLong(start -> closings(matrix, start, start, 0, 0, length / 2))
                        .sum()
                / length;
    }

    private static long closings(ParityCheckMatrix matrix, int start, int column, int columns, int checks, int left) {
        if (left == 0 || (columns >> column & 1) != 0) {
            return left == 0 && column == start ? 1 : 0;
        }
        long count = 0;
        for (int check : matrix.column(column)) {
            for (int next : (checks >> check & 1) == 0 ? matrix.row(check) : new int[0]) {
                count += closings(matrix, start, next, columns | 1 << column, checks | 1 << check, left - 1);
            }
        }
        return count;
    }

    @Test
    void withLittleEffortCountsAreEstimatedAndBoundsStayTrue() {
        ParityCheckMatrix matrix = new RegularPart()
                .create(
                        Arguments.of(Map.of(
                                "variable_degree", 3, "check_degree", 12, "length", 400, "construction", "random")),
                        Fixtures.regions(1.0))
                .matrix();
        CodeReport full = new LdpcInspector().inspect(new StoredCode(matrix), 0.2);
        CodeReport hasty = new LdpcInspector().inspect(new StoredCode(matrix), 0.0005);

        assertThat(full.cycles().get(1).exact()).isTrue();
        assertThat(hasty.cycles().get(1).exact()).isFalse();
        assertThat(hasty.cycles().get(1).count()).isCloseTo(full.cycles().get(1).count(), withinPercentage(5));
        assertThat(hasty.stoppingSet().atLeast())
                .isLessThanOrEqualTo(full.stoppingSet().columns().size());
    }

    @ParameterizedTest
    @CsvSource({"random, 300, 6", "quasi-cyclic, 384, 7"})
    void expurgationRemovesSmallStoppingSetsAndKeepsTheStructure(String construction, int length, int size) {
        IntFunction<Code> expurgated = upTo -> new RegularPart()
                .create(
                        Arguments.of(Map.of(
                                "variable_degree",
                                3,
                                "check_degree",
                                12,
                                "length",
                                length,
                                "construction",
                                construction,
                                "expurgate",
                                upTo)),
                        Fixtures.regions(1.0));
        CodeReport before = new LdpcInspector().inspect(expurgated.apply(0), 0.3);
        CodeReport after = new LdpcInspector().inspect(expurgated.apply(size), 0.3);

        assertThat(before.stoppingSet().columns()).hasSizeBetween(1, size);
        assertThat(after.stoppingSet().atLeast()).isGreaterThan(size);
        assertThat(after)
                .usingRecursiveComparison()
                .comparingOnlyFields("variableDegrees", "checkDegrees", "circulantSize", "girth")
                .isEqualTo(before);
    }

    @Test
    void anExpurgationThatCannotSucceedIsRefused() {
        Code code = new RegularPart()
                .create(
                        Arguments.of(Map.of("variable_degree", 3, "check_degree", 6, "length", 20, "expurgate", 12)),
                        Fixtures.regions(1.0));

        assertThatThrownBy(code::matrix)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("could not be removed");
    }
}
