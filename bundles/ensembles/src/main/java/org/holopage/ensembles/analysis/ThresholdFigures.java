package org.holopage.ensembles.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Axis;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;

/** The figures that every analysis and every design begins with. */
public final class ThresholdFigures {
    private ThresholdFigures() {}

    /** Returns the rate, the threshold, the Shannon limit and the gap between them. */
    public static Findings of(double rate, OptionalDouble threshold, ParallelChannels channels) {
        OptionalDouble limit = channels.shannonLimit(rate);
        double gap = gap(rate, threshold, channels);
        String unit = unit(channels);
        return new Findings(
                List.of(
                        Figure.of("rate", "Rate", rate),
                        Figure.of("threshold", "Threshold" + unit, threshold),
                        Figure.of("shannon_limit", "Shannon limit" + unit, limit),
                        Figure.of("gap", channels.axis() == Axis.SNR_DB ? "Gap (dB)" : "Gap" + unit, gap)),
                List.of(),
                List.of());
    }

    /** Returns how far a threshold is from the Shannon limit, or NaN if either is missing. */
    public static double gap(double rate, OptionalDouble threshold, ParallelChannels channels) {
        double above =
                threshold.orElse(Double.NaN) - channels.shannonLimit(rate).orElse(Double.NaN);
        return channels.axis().higherIsBetter() ? above : -above;
    }

    /** Returns λ'(0)ρ'(1) and what follows from it. */
    public static List<Figure> distance(Optional<Profile> profile) {
        return List.of(
                Figure.of(
                        "degree_two_growth",
                        "λ'(0)ρ'(1)",
                        profile.map(Profile::degreeTwoGrowth).orElse(Double.NaN)),
                new Figure.Verdict(
                        "linear_distance",
                        "Distance grows linearly",
                        // The margin keeps an ensemble at exactly 1 from passing by a rounding error.
                        profile.map(known -> known.degreeTwoGrowth() < 1 - 1e-9 && !known.hasLightColumns())));
    }

    /** Returns the end of the label of a figure on the channel's axis. */
    public static String unit(ParallelChannels channels) {
        return " (" + channels.axis().key() + ")";
    }
}
