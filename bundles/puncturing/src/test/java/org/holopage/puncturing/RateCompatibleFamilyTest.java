package org.holopage.puncturing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.Origin;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;
import org.holopage.ldpc.LdpcScheme;
import org.holopage.ldpc.graph.Construction;
import org.holopage.ldpc.graph.DrawnCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RateCompatibleFamilyTest {
    private static final Code REGULAR = draw(Map.of(3, 1.0), Map.of(6, 1.0), 200);
    private static final Code CODE_A =
            draw(Map.of(2, 0.2498, 3, 0.2472, 6, 0.1480, 7, 0.0033, 20, 0.3517), Map.of(8, 1.0), 4000);

    private static Code draw(Map<Integer, Double> lambda, Map<Integer, Double> rho, int length) {
        return new DrawnCode(
                new Ensemble(List.of(new Ensemble.Group(1, new TreeMap<>(lambda))), new TreeMap<>(rho)),
                new DrawnCode.Request(length, 1, Construction.RANDOM, 0, Origin.UNKNOWN),
                1);
    }

    private static RateCompatibleFamily family(Code mother, RateCompatibleFamily.Pattern pattern) {
        return new RateCompatibleFamily(new LdpcScheme(mother, matrix -> word -> new Outcome(false, 0)), pattern, 1);
    }

    private static BitSet set(Bits bits) {
        return BitSet.valueOf(bits.words());
    }

    private static BitSet peel(ParityCheckMatrix matrix, BitSet erased) {
        return peel(matrix, erased, Integer.MAX_VALUE);
    }

    /** Peels by the definition, with all checks at once in each round, and returns what stays erased. */
    private static BitSet peel(ParityCheckMatrix matrix, BitSet erased, int rounds) {
        BitSet left = (BitSet) erased.clone();
        BitSet before = new BitSet();
        for (int round = 0; round < rounds && !left.equals(before); round++) {
            before = (BitSet) left.clone();
            for (int check = 0; check < matrix.checks(); check++) {
                int[] unknown =
                        Arrays.stream(matrix.row(check)).filter(before::get).toArray();
                if (unknown.length == 1) {
                    left.clear(unknown[0]);
                }
            }
        }
        return left;
    }

    @ParameterizedTest
    @EnumSource
    void patternsAreNestedAndOfTheRightSize(RateCompatibleFamily.Pattern pattern) {
        // Long enough for the designed pattern to take several columns at a time.
        RateCompatibleFamily family =
                family(draw(Map.of(2, 0.12, 3, 0.64, 8, 0.24), Map.of(6, 0.4, 7, 0.6), 2600), pattern);
        BitSet before = new BitSet();
        for (int count : new int[] {0, 1, 2, 3, 40, 41}) {
            BitSet now = set(family.punctured(2600 - count));
            assertThat(now.cardinality()).isEqualTo(count);
            assertThat(before.stream()).allMatch(now::get);
            before = now;
        }
    }

    @Test
    void theDesignedPatternCanBePeeledUpToTheCutoffWhereRandomOnesOftenCannot() {
        RateCompatibleFamily family = family(REGULAR, RateCompatibleFamily.Pattern.DESIGNED);
        int length = family.lengthAt(0.875);
        assertThat(peel(REGULAR.matrix(), set(family.punctured(length))).isEmpty())
                .isTrue();
        PuncturingFractions even = new PuncturingFractions(family.profile(), List.of());
        int stuck = 0;
        for (int seed = 0; seed < 20; seed++) {
            Bits random = new ColumnSelector(REGULAR, even, seed).atRandom(200 - length);
            int left = peel(REGULAR.matrix(), set(random)).cardinality();
            assertThat(PuncturedBitRecovery.lost(REGULAR.matrix(), random)).isEqualTo(left);
            assertThat(PuncturedBitRecovery.leftAfter(3, REGULAR.matrix(), random))
                    .isEqualTo(peel(REGULAR.matrix(), set(random), 3).cardinality());
            stuck += Integer.signum(left);
        }
        assertThat(stuck).isGreaterThan(5);
    }

    /** Bits that are recovered later look lost already, so a choice by cost alone would pile more upon them. */
    @Test
    void theDesignedPatternIsRecoveredWithinTheRoundsThatItWeighs() {
        PuncturingFractions even = new PuncturingFractions(Profile.of(CODE_A, List.of(1.0)), List.of());
        Bits atRate95 = new ColumnSelector(CODE_A, even, 1).recoveredEarly(1894, even.threshold());

        assertThat(peel(CODE_A.matrix(), set(atRate95), PuncturingCost.ROUNDS).isEmpty())
                .isTrue();
    }

    /** The cutoff is the paper's, and the random pattern's threshold is from an independent program. */
    @Test
    void theLinearProgramBeatsRandomPuncturingOfCodeA() {
        RateCompatibleFamily random = family(CODE_A, RateCompatibleFamily.Pattern.RANDOM);
        assertThat(random.cutoffRate()).isCloseTo(0.9797, within(2e-4));
        assertThat(WeightSpectrum.puncturable(random.profile())).isNaN();
        assertThat(threshold(random, 0.7)).isCloseTo(0.04, within(0.03));
        assertThat(threshold(family(CODE_A, RateCompatibleFamily.Pattern.DESIGNED), 0.7))
                .isLessThan(0.04 - 0.03);
    }

    private static double threshold(RateCompatibleFamily family, double rate) {
        Profile profile = Profile.of(family.typical(family.lengthAt(rate)), List.of(1.0));
        return Evolution.sumProduct(profile, ParallelChannels.uniform(Axis.SNR_DB))
                .threshold()
                .orElseThrow();
    }

    /** Theorem 6. At 700 cuts the halves are cut again, down to checks of three columns. */
    @Test
    void aSplitCodeAndItsOriginalFailOnExactlyTheSameErasures() {
        RandomStream random = new RandomStream(1);
        int failures = 0;
        for (int cuts : new int[] {30, 100, 700}) {
            SplitCode split = new SplitCode(REGULAR, () -> cuts);
            BitSet added =
                    set(family(split, RateCompatibleFamily.Pattern.RANDOM).punctured(200));
            assertThat(added.stream())
                    .containsExactlyElementsOf(
                            IntStream.range(200, 200 + cuts).boxed().toList());
            for (int trial = 0; trial < 200; trial++) {
                BitSet erased = new BitSet();
                IntStream.range(0, 200)
                        .filter(column -> random.nextDouble() < 0.42)
                        .forEach(erased::set);
                BitSet left = peel(REGULAR.matrix(), erased);
                erased.or(added);
                assertThat(peel(split.matrix(), erased).get(0, 200)).isEqualTo(left);
                failures += left.isEmpty() ? 0 : 1;
            }
        }
        assertThat(failures).as("both kinds of pattern occur").isBetween(100, 500);
    }

    @Test
    void theCostIsTheDerivativeOfTheErasuresLeft() {
        RandomStream random = new RandomStream(1);
        double[] erasures = IntStream.range(0, 200)
                .mapToDouble(column -> 0.2 + 0.5 * random.nextDouble())
                .toArray();
        double[] cost = new PuncturingCost(REGULAR.matrix()).of(erasures);
        double before = weightedErasures(REGULAR.matrix(), erasures);
        for (int column : new int[] {0, 77, 199}) {
            double[] nudged = erasures.clone();
            nudged[column] += 1e-7;
            double slope = (weightedErasures(REGULAR.matrix(), nudged) - before) / 1e-7;
            assertThat(cost[column]).isCloseTo(slope, within(1e-3 * slope));
        }
    }

    /** Passes erasure probabilities by the definition, for 25 rounds. */
    private static double weightedErasures(ParityCheckMatrix matrix, double[] erasures) {
        double[][] heard = new double[matrix.checks()][matrix.length()];
        Arrays.stream(heard).forEach(row -> Arrays.fill(row, 1));
        double sum = 0;
        for (int round = 1; round <= 25; round++) {
            double[][] next = new double[matrix.checks()][matrix.length()];
            for (int check = 0; check < matrix.checks(); check++) {
                for (int column : matrix.row(check)) {
                    double known = 1;
                    for (int other : matrix.row(check)) {
                        known *= other == column ? 1 : 1 - erasures[other] * product(matrix, heard, other, check);
                    }
                    next[check][column] = 1 - known;
                }
            }
            heard = next;
            for (int column = 0; column < matrix.length(); column++) {
                sum += round * round * erasures[column] * product(matrix, heard, column, -1);
            }
        }
        return sum;
    }

    private static double product(ParityCheckMatrix matrix, double[][] heard, int column, int except) {
        return Arrays.stream(matrix.column(column))
                .filter(check -> check != except)
                .mapToDouble(check -> heard[check][column])
                .reduce(1, (a, b) -> a * b);
    }
}
