package org.holopage.puncturing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Curve;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Channel;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;

/** What a family of punctured codes does at infinite length. */
final class FamilyAnalysis {
    private static final int RATE_STEPS = 10;

    private final RateCompatibleFamily family;
    private final ParallelChannels channels;

    FamilyAnalysis(RateCompatibleFamily family, Channel channel) {
        this.family = family;
        channels = ParallelChannels.of(channel);
    }

    /** Returns the findings for the member that sends so many bits. */
    Findings at(int length) {
        double rate = (double) family.payload() / length;
        List<Row> rows = IntStream.concat(
                        IntStream.of(family.longest(), length),
                        IntStream.range(1, RATE_STEPS)
                                .mapToDouble(step -> (double) step / RATE_STEPS)
                                .filter(other -> other < family.cutoffRate())
                                .mapToInt(family::lengthAt))
                .distinct()
                .parallel()
                .mapToObj(this::row)
                .sorted((a, b) -> b.length() - a.length())
                .toList();
        Row own =
                rows.stream().filter(row -> row.length() == length).findFirst().orElseThrow();
        double linearUpTo = family.originalRate() / (1 - WeightSpectrum.puncturable(family.profile()));
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of("mother_rate", "Rate of the mother", (double) family.payload() / family.longest()),
                Figure.of("punctured_share", "Share of its bits that is punctured", own.share()),
                Figure.of("puncturing_threshold", "Most that this pattern can puncture", family.puncturingThreshold()),
                Figure.of("cutoff_rate", "Cutoff rate of this pattern", family.cutoffRate()),
                Figure.of("achievable_rate", "At the threshold: a rate that some family is sure to reach", own.bound()),
                Figure.of("linear_distance_rate", "Random puncturing keeps linear distance up to rate", linearUpTo)));
        if (Double.isFinite(linearUpTo)) {
            // Theorem 3 is a sufficient condition, and one for random patterns.
            boolean proved = rate < linearUpTo && (family.isRandom() || own.share() == 0);
            figures.add(new Figure.Verdict(
                    "linear_distance", "Distance grows linearly", proved ? Optional.of(true) : Optional.empty()));
        }
        Curve curve = new Curve(
                "rates",
                "The family of this pattern, with its bits filling the regions in order",
                List.of("rate", "punctured_share", "threshold", "shannon_limit", "achievable_rate"),
                rows.stream().map(this::cells).toList());
        return new Findings(figures, List.of(curve), List.of());
    }

    private record Row(int length, double share, double threshold, double bound) {}

    private Row row(int length) {
        double threshold = Evolution.sumProduct(Profile.of(family.typical(length), channels.shares()), channels)
                .threshold()
                .orElse(Double.NaN);
        return new Row(length, 1 - (double) length / family.longest(), threshold, achievableRate(threshold));
    }

    private List<Double> cells(Row row) {
        double rate = (double) family.payload() / row.length();
        return List.of(
                rate, row.share(), row.threshold(), channels.shannonLimit(rate).orElse(Double.NaN), row.bound());
    }

    /** Theorem 4, eq. 17: 1 − E[exp(−LLR/2)], with the regions mixed. */
    private double achievableRate(double level) {
        return Double.isNaN(level) ? level : 1 - channels.meanBhattacharyya(level);
    }
}
