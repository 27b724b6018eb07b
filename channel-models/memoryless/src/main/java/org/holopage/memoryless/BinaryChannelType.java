package org.holopage.memoryless;

import org.holopage.api.channel.Axis;

/** What a binary channel does to a bit that it hits, with probability p. */
enum BinaryChannelType {
    SYMMETRIC(Axis.CROSSOVER, 0.5) {
        /**
         * 1 − H(p), which is eq. 16 of Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error Correction Using Low-Density
         * Parity-Check Codes", for LLRs of ±ln((1 − p) / p).
         */
        @Override
        double capacity(double p) {
            return p == 0 ? 1 : 1 + (p * Math.log(p) + (1 - p) * Math.log1p(-p)) / Math.log(2);
        }

        /** At p = 1/2 the ratio is 0, which would mean erased. A trace of it keeps the bit as read. */
        @Override
        float intact(double p) {
            return (float) Math.max(1e-6, StrictMath.log((1 - p) / p));
        }

        @Override
        float hit(double p) {
            return -intact(p);
        }
    },
    ERASURE(Axis.ERASURE, 1) {
        @Override
        double capacity(double p) {
            return 1 - p;
        }

        @Override
        float intact(double p) {
            return Float.POSITIVE_INFINITY;
        }

        @Override
        float hit(double p) {
            return 0;
        }
    };

    final Axis axis;
    /** The probability at which the channel carries nothing. */
    final double worst;

    BinaryChannelType(Axis axis, double worst) {
        this.axis = axis;
        this.worst = worst;
    }

    /** Returns the capacity in bits per use. */
    abstract double capacity(double p);

    /** Returns the LLR of a 0 that was not hit. */
    abstract float intact(double p);

    /** Returns the LLR of a 0 that was hit. */
    abstract float hit(double p);
}
