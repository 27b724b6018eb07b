package org.holopage.reedsolomon.analysis;

import org.apache.commons.math3.special.Erf;
import org.holopage.api.channel.RegionLaw;

/**
 * What may befall one bit.
 *
 * @param wrong the probability that it is read wrong
 * @param flaggedWrong that it is wrong and flagged as unreliable
 * @param flaggedRight that it is right but flagged
 */
record BitProbabilities(double wrong, double flaggedWrong, double flaggedRight) {

    /**
     * Returns the law where bits are flagged if their LLR is nearer to 0 than a threshold in nats. Unless the region
     * says otherwise, its LLR is Gaussian, with mean 4·Es/N0 and twice that variance.
     */
    static BitProbabilities of(RegionLaw region, double threshold) {
        double wrong = region.rawBer();
        if (threshold == 0) {
            return new BitProbabilities(wrong, 0, 0);
        }
        if (region.llr().isPresent()) {
            double[] bins = region.llr().get().histogram(new double[] {-threshold, 0, threshold});
            return new BitProbabilities(bins[0] + bins[1], bins[1], bins[2]);
        }
        double mean = 4 * StrictMath.pow(10, region.level() / 10);
        double scale = 2 * Math.sqrt(mean);
        return new BitProbabilities(
                wrong,
                wrong - Erf.erfc((mean + threshold) / scale) / 2,
                Erf.erfc((mean - threshold) / scale) / 2 - wrong);
    }
}
