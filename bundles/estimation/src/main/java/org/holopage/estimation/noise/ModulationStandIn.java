package org.holopage.estimation.noise;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Modulation;

/**
 * Gaussian regions that stand in for a modulation on a channel. Each has the mutual information that the demodulator's
 * LLRs have there, or their rate of wrong symbols if the scheme has no LDPC code to use soft values.
 */
public final class ModulationStandIn {
    /** Measures a region to about 0.02 dB. */
    private static final int BITS = 1 << 18;

    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 14;

    private final Modulation modulation;
    private final int symbolBits;
    private final DoubleUnaryOperator loss;

    public ModulationStandIn(Modulation modulation, FrameLayout layout) {
        boolean soft = layout.code().isPresent();
        symbolBits = soft ? 1 : layout.scheme().format().symbolBits();
        this.modulation = modulation;
        loss = soft ? llr -> FastMath.log1p(FastMath.exp(-Math.max(llr, -40))) : llr -> (1 - Math.signum(llr)) / 2;
    }

    /** Returns the region of each bit, which is that of the first pixel of its block. */
    public static RegionMap regions(RegionMap pixels, Modulation modulation, int bits) {
        return new RegionMap(
                bits,
                pixels.regionCount(),
                bit -> pixels.regionOf(bit / modulation.blockBits() * modulation.blockPixels()));
    }

    /** Returns the law of the Gaussian region that stands in for one of the channel's. */
    public RegionLaw of(Axis axis, RegionLaw pixels) {
        double measured = measure(new LlrBins(axis, pixels, Precision.FLOAT));
        UnivariateFunction excess = snrDb -> {
            LlrBins bins = new LlrBins(Axis.SNR_DB, new RegionLaw(snrDb, 0, 0), Precision.FLOAT);
            return new TiltedBins(bins, bin -> 0).mean(bin -> loss.applyAsDouble(bins.llr(bin))) - measured;
        };
        double snrDb = excess.value(LOWEST_DB) <= 0
                ? LOWEST_DB
                : excess.value(HIGHEST_DB) >= 0
                        ? HIGHEST_DB
                        : new BrentSolver(1e-4).solve(100, excess, LOWEST_DB, HIGHEST_DB);
        return new RegionLaw(snrDb, pixels.rawBer(), pixels.capacity());
    }

    /** Returns the mean loss of a bit. Every level has the same seed, so that a curve is smooth. */
    private double measure(LlrBins noise) {
        RandomStream random = RandomStream.of(0);
        int blocks = BITS / modulation.blockBits();
        Bits bits = new Bits(blocks * modulation.blockBits());
        Bits pixels = new Bits(blocks * modulation.blockPixels());
        bits.randomise(random);
        modulation.modulate(bits, pixels);
        byte[] bins = new byte[pixels.length()];
        new TiltedBins(noise, bin -> 0).draw(bins, 0, bins.length, random);
        SoftWord read = new SoftWord(pixels.length(), Precision.FLOAT);
        for (int pixel = 0; pixel < bins.length; pixel++) {
            float llr = noise.draw(bins[pixel] & 0xff, random);
            read.set(pixel, pixels.get(pixel) ? 0 - llr : llr);
        }
        SoftWord soft = new SoftWord(bits.length(), Precision.FLOAT);
        modulation.demodulate(read, soft);
        IntToDoubleFunction ofBit = bit -> loss.applyAsDouble(bits.get(bit) ? -soft.get(bit) : soft.get(bit));
        double ofSymbol = IntStream.range(0, bits.length() / symbolBits)
                .mapToDouble(symbol -> IntStream.range(symbol * symbolBits, (symbol + 1) * symbolBits)
                        .mapToDouble(ofBit)
                        .max()
                        .orElseThrow())
                .average()
                .orElseThrow();
        // A wrong block spoils several bits of one symbol, so fewer independent errors do the same harm.
        return symbolBits == 1 ? ofSymbol : -FastMath.expm1(FastMath.log1p(-ofSymbol) / symbolBits);
    }
}
