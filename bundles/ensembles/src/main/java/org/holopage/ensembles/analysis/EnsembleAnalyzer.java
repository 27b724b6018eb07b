package org.holopage.ensembles.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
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
import org.holopage.ensembles.protograph.Protograph;
import org.osgi.service.component.annotations.Component;

/** Analyses a scheme by density evolution. */
@Component(service = Analyzer.class)
public final class EnsembleAnalyzer implements Analyzer {
    private static final double DEFAULT_MARGIN_DB = 0.2;
    private static final String NO_THRESHOLD =
            "Decoding fails even at the channel's best level, so there is no threshold.";

    @Override
    public OptionalDouble threshold(Scheme scheme, Interleaver interleaver, Channel channel) {
        ParallelChannels channels = ParallelChannels.of(channel);
        return schemeProfile(scheme, interleaver, channel)
                .map(analysed -> analysed.base()
                        .map(base -> BaseThreshold.of(base, channels, BaseThreshold.WORK_OF_RUN)
                                .threshold())
                        .orElseGet(() -> Evolution.sumProduct(analysed.profile(), channels)
                                .threshold()))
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
                .map(analysed -> analysed.base()
                        .map(base -> withBase(analysed, base, channels, level, iterations))
                        .orElseGet(() -> withDegrees(analysed, channels, level, iterations)))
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

    private static Findings withDegrees(
            SchemeProfile analysed, ParallelChannels channels, OptionalDouble level, int iterations) {
        Profile profile = analysed.profile();
        Evolution evolution = Evolution.sumProduct(profile, channels);
        OptionalDouble threshold = evolution.threshold();
        List<String> notes = new ArrayList<>(analysed.notes());
        if (threshold.isEmpty() && !profile.hasLightColumns()) {
            notes.add(NO_THRESHOLD);
        }
        return ThresholdFigures.of(analysed.rate(), threshold, channels)
                .and(new Findings(ofDegrees(analysed, channels, threshold), List.of(), notes))
                .and(atLevel(profile, channels, level, threshold, at -> evolution.residuals(at, iterations)))
                .and(threshold.isPresent() ? Bounds.of(profile, channels, threshold.getAsDouble()) : Findings.NONE);
    }

    /** What only the degrees tell is kept where a random code with them would work at all. */
    private static Findings withBase(
            SchemeProfile analysed, Protograph base, ParallelChannels channels, OptionalDouble level, int iterations) {
        Profile profile = analysed.profile();
        BaseThreshold found = BaseThreshold.of(base, channels, BaseThreshold.WORK_OF_ANALYSIS);
        OptionalDouble ofDegrees = Evolution.sumProduct(profile, channels).threshold();
        String unit = ThresholdFigures.unit(channels);
        List<Figure> figures = new ArrayList<>();
        if (channels.axis() != Axis.ERASURE) {
            figures.add(Figure.of(
                    "reciprocal_channel_threshold",
                    "Threshold by the reciprocal channel approximation" + unit,
                    found.scalar()));
        }
        figures.add(Figure.of("degrees_threshold", "Threshold of a random code with these degrees" + unit, ofDegrees));
        figures.addAll(ofDegrees(analysed, channels, ofDegrees));
        Findings unknownDistance = new Findings(
                profile.hasLightColumns() ? ThresholdFigures.distance(Optional.empty()) : List.of(),
                List.of(),
                List.of());
        return ThresholdFigures.of(analysed.rate(), found.threshold(), channels)
                .and(new Findings(
                        figures,
                        List.of(),
                        found.threshold().isPresent() ? List.of(found.note()) : List.of(found.note(), NO_THRESHOLD)))
                .and(unknownDistance)
                .and(atLevel(
                        profile,
                        channels,
                        level,
                        found.threshold(),
                        at -> found.evolution().residuals(at, iterations)))
                .and(ofDegrees.isPresent() ? Bounds.of(profile, channels, ofDegrees.getAsDouble()) : Findings.NONE);
    }

    private static List<Figure> ofDegrees(SchemeProfile analysed, ParallelChannels channels, OptionalDouble threshold) {
        Profile profile = analysed.profile();
        List<Figure> figures = new ArrayList<>(otherThresholds(profile, channels));
        threshold.ifPresent(at -> figures.add(Figure.of(
                "spectral_radius",
                "Spectral radius at the threshold (stable below 1)",
                Evolution.spectralRadius(profile, channels, at))));
        figures.addAll(ThresholdFigures.distance(Optional.of(profile)));
        double erasable = Evolution.erasureThreshold(profile);
        figures.add(cutoffRate(erasable > 0 ? analysed.rate() / (1 - erasable) : Double.NaN));
        return figures;
    }

    private static Findings atLevel(
            Profile profile,
            ParallelChannels channels,
            OptionalDouble level,
            OptionalDouble threshold,
            DoubleFunction<List<Residual>> residuals) {
        if (level.isEmpty() && threshold.isEmpty()) {
            return Findings.NONE;
        }
        double at = level.orElseGet(() -> channels.improved(threshold.orElseThrow(), DEFAULT_MARGIN_DB));
        return new Findings(
                List.of(Figure.of(
                        "residual_level",
                        "Level of the errors by iteration and of the EXIT chart" + ThresholdFigures.unit(channels),
                        at)),
                List.of(
                        residuals(residuals.apply(at), profile.share(NodeClass::punctured) > 0),
                        ExitChart.of(profile, channels, at)),
                List.of());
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
