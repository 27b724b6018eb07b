package org.holopage.guessing;

import org.holopage.api.code.Outcome;
import org.holopage.api.data.SoftWord;

/** A word that the inner decoder gave up, and what has become of it since. */
public final class FailedWord {
    private final SoftWord received;
    private final SoftWord beliefs;
    private final Outcome first;
    private boolean decoded;
    private long operations;

    public FailedWord(SoftWord received, SoftWord beliefs, Outcome first) {
        this.received = received;
        this.beliefs = beliefs;
        this.first = first;
    }

    /** Returns the channel's values. */
    public SoftWord received() {
        return received;
    }

    /** Returns the result, which is the inner decoder's until it is overwritten. */
    public SoftWord beliefs() {
        return beliefs;
    }

    /** Stores a bit as certain. */
    public void settle(int bit, boolean one) {
        beliefs.set(bit, certainty(one));
    }

    public static float certainty(boolean one) {
        return one ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
    }

    /** Declares that the beliefs are now a codeword. */
    public void markDecoded() {
        decoded = true;
    }

    public boolean decoded() {
        return decoded;
    }

    /** Counts work, in visits to an edge of the graph or operations on a long. */
    public void spend(long count) {
        operations += count;
    }

    Outcome outcome(int edges) {
        long passes = (operations + edges - 1) / Math.max(1, edges);
        return new Outcome(decoded, first.iterations(), first.extraWork() + passes);
    }
}
