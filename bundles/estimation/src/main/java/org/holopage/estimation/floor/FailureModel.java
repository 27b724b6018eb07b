package org.holopage.estimation.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A rough model of how sets fail, which only steers the sampling. A set fails when the sum of its LLRs, plus some help
 * from each unsatisfied check, is negative. If its columns' strengths sum to W and the help equals a strength of H, the
 * likeliest such noise has the tilt s = (1 + H/W) / 2, and comes with a probability of about e^(−4s²W). The help
 * depends on the decoder, so the model is tried with several values of it.
 */
final class FailureModel {
    /** The help from one check, in units of a column's mean strength. */
    private static final double[] HELP_VALUES = {0.25, 0.45, 0.75, 1.1, 1.6, 2.4};

    private static final double MAX_TILT = 1.3;

    /** The model may be wrong about a whole class of sets, so none may crowd out the others. */
    private static final int FEWEST_CLASSES = 6;

    /**
     * A set that the outer code mends does harm only if the decoder runs off from it. This is roughly ln of that
     * chance.
     */
    private static final double LOG_RUNS_OFF = -6;

    private final double[] strengths;
    private final Predicate<TrappingSet> mended;
    private final double mean;
    private final boolean erasures;

    FailureModel(double[] strengths, boolean erasures, Predicate<TrappingSet> mended) {
        this.mended = mended;
        this.strengths = strengths;
        this.erasures = erasures;
        mean = Arrays.stream(strengths).average().orElseThrow();
    }

    int helpValues() {
        return erasures ? 1 : HELP_VALUES.length;
    }

    double tilt(TrappingSet set, int help) {
        return Math.min(MAX_TILT, freeTilt(set, help));
    }

    double logProbability(TrappingSet set, int help) {
        double tilt = freeTilt(set, help);
        return -4 * tilt * tilt * strength(set) + (mended.test(set) ? LOG_RUNS_OFF : 0);
    }

    double strength(TrappingSet set) {
        return Math.max(1e-6, set.sum(strengths));
    }

    /** The more checks a set has for each column, the slower its own error grows, and the longer each check helps. */
    private double freeTilt(TrappingSet set, int help) {
        double checks = set.unsatisfied * (1 + (double) set.unsatisfied / set.columns.length);
        return (1 + HELP_VALUES[help] * checks * mean / strength(set)) / 2;
    }

    /** Returns the sets that come nearest to the most harmful one, with whichever help suits them best. */
    List<TrappingSet> worst(List<TrappingSet> sets, int count) {
        double[] shortfall = new double[sets.size()];
        Arrays.fill(shortfall, Double.POSITIVE_INFINITY);
        for (int help = 0; help < helpValues(); help++) {
            int here = help;
            double[] logs =
                    sets.stream().mapToDouble(set -> logProbability(set, here)).toArray();
            double top = Arrays.stream(logs).max().orElse(0);
            Arrays.setAll(shortfall, i -> Math.min(shortfall[i], top - logs[i]));
        }
        Map<List<Integer>, Integer> taken = new HashMap<>();
        List<TrappingSet> kept = new ArrayList<>();
        for (int i : IntStream.range(0, sets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> shortfall[index]))
                .toList()) {
            TrappingSet set = sets.get(i);
            if (kept.size() < count
                    && (erasures || taken.merge(set.shape(), 1, Integer::sum) <= count / FEWEST_CLASSES)) {
                kept.add(set);
            }
        }
        return kept;
    }
}
