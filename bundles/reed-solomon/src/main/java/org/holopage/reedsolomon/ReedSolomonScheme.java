package org.holopage.reedsolomon;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.holopage.api.channel.Channel;
import org.holopage.api.data.Precision;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.analysis.BoundedDistance;
import org.holopage.reedsolomon.codec.FlaggingCodec;
import org.holopage.reedsolomon.codec.MsbFirstCodec;
import org.holopage.reedsolomon.codec.ReedSolomonCodec;
import org.holopage.reedsolomon.codec.RootConvention;
import org.holopage.reedsolomon.codec.RowKernel;

/**
 * RS(n, k), shortened if n is under 2^symbolBits − 1. Only {@link #open} builds tables, so a scheme costs nothing.
 *
 * @param erasing whether the channel erases bits, where others flip them
 * @param eraseBelow the LLR in nats under which a pixel is flagged as erased
 */
record ReedSolomonScheme(
        int n, int k, RootConvention roots, boolean erasing, double eraseBelow, List<Scheme> candidates)
        implements Scheme {

    int symbolBits() {
        return roots.symbolBits();
    }

    @Override
    public FrameFormat format() {
        int symbolBits = symbolBits();
        return new FrameFormat(
                k * symbolBits, n * symbolBits, symbolBits, eraseBelow > 0 ? Precision.FLOAT : Precision.BYTE);
    }

    @Override
    public Codec open() {
        Codec plain = new ReedSolomonCodec(n, k, roots, RowKernel.choose());
        Codec codec = roots.msbFirst() ? new MsbFirstCodec(plain, symbolBits()) : plain;
        return eraseBelow > 0 ? new FlaggingCodec(codec, eraseBelow) : codec;
    }

    @Override
    public Optional<DoubleFunction<ErrorRates>> closedForm(Channel channel, Placement placement) {
        return BoundedDistance.of(channel, placement, List.of(budget()), eraseBelow);
    }

    @Override
    public int correctedErrors() {
        return erasing ? n - k : (n - k) / 2;
    }

    BoundedDistance.Word budget() {
        return new BoundedDistance.Word(format(), erasing || eraseBelow > 0 ? n - k : (n - k) / 2);
    }

    @Override
    public List<String> notes() {
        String code = "RS(" + n + "," + k + ") on symbols of " + symbolBits() + " bits";
        if (erasing) {
            return List.of(code + " corrects " + (n - k) + " erased symbols.");
        }
        String power = code + " corrects " + (n - k) / 2 + " wrong symbols"
                + (eraseBelow > 0 ? ", and a flagged one counts half." : ".");
        return miscorrections().map(note -> List.of(power, "It " + note)).orElse(List.of(power));
    }

    Optional<String> miscorrections() {
        return erasing ? Optional.empty() : BoundedDistance.miscorrections(format(), (n - k) / 2);
    }
}
