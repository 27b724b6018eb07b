package org.holopage.app.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.scheme.FrameFormat;

/**
 * One scheme at one level, by importance sampling. Intervals are 95%.
 *
 * @param at its place on each axis; in JSON these are keys of the point itself
 * @param frames that it rests on, without the pilot rounds
 * @param failures among them
 * @param effectiveSamples of the BER: as many plain frame errors would be as precise
 * @param trusted if not, the rates may be far too low, and their intervals are only what is certain
 * @param standIn whether the noise was that of Gaussian regions, in place of the true channel
 * @param seconds of wall time, with the pilot rounds
 */
public record EstimatedPoint(
        String scheme,
        double rate,
        Map<String, Double> at,
        double fer,
        double ferLow,
        double ferHigh,
        double ber,
        double berLow,
        double berHigh,
        long frames,
        long failures,
        double effectiveSamples,
        boolean trusted,
        boolean standIn,
        double seconds,
        Share waterfall,
        Share floor,
        List<NamedBer> regions,
        List<NamedBer> classes) {
    /** The errors of one cause. */
    public record Share(
            double fer,
            double ferLow,
            double ferHigh,
            double ber,
            double berLow,
            double berHigh,
            double effectiveSamples,
            boolean trusted) {
        static Share of(Estimate.Rates rates) {
            Estimate.Rate fer = rates.fer();
            Estimate.Rate ber = rates.ber();
            return new Share(
                    fer.value(),
                    fer.low(),
                    fer.high(),
                    ber.value(),
                    ber.low(),
                    ber.high(),
                    ber.effectiveSamples(),
                    fer.trusted() && ber.trusted());
        }
    }

    /** The BER of a region's code bits, or of a class of payload bits. */
    public record NamedBer(
            String name, double ber, double berLow, double berHigh, double effectiveSamples, boolean trusted) {
        /** Takes a rate for each of a format's classes, or none. */
        public static List<NamedBer> ofClasses(FrameFormat format, List<Estimate.Rate> rates) {
            return of(rates, index -> format.classes().get(index).name());
        }

        private static List<NamedBer> of(List<Estimate.Rate> rates, IntFunction<String> names) {
            return IntStream.range(0, rates.size())
                    .mapToObj(index -> {
                        Estimate.Rate rate = rates.get(index);
                        return new NamedBer(
                                names.apply(index),
                                rate.value(),
                                rate.low(),
                                rate.high(),
                                rate.effectiveSamples(),
                                rate.trusted());
                    })
                    .toList();
        }
    }

    public static EstimatedPoint of(
            String scheme,
            FrameFormat format,
            List<Integer> labelBits,
            Map<String, Double> at,
            Estimate estimate,
            boolean standIn,
            double seconds) {
        Share total = Share.of(estimate.total());
        // An interval for one of the two would lend the other a trust that it lacks.
        boolean trusted = total.trusted;
        return new EstimatedPoint(
                scheme,
                format.rate(),
                at,
                total.fer,
                trusted ? total.ferLow : 0,
                trusted ? total.ferHigh : 1,
                total.ber,
                trusted ? total.berLow : 0,
                trusted ? total.berHigh : 1,
                estimate.frames(),
                estimate.failures(),
                total.effectiveSamples,
                trusted,
                standIn,
                seconds,
                Share.of(estimate.waterfall()),
                Share.of(estimate.floor()),
                NamedBer.of(
                        estimate.regions(),
                        index -> RegionName.of(index, labelBits).name()),
                NamedBer.ofClasses(format, estimate.classes()));
    }

    /** Returns its place on an axis that it has. */
    public double on(String axis) {
        return Objects.requireNonNull(at.get(axis), axis);
    }
}
