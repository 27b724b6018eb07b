package org.holopage.memoryless.gaussian;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.channel.RegionLaw;

/**
 * Closed forms for ±1 signals in Gaussian noise of variance σ² = 1 / (2·10^(snrDb/10)). Given a 0, the LLR is Gaussian
 * with deviation s = 2/σ and mean s²/2.
 */
public final class GaussianLaw {
    /** In deviations of the noise. */
    private static final double REACH = 9;

    /** With LLRs that spread further, under 1e-20 of a bit is lost. */
    private static final double LOSSLESS_DEVIATION = 20;

    private GaussianLaw() {}

    /** Returns the law of a region whose Es/N0 is {@code snrDb}. */
    public static RegionLaw at(double snrDb) {
        double deviation = llrDeviation(snrDb);
        return new RegionLaw(snrDb, Erf.erfc(deviation / Math.sqrt(8)) / 2, capacity(deviation));
    }

    /** See {@link LlrLaw#histogram}. Each difference is taken in the nearer tail, where it is exact. */
    static double[] histogram(double snrDb, double[] edges) {
        double deviation = llrDeviation(Math.min(snrDb, GaussianLink.NOISELESS_DB));
        double[] zs = DoubleStream.of(edges)
                .map(edge -> (edge / deviation - deviation / 2) / Math.sqrt(2))
                .toArray();
        double[] tails = DoubleStream.of(zs).map(z -> Erf.erfc(Math.abs(z)) / 2).toArray();
        double[] bins = new double[edges.length + 1];
        for (int bin = 0; bin < bins.length; bin++) {
            double low = bin == 0 ? 0 : tails[bin - 1];
            double high = bin == edges.length ? 0 : tails[bin];
            boolean holdsMean = (bin == 0 || zs[bin - 1] < 0) && (bin == edges.length || zs[bin] >= 0);
            bins[bin] = holdsMean ? 1 - low - high : Math.abs(high - low);
        }
        return bins;
    }

    /** Returns s, in nats. */
    static double llrDeviation(double snrDb) {
        return Math.sqrt(8 * StrictMath.pow(10, snrDb / 10));
    }

    /**
     * 1 − E[log2(1 + exp(−LLR))] bits: Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error Correction Using Low-Density
     * Parity-Check Codes", eq. 16.
     */
    private static double capacity(double deviation) {
        if (deviation > LOSSLESS_DEVIATION) {
            return 1;
        }
        // The trapezoid rule converges very fast on smooth integrands that die away.
        double step = Math.min(0.5, 0.5 / deviation);
        double lostNats = 0;
        for (int i = (int) (-REACH / step); i * step < REACH; i++) {
            double llr = deviation * (deviation / 2 + i * step);
            lostNats += FastMath.exp(-i * step * i * step / 2)
                    * (Math.max(-llr, 0) + FastMath.log1p(FastMath.exp(-Math.abs(llr))));
        }
        return 1 - lostNats * step / Math.sqrt(2 * Math.PI) / Math.log(2);
    }
}
