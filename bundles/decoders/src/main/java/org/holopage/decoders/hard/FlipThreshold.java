package org.holopage.decoders.hard;

/** How many of a bit's other checks must disagree with what was read before the bit passes on the opposite. */
public interface FlipThreshold {
    /** Gallager's algorithm A. */
    FlipThreshold UNANIMOUS = (others, readWeight) -> others;

    /** What was read has one vote, and wins a tie. */
    FlipThreshold MAJORITY = (others, readWeight) -> (others + 1) / 2 + 1;

    /**
     * Gallager's algorithm B: the checks win once their margin outweighs what was read, which is the likelier choice.
     */
    FlipThreshold LIKELIEST = (others, readWeight) -> (int) Math.min(others, Math.floor((others + readWeight) / 2) + 1);

    /**
     * Returns the threshold.
     *
     * @param readWeight how many checks' votes the bit as read is worth at present: the ratio of their LLRs
     */
    int of(int others, double readWeight);

    /** Returns algorithm B with one threshold throughout. A bit with fewer other checks needs them all. */
    static FlipThreshold fixed(int threshold) {
        return (others, readWeight) -> Math.min(others, threshold);
    }
}
