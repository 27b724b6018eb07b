package org.holopage.ensembles.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Analyzer;
import org.holopage.api.analysis.Curve;
import org.holopage.api.analysis.Figure;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Scheme;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.NodeClass;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;
import org.holopage.ensembles.evolution.Residual;
import org.osgi.service.component.annotations.Component;

/** Analyses a scheme by density evolution. */
@Component(service = Analyzer.class)
public final class EnsembleAnalyzer implements Analyzer {
    private static final double DEFAULT_MARGIN_DB = 0.2;

    @Override
    public OptionalDouble threshold(Scheme scheme, Interleaver interleaver, Channel channel) {
        return schemeProfile(scheme, interleaver, channel)
                .map(analysed -> Evolution.sumProduct(analysed.profile(), ParallelChannels.of(channel))
                        .threshold())
                .orElse(OptionalDouble.empty());
    }

    @Override
    public OptionalDouble shannonLimit(Channel channel, double rate) {
        return ParallelChannels.of(channel).shannonLimit(rate);
    }

    @Override
    public Findings analyze(
            Scheme scheme, Interleaver interleaver, Channel channel, OptionalDouble level, int iterations) {
        ParallelChannels channels = ParallelChannels.of(channel);
        return schemeProfile(scheme, interleaver, channel)
                .map(analysed -> withCode(analysed, channels, level, iterations))
                .orElseGet(() -> withoutCode(scheme, channels))
                .and(scheme.findings(channel));
    }

    private static Optional<SchemeProfile> schemeProfile(Scheme scheme, Interleaver interleaver, Channel channel) {
        return scheme.code()
                .map(code -> SchemeProfile.of(scheme, code, interleaver.fillsRegionsInOrder(), channel.shares()));
    }

    private static Findings withoutCode(Scheme scheme, ParallelChannels channels) {
        List<Figure> absent = new ArrayList<>(ThresholdFigures.distance(Optional.empty()));
        absent.add(cutoffRate(Double.NaN));
        return ThresholdFigures.of(scheme.format().rate(), OptionalDouble.empty(), channels)
                .and(new Findings(absent, List.of(), List.of("Without a parity-check matrix there is no threshold.")));
    }

    private static Findings withCode(
            SchemeProfile analysed, ParallelChannels channels, OptionalDouble level, int iterations) {
        Profile profile = analysed.profile();
        Evolution evolution = Evolution.sumProduct(profile, channels);
        OptionalDouble threshold = evolution.threshold();
        List<Figure> figures = new ArrayList<>(otherThresholds(profile, channels));
        List<Curve> curves = new ArrayList<>();
        List<String> notes = new ArrayList<>(analysed.notes());
        threshold.ifPresent(at -> figures.add(Figure.of(
                "spectral_radius",
                "Spectral radius at the threshold (stable below 1)",
                Evolution.spectralRadius(profile, channels, at))));
        figures.addAll(ThresholdFigures.distance(Optional.of(profile)));
        double erasable = Evolution.erasureThreshold(profile);
        figures.add(cutoffRate(erasable > 0 ? analysed.rate() / (1 - erasable) : Double.NaN));
        if (threshold.isEmpty() && !profile.hasLightColumns()) {
            notes.add("Decoding fails even at the channel's best level, so there is no threshold.");
        }
        if (level.isPresent() || threshold.isPresent()) {
            double at = level.orElseGet(() -> channels.improved(threshold.orElseThrow(), DEFAULT_MARGIN_DB));
            figures.add(Figure.of(
                    "residual_level", "Level of the errors by iteration" + ThresholdFigures.unit(channels), at));
            curves.add(residuals(evolution.residuals(at, iterations), profile.share(NodeClass::punctured) > 0));
        }
        return ThresholdFigures.of(analysed.rate(), threshold, channels)
                .and(new Findings(figures, curves, notes))
                .and(threshold.isPresent() ? Bounds.of(profile, channels, threshold.getAsDouble()) : Findings.NONE);
    }

    private static Figure cutoffRate(double rate) {
        return Figure.of("cutoff_rate", "Cutoff rate of random puncturing", rate);
    }

    private static List<Figure> otherThresholds(Profile profile, ParallelChannels channels) {
        List<Figure> figures = new ArrayList<>();
        String unit = ThresholdFigures.unit(channels);
        if (channels.shares().size() > 1) {
            figures.add(Figure.of(
                    "mixed_threshold",
                    "Threshold with the regions mixed" + unit,
                    Evolution.sumProduct(profile.mixed(channels.shares()), channels)
                            .threshold()));
        }
        if (channels.axis() == Axis.SNR_DB) {
            figures.add(Figure.of(
                    "gaussian_approximation_threshold",
                    "Threshold by the Gaussian approximation" + unit,
                    Evolution.gaussianApproximation(profile, channels).threshold()));
        }
        if (channels.axis() != Axis.ERASURE) {
            figures.add(Figure.of(
                    "gallager_a_threshold",
                    "Threshold of Gallager A" + unit,
                    Evolution.gallagerA(profile, channels).threshold()));
        }
        return figures;
    }

    private static Curve residuals(List<Residual> residuals, boolean punctured) {
        List<String> columns = new ArrayList<>(List.of("iteration"));
        IntStream.rangeClosed(1, residuals.get(0).regions().size()).forEach(region -> columns.add("region_" + region));
        if (punctured) {
            columns.add("punctured");
        }
        List<List<Double>> rows = new ArrayList<>();
        for (Residual residual : residuals) {
            List<Double> row = new ArrayList<>(List.of((double) rows.size()));
            row.addAll(residual.regions());
            if (punctured) {
                row.add(residual.punctured());
            }
            rows.add(row);
        }
        return new Curve("residual_errors", "Errors left after each iteration", columns, rows);
    }
}
