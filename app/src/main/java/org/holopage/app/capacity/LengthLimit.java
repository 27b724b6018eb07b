package org.holopage.app.capacity;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionLaw;
import org.holopage.app.statistics.Gaussian;

/**
 * The most that any code of one length stores, by the normal approximation: rate = C − √(V/n)·Q⁻¹(ε) + log2(n)/2n, in
 * bits for each bit sent. C and V are the means over the parallel channels of the information density's mean and
 * variance. Polyanskiy, Poor and Verdú, "Channel Coding Rate in the Finite Blocklength Regime", eq. 1 and 296.
 */
public record LengthLimit(double gbit, double rate) {
    /** A failed frame is taken to have this part of its bits wrong, which turns the target BER into ε. */
    private static final double WRONG_SHARE = 0.01;

    private static final double STEP_DB = 0.05;

    /** Finds the limit on a channel that the medium {@link Medium#describes}. */
    public static LengthLimit of(Medium medium, Channel channel, int length) {
        double z = deviations(medium.targetBer());
        DoubleUnaryOperator rate = snrDb -> Math.max(
                0,
                Math.min(
                        channel.capacity(snrDb),
                        channel.capacity(snrDb)
                                - z * Math.sqrt(dispersion(channel, snrDb) / length)
                                + FastMath.log(2, length) / 2 / length));
        ShannonLimit.Bound top = ShannonLimit.top(medium, channel, rate);
        return new LengthLimit(top.gbit(), rate.applyAsDouble(medium.snrDb((double) top.pages())));
    }

    /** Returns Q⁻¹(ε) for a BER. */
    public static double deviations(double ber) {
        return Gaussian.inverseTail(Math.min(0.5, ber / WRONG_SHARE));
    }

    /** Returns the dB that raise Q⁻¹(ε) by 1 for the best code of a length. No waterfall is steeper. */
    public static double width(Channel channel, double snrDb, int length) {
        double slope = (channel.capacity(snrDb + STEP_DB) - channel.capacity(snrDb - STEP_DB)) / (2 * STEP_DB);
        return Math.sqrt(dispersion(channel, snrDb) / length) / Math.max(1e-9, slope);
    }

    /** Returns V, in bits². */
    private static double dispersion(Channel channel, double snrDb) {
        List<RegionLaw> laws = channel.laws(snrDb);
        return IntStream.range(0, laws.size())
                .mapToDouble(region -> channel.shares().get(region) * dispersion(laws.get(region)))
                .sum();
    }

    /** The information density is 1 − log2(1 + e^−L). A Gaussian LLR L has mean 4·Es/N0 and twice that variance. */
    private static double dispersion(RegionLaw law) {
        double mean = 4 * FastMath.pow(10, law.level() / 10);
        ToDoubleFunction<DoubleUnaryOperator> meanOf = law.llr().isPresent()
                ? law.llr().get()::mean
                : function -> Gaussian.mean(z -> function.applyAsDouble(mean + z * Math.sqrt(2 * mean)));
        DoubleUnaryOperator loss = llr -> FastMath.log1p(FastMath.exp(-llr)) / FastMath.log(2);
        double meanLoss = meanOf.applyAsDouble(loss);
        return meanOf.applyAsDouble(llr -> FastMath.pow(loss.applyAsDouble(llr) - meanLoss, 2));
    }
}
