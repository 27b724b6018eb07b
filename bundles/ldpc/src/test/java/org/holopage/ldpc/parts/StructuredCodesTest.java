package org.holopage.ldpc.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.ldpc.Fixtures;
import org.holopage.ldpc.encode.Encoder;
import org.holopage.ldpc.encode.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StructuredCodesTest {
    private static final Context UNIFORM = Fixtures.regions(1.0);

    private static ParityCheckMatrix array(int prime, int rows, int columns, boolean triangular) {
        return new ArrayPart()
                .create(
                        Arguments.of(
                                Map.of("prime", prime, "rows", rows, "columns", columns, "triangular", triangular)),
                        UNIFORM)
                .matrix();
    }

    private static Code eira(Map<String, ?> arguments, Context context) {
        return new EiraPart().create(Arguments.of(arguments), context);
    }

    /** Examples 1, 2 (code four), 3 and 4 of Yang, Ryan and Li, with the sizes that they give. */
    static Stream<Object[]> thePapersEiraCodesHaveTheirSizeAndADualDiagonal() {
        return Stream.of(
                new Object[] {Map.of(2, .30780, 3, .27287, 7, .41933), Map.of(6, .4, 7, .6), 1000, 500},
                new Object[] {
                    Map.of(1, .00007, 2, .1014, 3, .5895, 7, .1829, 8, .1262), Map.of(19, .3037, 20, .6963), 4161, 3430
                },
                new Object[] {Map.of(1, .0000537, 2, .0784, 5, .9215), Map.of(25, .5306, 26, .4694), 4161, 3430},
                new Object[] {Map.of(1, .0000467, 2, .0425, 5, .9574), Map.of(46, .0000467, 47, .9999), 4550, 4095});
    }

    @ParameterizedTest
    @MethodSource
    void thePapersEiraCodesHaveTheirSizeAndADualDiagonal(Object lambda, Object rho, int length, int dimension) {
        Code code = eira(Map.of("lambda", lambda, "rho", rho, "length", length), UNIFORM);
        ParityCheckMatrix matrix = code.matrix();
        int checks = length - dimension;
        Encoder encoder = Encoder.of(matrix);

        assertThat(matrix.checks()).isEqualTo(checks);
        for (int i = 0; i < checks; i++) {
            assertThat(matrix.column(dimension + i))
                    .isEqualTo(IntStream.range(i, Math.min(i + 2, checks)).toArray());
        }
        assertThat(DrawnCodesTest.isFreeOfFourCycles(matrix)).isTrue();
        assertThat(code.notes()).isEmpty();
        assertThat(encoder.method()).isEqualTo(Method.ACCUMULATOR);
        assertThat(encoder.information().toArray())
                .isEqualTo(IntStream.range(0, dimension).toArray());
    }

    @Test
    void theOnesOfAnEiraColumnAreSpreadApart() {
        ParityCheckMatrix matrix = eira(Map.of("column_weight", 4, "rate", 0.8, "length", 2000), UNIFORM)
                .matrix();
        List<int[]> columns = IntStream.range(0, 1600).mapToObj(matrix::column).toList();

        assertThat(columns).allMatch(checks -> checks.length == 4);
        // Of four random ones among 400 rows, two are under 25 rows apart in more than half of the columns.
        assertThat(columns)
                .filteredOn(checks -> IntStream.range(1, 4).anyMatch(i -> checks[i] - checks[i - 1] < 25))
                .hasSizeLessThan(16);
    }

    @Test
    void allEncodersGiveTheSameWords() {
        Map<String, ?> eira = Map.of("column_weight", 3, "rate", 0.75, "length", 600);
        Map<ParityCheckMatrix, Method> fastest = Map.of(
                eira(eira, UNIFORM).matrix(), Method.ACCUMULATOR,
                eira(eira, Fixtures.regions(0.5, 0.5)).matrix(), Method.ACCUMULATOR,
                array(31, 4, 20, true), Method.BACK_SUBSTITUTION);
        fastest.forEach((matrix, method) -> {
            Encoder chosen = Encoder.of(matrix);
            List<Bits> words = Fixtures.assertEncodes(matrix, chosen, 100);

            assertThat(chosen.method()).isEqualTo(method);
            for (Method other : EnumSet.range(method, Method.ERASURE_DECODER)) {
                Encoder encoder = Encoder.of(matrix, new Bits(matrix.length()), Optional.of(other));
                assertThat(encoder.method()).isEqualTo(other);
                assertThat(Fixtures.assertEncodes(matrix, encoder, 100)).isEqualTo(words);
            }
        });
    }

    @Test
    void arrayCodesHaveTheBlocksOfArslansNotes() {
        assertThat(array(5, 3, 5, false))
                .isEqualTo(Fixtures.expand(new int[][] {{0, 0, 0, 0, 0}, {0, 1, 2, 3, 4}, {0, 2, 4, 1, 3}}, 5));
        assertThat(array(5, 3, 5, true))
                .isEqualTo(Fixtures.expand(new int[][] {{0, 0, 0, 0, 0}, {-1, 0, 1, 2, 3}, {-1, -1, 0, 2, 4}}, 5));
        assertThat(DrawnCodesTest.isFreeOfFourCycles(array(31, 5, 31, false))).isTrue();
        assertThat(DrawnCodesTest.isFreeOfFourCycles(array(31, 5, 31, true))).isTrue();
    }

    @Test
    void anArrayCodeLosesOneCheckInEachBlockRowButTheFirst() {
        // The rows of each block row sum to the word of all ones.
        assertThat(Encoder.of(array(31, 4, 31, false)).information().count()).isEqualTo(31 * 31 - (4 * 31 - 3));
    }

    @Test
    void refusesWhatCannotBe() {
        assertThatThrownBy(() -> array(9, 3, 5, false)).hasMessageContaining("The next is 11");
        assertThatThrownBy(() -> array(5, 3, 6, false)).hasMessageContaining("at most 5");
        assertThatThrownBy(() -> array(5, 5, 5, false)).hasMessageContaining("leaves no rate");
        assertThatThrownBy(() -> array(2_097_143, 3, 10_000, false)).hasMessageContaining("past the limit");
        assertThatThrownBy(() -> eira(Map.of("lambda", Map.of(3, 1), "rate", 0.5), UNIFORM))
                .hasMessageContaining("one column of degree 2 for each check");
        assertThatThrownBy(() -> eira(Map.of("rate", 0.5), UNIFORM)).hasMessageContaining("exactly one");
    }
}
