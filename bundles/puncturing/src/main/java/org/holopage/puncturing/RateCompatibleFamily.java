package org.holopage.puncturing;

import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.ensembles.evolution.Profile;
import org.holopage.ldpc.LdpcScheme;

/**
 * The codes that one pattern makes of a mother. The columns that splitting added go first, last cut first, so the
 * family of a split code passes through the original, and goes on as the original's does.
 */
final class RateCompatibleFamily {
    /** Stands for the puncturing threshold of a mother that has none, as a share of its redundancy. */
    private static final double USUAL_EFFICIENCY = 0.9;

    private final LdpcScheme scheme;
    private final Code mother;
    private final Code original;
    private final Pattern pattern;
    private final long seed;
    private final Profile profile;
    private final PuncturingFractions fractions;
    private final double threshold;

    /** How the punctured columns are chosen. */
    enum Pattern {
        RANDOM,
        DESIGNED
    }

    /** A matrix and which of its columns are not sent. */
    record Member(ParityCheckMatrix matrix, Bits punctured, List<String> notes) implements Code {}

    RateCompatibleFamily(LdpcScheme scheme, Pattern pattern, long seed) {
        this.scheme = scheme;
        this.pattern = pattern;
        this.seed = seed;
        mother = scheme.code().orElseThrow();
        original = mother instanceof SplitCode split ? split.original() : mother;
        if (pattern == Pattern.DESIGNED) {
            ColumnSelector.checkLimits(original.matrix());
        }
        profile = Profile.of(original, List.of(1.0));
        fractions = new PuncturingFractions(
                profile, pattern == Pattern.DESIGNED ? FractionProgram.solve(profile) : List.of());
        threshold = fractions.threshold();
    }

    /** Returns the degrees of the mother, before any splitting. */
    Profile profile() {
        return profile;
    }

    boolean isRandom() {
        return pattern == Pattern.RANDOM;
    }

    int payload() {
        return scheme.format().payloadBits();
    }

    /** Returns the number of bits that the mother sends. */
    int longest() {
        return scheme.format().length();
    }

    /** Returns the number of bits to send for a rate, but no more than the mother has. */
    int lengthAt(double rate) {
        return (int) Math.min(longest(), Math.round(payload() / rate));
    }

    /** Returns the rate of the mother before any splitting: the design rate of an ensemble, else the true one. */
    double originalRate() {
        return original.ensemble().map(Ensemble::rate).orElseGet(() -> (double) payload() / (longest() - added()));
    }

    /** Returns the share of the mother's bits that can be punctured, or NaN if that is not known. */
    double puncturingThreshold() {
        return added() == 0 ? threshold : 1 - (1 - threshold) * (longest() - added()) / longest();
    }

    /** Eq. 16. It is NaN if it is not known. */
    double cutoffRate() {
        return originalRate() / (1 - threshold);
    }

    /** Returns a one for each of the mother's columns that is left out to send so many bits. */
    Bits punctured(int length) {
        int count = longest() - length;
        ColumnSelector selector = new ColumnSelector(original, fractions, seed);
        Bits own = pattern == Pattern.RANDOM
                ? selector.atRandom(count - added())
                : selector.recoveredEarly(
                        count - added(), Double.isNaN(threshold) ? USUAL_EFFICIENCY * (1 - originalRate()) : threshold);
        Bits all = new Bits(mother.matrix().length());
        own.copyTo(0, all, 0, own.length());
        IntStream.range(all.length() - Math.min(count, added()), all.length()).forEach(all::flip);
        return all;
    }

    /** Returns a code with the degrees of the member that sends so many bits, without the work of placing them. */
    Member typical(int length) {
        return merged(
                length,
                new ColumnSelector(original, fractions, seed).atRandom(longest() - length - added()),
                List.of());
    }

    /**
     * Describes a member without the cuts whose columns it leaves out. It sends the same words, and density evolution
     * would not see that the halves of a check belong together.
     */
    Member merged(int length, Bits punctured, List<String> notes) {
        int cuts = Math.max(0, added() - (longest() - length));
        ParityCheckMatrix matrix = cuts == 0 ? original.matrix() : SplitCode.split(original.matrix(), cuts);
        Bits kept = new Bits(matrix.length());
        punctured.copyTo(0, kept, 0, original.matrix().length());
        return new Member(matrix, kept, notes);
    }

    private int added() {
        return mother.matrix().length() - original.matrix().length();
    }
}
