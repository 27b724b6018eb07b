package org.holopage.reedsolomon;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.holopage.api.channel.Channel;
import org.holopage.api.data.Precision;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.analysis.BoundedDistance;
import org.holopage.reedsolomon.codec.BchCodec;
import org.holopage.reedsolomon.codec.BchGenerator;

/**
 * A binary BCH code of n bits that corrects t, shortened if n is under 2^m − 1.
 *
 * @param erasing whether the channel erases bits, where others flip them
 */
record BchScheme(int n, int t, BchGenerator generator, boolean erasing) implements Scheme {
    @Override
    public FrameFormat format() {
        return new FrameFormat(n - generator.degree(), n, 1, Precision.BYTE);
    }

    @Override
    public Codec open() {
        return new BchCodec(generator, n);
    }

    @Override
    public int correctedErrors() {
        return erasing ? 2 * t : t;
    }

    @Override
    public Optional<DoubleFunction<ErrorRates>> closedForm(Channel channel, Placement placement) {
        return BoundedDistance.of(
                channel, placement, List.of(new BoundedDistance.Word(format(), correctedErrors())), 0);
    }

    @Override
    public List<String> notes() {
        String power = "BCH(" + n + "," + format().payloadBits() + ") corrects " + correctedErrors()
                + (erasing ? " erased" : " wrong") + (correctedErrors() == 1 ? " bit." : " bits.");
        return Stream.concat(
                        Stream.of(power),
                        BoundedDistance.miscorrections(format(), t)
                                .filter(unused -> !erasing)
                                .map(note -> "It " + note)
                                .stream())
                .toList();
    }
}
