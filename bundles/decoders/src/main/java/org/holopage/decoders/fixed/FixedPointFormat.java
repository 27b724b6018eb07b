package org.holopage.decoders.fixed;

/**
 * The arithmetic of a hardware decoder. Values are whole steps, and each range is symmetric about 0.
 *
 * @param step in nats
 * @param scale in 256ths
 * @param offset in steps
 * @param roundsDown whether a scaled magnitude is cut, and not rounded half up
 */
public record FixedPointFormat(
        int messageBits, int posteriorBits, double step, int scale, int offset, boolean roundsDown) {
    public int largestMessage() {
        return (1 << (messageBits - 1)) - 1;
    }

    int largestPosterior() {
        return (1 << (posteriorBits - 1)) - 1;
    }

    /** Rounds an LLR in nats to the nearest step, with halves away from 0, and saturates it as a message. */
    int quantise(float llr) {
        int magnitude = (int) Math.min(largestMessage(), Math.floor(Math.abs(llr) / step + 0.5));
        return llr < 0 ? -magnitude : magnitude;
    }

    /** Returns the magnitude that a check sends, given the smallest on its other edges. */
    int corrected(int magnitude) {
        return Math.max(0, ((magnitude * scale + (roundsDown ? 0 : 128)) >> 8) - offset);
    }
}
