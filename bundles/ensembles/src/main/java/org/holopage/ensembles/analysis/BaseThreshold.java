package org.holopage.ensembles.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.holopage.api.channel.Axis;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.protograph.Protograph;
import org.holopage.ensembles.protograph.ProtographEvolution;

/**
 * A protograph's threshold, by the best method that the time allows.
 *
 * @param scalar the threshold with one number for each message
 * @param approximate whether that is all there is, and it is not exact
 */
record BaseThreshold(
        ProtographEvolution<?> evolution, OptionalDouble threshold, OptionalDouble scalar, boolean approximate) {
    /** See {@link ProtographEvolution#withDensities}. An analysis may take half a minute, and a run only a second. */
    static final long WORK_OF_ANALYSIS = 200_000, WORK_OF_RUN = 5_000;

    static BaseThreshold of(Protograph base, ParallelChannels channels, long work) {
        ProtographEvolution<?> quick = ProtographEvolution.scalar(base, channels);
        OptionalDouble scalar = quick.threshold();
        Optional<ProtographEvolution<?>> whole =
                scalar.isEmpty() ? Optional.empty() : quick.withDensities(scalar.getAsDouble(), work);
        return whole.map(evolution -> new BaseThreshold(evolution, evolution.threshold(), scalar, false))
                .orElseGet(() -> new BaseThreshold(quick, scalar, scalar, channels.axis() != Axis.ERASURE));
    }

    String note() {
        return "The threshold and the errors by iteration follow the base matrix, by "
                + (approximate ? "the reciprocal channel approximation" : "density evolution")
                + ". From the threshold of a random code on, the other figures and the EXIT chart see only"
                + " its degrees.";
    }
}
