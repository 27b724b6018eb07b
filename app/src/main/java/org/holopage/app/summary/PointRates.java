package org.holopage.app.summary;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.scheme.BitClass;
import org.holopage.app.results.RegionName;
import org.holopage.app.results.Results;
import org.holopage.app.simulate.sweep.SimulatedPoint;
import org.holopage.app.statistics.Interval;
import org.holopage.app.statistics.Measurement;
import org.holopage.pipeline.Tally;

/** Turns the counts of one scheme into rates with their intervals. */
final class PointRates {
    private final SchemeResult result;

    private PointRates(SchemeResult result) {
        this.result = result;
    }

    static Stream<Results.Point> of(SchemeResult result) {
        return result.sweep().points().stream().map(new PointRates(result)::point);
    }

    private Results.Point point(SimulatedPoint simulated) {
        Tally tally = simulated.counts().tally();
        Tally.Errors errors = tally.payload();
        Measurement measurement = simulated.measurement();
        Interval fer = measurement.ferInterval();
        Interval ber = berInterval(simulated, Tally::payload);
        return new Results.Point(
                result.name(),
                simulated.format().rate(),
                simulated
                        .position()
                        .coordinates(
                                simulated.axis(),
                                simulated.format().rate()
                                        * simulated.labelBits().size()),
                errors.frames(),
                errors.frameErrors(),
                tally.undetectedFrameErrors(),
                errors.bits(),
                errors.bitErrors(),
                measurement.fer(),
                fer.low(),
                fer.high(),
                measurement.ber(),
                ber.low(),
                ber.high(),
                ratio(tally.iterations(), errors.frames()),
                1 + ratio(tally.extraWork(), tally.iterations()),
                tally.iterations() == 0 ? 1 : tally.worstWork() / ratio(tally.iterations(), errors.frames()),
                simulated.counts().seconds(),
                errors.bits() / simulated.counts().seconds() / 1e6,
                IntStream.range(0, tally.regions().size())
                        .mapToObj(i -> region(simulated, i))
                        .toList(),
                IntStream.range(0, tally.classes().size())
                        .mapToObj(i -> bitClass(simulated, i))
                        .toList(),
                tally.failedBatches());
    }

    private Results.Region region(SimulatedPoint simulated, int index) {
        RegionLaw law = simulated.laws().get(index);
        Tally.Region counts = simulated.counts().tally().regions().get(index);
        Interval ber = counts.bits() == 0 ? new Interval(0, 0) : berInterval(simulated, tally -> tally.errorsIn(index));
        RegionName name = RegionName.of(index, simulated.labelBits());
        return new Results.Region(
                name.name(),
                law.capacity(),
                ratio(counts.rawBitErrors(), counts.bits()),
                ratio(counts.bitErrors(), counts.bits()),
                counts.bits(),
                counts.bitErrors(),
                counts.rawBitErrors(),
                simulated.axis() == Axis.SNR_DB ? law.level() : null,
                ber.low(),
                ber.high(),
                name.pageRegion(),
                name.labelBit());
    }

    private Results.ClassErrors bitClass(SimulatedPoint simulated, int index) {
        BitClass bitClass = simulated.format().classes().get(index);
        Tally tally = simulated.counts().tally();
        Tally.Errors errors = tally.classes().get(index);
        Interval ber = berInterval(simulated, any -> any.classes().get(index));
        double passes = ratio(tally.iterations() + tally.extraWork(), errors.frames());
        return new Results.ClassErrors(
                bitClass.name(),
                ratio(errors.bitErrors(), errors.bits()),
                ber.low(),
                ber.high(),
                errors.bits(),
                errors.bitErrors(),
                errors.frameErrors(),
                bitClass.passes() > 0 && passes > 0 ? bitClass.passes() / passes : null);
    }

    /** Neighbours are found along the sweep, which need not be the channel's level. */
    private Interval berInterval(SimulatedPoint simulated, Function<Tally, Tally.Errors> bits) {
        Function<SimulatedPoint, Measurement> onSweep = any ->
                new Measurement(any.position().value(), bits.apply(any.counts().tally()));
        return onSweep.apply(simulated)
                .berInterval(result.sweep().points().stream()
                        .filter(any -> any.laws().size() == simulated.laws().size())
                        .map(onSweep)
                        .toList());
    }

    /** A region that no frame reaches has no bits, and no errors. */
    private static double ratio(long count, long total) {
        return total == 0 ? 0 : (double) count / total;
    }
}
