package org.holopage.ldpc.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.ldpc.Fixtures;
import org.holopage.ldpc.encode.Encoder;
import org.holopage.ldpc.graph.Construction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawnCodesTest {
    private static final Context UNIFORM = Fixtures.regions(1.0);
    private static final Context PAGE = Fixtures.regions(0.25, 0.25, 0.25, 0.25);

    private static Code regular(int variable, int check, int length, String construction) {
        return new RegularPart()
                .create(
                        Arguments.of(Map.of(
                                "variable_degree",
                                variable,
                                "check_degree",
                                check,
                                "length",
                                length,
                                "construction",
                                construction)),
                        UNIFORM);
    }

    private static Code semiregular(Context context, double rate, Integer... degrees) {
        return new SemiregularPart().create(Arguments.of(Map.of("degrees", List.of(degrees), "rate", rate)), context);
    }

    private static Code irregular(Object lambda, Object rho, int length) {
        return new IrregularPart().create(Arguments.of(Map.of("lambda", lambda, "rho", rho, "length", length)), PAGE);
    }

    private static Map<Integer, Double> fractions(String text) {
        return Arrays.stream(text.split(" "))
                .map(term -> term.split(":"))
                .collect(Collectors.toMap(term -> Integer.valueOf(term[0]), term -> Double.valueOf(term[1])));
    }

    private static int[] columnDegrees(ParityCheckMatrix matrix, int from, int to) {
        return IntStream.range(from, to)
                .map(column -> matrix.column(column).length)
                .toArray();
    }

    private static int[] checkDegrees(ParityCheckMatrix matrix) {
        return IntStream.range(0, matrix.checks())
                .map(check -> matrix.row(check).length)
                .toArray();
    }

    /** No two columns share a pair of checks. */
    static boolean isFreeOfFourCycles(ParityCheckMatrix matrix) {
        BitSet pairs = new BitSet();
        for (int column = 0; column < matrix.length(); column++) {
            int[] checks = matrix.column(column);
            for (int i = 0; i < checks.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (pairs.get(checks[i] * matrix.checks() + checks[j])) {
                        return false;
                    }
                    pairs.set(checks[i] * matrix.checks() + checks[j]);
                }
            }
        }
        return true;
    }

    /** Columns of degree 2 are the edges of a graph on the checks, whose cycles are the null space of those columns. */
    private static int cyclesOfDegreeTwo(ParityCheckMatrix matrix) {
        int[][] pairs = IntStream.range(0, matrix.length())
                .mapToObj(matrix::column)
                .filter(checks -> checks.length == 2)
                .toArray(int[][]::new);
        int rank = matrix.checks()
                - Encoder.of(new ParityCheckMatrix(matrix.checks(), pairs))
                        .information()
                        .count();
        return pairs.length - rank;
    }

    @Test
    void thePageCodeHasItsDegreesInOrderOnBlocksOf128() {
        Code code = semiregular(PAGE, 0.85, 3, 4, 7, 10);
        ParityCheckMatrix matrix = code.matrix();

        assertThat(List.of(matrix.length(), matrix.checks(), matrix.circulantSize()))
                .containsExactly(10240, 1536, 128);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(i -> IntStream.of(columnDegrees(matrix, 2560 * i, 2560 * (i + 1)))
                                .distinct()
                                .toArray()))
                .containsExactly(new int[] {3}, new int[] {4}, new int[] {7}, new int[] {10});
        assertThat(checkDegrees(matrix)).containsOnly(40);
        assertThat(isFreeOfFourCycles(matrix)).isTrue();
        assertThat(code.notes()).isEmpty();
        Fixtures.assertEncodes(matrix, Encoder.of(matrix), 64);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 20, 10240, auto, 128", "6, 40, 10240, auto, 128", "3, 6, 1000, auto, 1", "3, 4, 2000, auto, 1",
        "4, 8, 200, auto, 1", "3, 8, 1000, random, 1", "3, 6, 1008, quasi-cyclic, 42", "3, 20, 5000, edge-growth, 1"
    })
    void regularCodesAreExact(int variable, int check, int length, String construction, int circulant) {
        Code code = regular(variable, check, length, construction);

        assertThat(columnDegrees(code.matrix(), 0, code.matrix().length()))
                .hasSize(length)
                .containsOnly(variable);
        assertThat(checkDegrees(code.matrix())).containsOnly(check);
        assertThat(code.matrix().circulantSize()).isEqualTo(circulant);
        assertThat(isFreeOfFourCycles(code.matrix())).isTrue();
        assertThat(code.notes()).isEmpty();
    }

    @Test
    void aTinyCodeHasExactDegreesAndOwnsUpToItsFourCycles() {
        Code code = regular(4, 5, 10, "auto");

        assertThat(columnDegrees(code.matrix(), 0, 10)).containsOnly(4);
        assertThat(checkDegrees(code.matrix())).hasSize(8).containsOnly(5);
        assertThat(code.notes()).singleElement().asString().contains("4-cycles");
    }

    @Test
    void aRoundedLengthIsNoted() {
        assertThat(regular(3, 7, 1000, "auto").notes())
                .singleElement()
                .asString()
                .contains("from 1000 to 1001");
        assertThat(regular(3, 20, 10000, "auto").notes())
                .singleElement()
                .asString()
                .contains("from 10000 to", "quasi-cyclic");
    }

    /**
     * Code A and Code B's degrees of the 2005 paper, the ensembles of the 2007 paper, and Example 1 and code 3 of Yang.
     */
    @ParameterizedTest
    @CsvSource({
        "2:.2498 3:.2472 6:.1480 7:.0033 20:.3517, 8:1, 10000",
        "2:.125 3:.1875 4:.25 7:.4375, 8:1, 10000",
        "2:.25105 3:.30938 4:.00104 10:.4385, 7:.63676 8:.36324, 2000",
        "2:.23403 3:.21242 6:.14690 7:.10284 20:.30381, 8:.71875 9:.28125, 4000",
        "2:.1212 3:.6364 8:.2424, 6:.3818 7:.5939 8:.0243, 1000",
        "2:.30780 3:.27287 7:.41933, 6:.4 7:.6, 4000",
        "2:.2343 3:.3406 7:.2967 8:.1284, 19:.3 20:.7, 4161"
    })
    void publishedEnsemblesHaveOnlyTheCyclesThatCannotBeAvoided(String lambda, String rho, int length) {
        Code code = irregular(fractions(lambda), fractions(rho), length);
        ParityCheckMatrix matrix = code.matrix();
        int[] degrees = columnDegrees(matrix, 0, matrix.length());
        long unavoidable =
                Math.max(0, IntStream.of(degrees).filter(degree -> degree == 2).count() - matrix.checks() + 1);

        fractions(lambda)
                .forEach((degree, fraction) -> assertThat((double) IntStream.of(degrees)
                                        .filter(d -> d == degree)
                                        .sum()
                                / matrix.edges())
                        .isCloseTo(fraction, within(0.006)));
        assertThat(1 - (double) matrix.checks() / matrix.length())
                .isCloseTo(code.ensemble().orElseThrow().rate(), within(0.002));
        assertThat(isFreeOfFourCycles(matrix)).isTrue();
        assertThat(cyclesOfDegreeTwo(matrix)).isEqualTo(unavoidable);
        assertThat(code.notes().stream().anyMatch(note -> note.contains("degree 2")))
                .isEqualTo(unavoidable > 0);
    }

    @Test
    void degreesFollowTheRegionsOrAreSpreadEvenly() {
        ParityCheckMatrix spread =
                irregular(fractions("3:.33 6:.66"), Map.of(9, 1), 400).matrix();
        ParityCheckMatrix byRegion = new IrregularPart()
                .create(
                        Arguments.of(Map.of("lambda", List.of(Map.of(4, 1), Map.of(3, 1)), "rate", 0.5, "length", 400)),
                        Fixtures.regions(0.2, 0.8))
                .matrix();

        assertThat(IntStream.of(columnDegrees(spread, 0, 100)).sum()).isEqualTo(450);
        assertThat(columnDegrees(byRegion, 0, 80)).containsOnly(4);
        assertThat(columnDegrees(byRegion, 80, 400)).containsOnly(3);
        assertThat(checkDegrees(byRegion)).hasSize(200).containsOnly(6, 7);
    }

    @Test
    void aRandomBaseVariesTheChecksMixAndKeepsDegreeTwoApart() {
        ParityCheckMatrix matrix = new IrregularPart()
                .create(
                        Arguments.of(Map.of(
                                "lambda",
                                fractions("2:.06 3:.54 10:.4"),
                                "rate",
                                0.7,
                                "length",
                                65536,
                                "construction",
                                "random-quasi-cyclic")),
                        UNIFORM)
                .matrix();
        IntFunction<IntSummaryStatistics> perCheck = degree -> IntStream.range(0, matrix.checks())
                .map(check -> (int) IntStream.of(matrix.row(check))
                        .filter(column -> matrix.column(column).length == degree)
                        .count())
                .summaryStatistics();

        assertThat(matrix.length()).isEqualTo(65536);
        assertThat(perCheck.apply(2).getMax()).isEqualTo(1);
        assertThat(perCheck.apply(10).getMax() - perCheck.apply(10).getMin()).isGreaterThan(4);
        assertThat(isFreeOfFourCycles(matrix)).isTrue();
    }

    @Test
    void theSeedPicksTheMatrix() {
        IntFunction<ParityCheckMatrix> seeded = seed -> new SemiregularPart()
                .create(Arguments.of(Map.of("degrees", 3, "rate", 0.5, "length", 100, "seed", seed)), UNIFORM)
                .matrix();

        assertThat(seeded.apply(1)).isEqualTo(seeded.apply(1)).isNotEqualTo(seeded.apply(2));
    }

    @Test
    void theEnsembleNeedsNoMatrix() {
        Code code = regular(30, 60, 20, "auto");

        assertThat(code.ensemble().orElseThrow().rate()).isCloseTo(0.5, within(1e-12));
        assertThatThrownBy(code::matrix).isInstanceOf(InputException.class).hasMessageContaining("no room");
    }

    @Test
    void anyShortCodeIsBuiltAndEncodesOrIsRefused() {
        RandomStream random = new RandomStream(1);
        int built = 0;
        for (int round = 0; round < 500; round++) {
            boolean eira = round % 3 == 0;
            Arguments arguments = Arguments.of(Map.of(
                    eira ? "column_weight" : "degrees",
                    eira ? 3 + random.nextInt(4) : List.of(1 + random.nextInt(6), 1 + random.nextInt(4)),
                    "rate",
                    List.of(0.001, 0.1, 0.5, 0.8, 0.999).get(random.nextInt(5)),
                    "length",
                    2 + random.nextInt(1 << (1 + random.nextInt(6))),
                    "construction",
                    eira ? "auto" : Construction.values()[random.nextInt(Construction.values().length)]));
            try {
                ParityCheckMatrix matrix = (eira ? new EiraPart() : new SemiregularPart())
                        .create(arguments, UNIFORM)
                        .matrix();
                Fixtures.assertEncodes(matrix, Encoder.of(matrix), 2);
                built++;
            } catch (InputException e) {
                assertThat(e).as(arguments.given().show()).hasMessageMatching(".*\\. (Use|Correct) .*");
            }
        }
        assertThat(built).isBetween(100, 499);
    }

    @Test
    void refusesWhatCannotBe() {
        assertThatThrownBy(() -> irregular(fractions("3:.5 4:.4"), Map.of(8, 1), 100))
                .hasMessageContaining("sum to 0.9000");
        assertThatThrownBy(() -> irregular(Map.of(6, 1), Map.of(3, 1), 100)).hasMessageContaining("rate of -1.0000");
        assertThatThrownBy(() -> semiregular(PAGE, 0.5, 3, 4)).hasMessageContaining("has 4 regions");
        assertThatThrownBy(() -> regular(6, 3, 100, "auto")).hasMessageContaining("leaves no rate");
        assertThatThrownBy(() -> regular(20, 40, 2_000_000, "auto")).hasMessageContaining("past the limit");
        assertThatThrownBy(regular(300, 600, 50_000, "auto")::matrix).hasMessageContaining("too long to build");
    }
}
