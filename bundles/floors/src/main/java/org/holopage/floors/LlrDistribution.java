package org.holopage.floors;

import org.holopage.api.channel.Axis;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.data.RandomStream;

/**
 * The law p(L) of a region's LLR, in nats and for a sent 0, with its exponential tilts q(L) = p(L)·e^(−sL) / M(s). A
 * tilt of s = 1/2 makes a bit as likely wrong as right, and one of 1 is the law of a sent 1.
 */
sealed interface LlrDistribution {
    static LlrDistribution of(Axis axis, RegionLaw law) {
        // A region without errors gets a few, so that every logarithm is finite.
        double probability = Math.max(law.level(), 1e-100);
        return switch (axis) {
            case SNR_DB -> new Gaussian(4 * StrictMath.pow(10, law.level() / 10));
            case CROSSOVER -> new Flips(probability, StrictMath.log((1 - probability) / probability));
            case ERASURE -> new Erasures(StrictMath.log(probability));
        };
    }

    /** Returns ln M(s). */
    double logMoment(double tilt);

    /** Draws from a tilted law. */
    float draw(double tilt, RandomStream random);

    /** Returns the true LLR behind one that may have been clamped. */
    float unclamped(float llr);

    /** Returns −ln of the Bhattacharyya parameter. A codeword is mistaken with about e^−(the sum over its bits). */
    default double strength() {
        return -logMoment(0.5);
    }

    /** LLRs whose variance is twice their mean. */
    record Gaussian(double mean) implements LlrDistribution {
        @Override
        public double logMoment(double tilt) {
            return -mean * tilt * (1 - tilt);
        }

        @Override
        public float draw(double tilt, RandomStream random) {
            double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
            double normal = radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
            return (float) (mean * (1 - 2 * tilt) + Math.sqrt(2 * mean) * normal);
        }

        @Override
        public float unclamped(float llr) {
            return llr;
        }
    }

    /** LLRs of one magnitude. */
    record Flips(double crossover, double magnitude) implements LlrDistribution {
        @Override
        public double logMoment(double tilt) {
            return StrictMath.log(flipped(tilt) + (1 - crossover) * StrictMath.exp(-tilt * magnitude));
        }

        @Override
        public float draw(double tilt, RandomStream random) {
            boolean flips = random.nextDouble() < flipped(tilt) / StrictMath.exp(logMoment(tilt));
            return (float) (flips ? -magnitude : magnitude);
        }

        @Override
        public float unclamped(float llr) {
            return Math.signum(llr) * (float) magnitude;
        }

        private double flipped(double tilt) {
            return crossover * StrictMath.exp(tilt * magnitude);
        }
    }

    /** LLRs that are 0 or infinite, so that any tilt erases the bit. */
    record Erasures(double logErasure) implements LlrDistribution {
        @Override
        public double logMoment(double tilt) {
            return logErasure;
        }

        @Override
        public float draw(double tilt, RandomStream random) {
            return 0;
        }

        @Override
        public float unclamped(float llr) {
            return llr == 0 ? 0 : Float.POSITIVE_INFINITY;
        }
    }
}
