package org.holopage.reedsolomon.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.scheme.ClosedForm;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;

/**
 * The error rates of systematic codes that correct a word while the cost of its symbols is within a budget, and leave
 * any other word as it was read. A flagged symbol costs 1. A wrong one that is not flagged costs 2, or 1 where nothing
 * is flagged. Bits go bad independently, each by its region's law.
 *
 * <p>The law of the cost is built up one symbol at a time. It takes only sums of positive terms, so the far tail is as
 * accurate as the bulk.
 */
public final class BoundedDistance implements ClosedForm {
    /** From this share of the failed words on, miscorrections show in the BER. */
    private static final double NOTABLE_MISCORRECTIONS = 0.01;

    private final Channel channel;
    private final List<Word> words;
    private final double threshold;
    private final int slots;
    private final Map<RegionMap, Integer> slotsAlike = new LinkedHashMap<>();

    /** One of the words that lie one after another in a frame. */
    public record Word(FrameFormat format, int budget) {}

    private BoundedDistance(Channel channel, Placement placement, List<Word> words, double threshold) {
        this.channel = channel;
        this.words = words;
        this.threshold = threshold;
        slots = placement.slots();
        for (int slot = 0; slot < slots; slot++) {
            slotsAlike.merge(placement.regions(slot), 1, Integer::sum);
        }
    }

    /**
     * Returns the formula where it holds. Pixels that disturb each other go bad in clusters, which it ignores.
     *
     * @param threshold the LLR in nats under which a bit is flagged
     */
    public static Optional<DoubleFunction<ErrorRates>> of(
            Channel channel, Placement placement, List<Word> words, double threshold) {
        return channel.independentPixels()
                ? Optional.of(new BoundedDistance(channel, placement, words, threshold))
                : Optional.empty();
    }

    /**
     * Returns a sentence without its subject, if miscorrections show in the BER of a code that corrects t symbols.
     * Their share is that of all words that lie within t symbols of a codeword: Σ C(n, i)·(q − 1)^i / q^(n − k), for i
     * ≤ t.
     */
    public static Optional<String> miscorrections(FrameFormat word, int t) {
        double share = IntStream.rangeClosed(0, t)
                .mapToDouble(i ->
                        StrictMath.exp(CombinatoricsUtils.binomialCoefficientLog(word.length() / word.symbolBits(), i)
                                + i * StrictMath.log((1 << word.symbolBits()) - 1)
                                - (word.length() - word.payloadBits()) * StrictMath.log(2)))
                .sum();
        return share < NOTABLE_MISCORRECTIONS
                ? Optional.empty()
                : Optional.of("miscorrects up to about " + Math.round(100 * share)
                        + "% of the words that it cannot correct. Simulation counts the bits that this spoils, and the"
                        + " closed form does not.");
    }

    @Override
    public ErrorRates apply(double level) {
        BitProbabilities[] laws = laws(level);
        double payload =
                words.stream().mapToDouble(word -> word.format().payloadBits()).sum();
        double fer = 0;
        double ber = 0;
        for (Map.Entry<RegionMap, Integer> alike : slotsAlike.entrySet()) {
            double failed = 0;
            int start = 0;
            for (Word word : words) {
                Costs costs = costs(word, alike.getKey(), start, laws, OptionalInt.empty());
                failed += (1 - failed) * costs.spoilt[word.budget() + 1];
                ber += costs.wrongBits[word.budget() + 1] / payload * alike.getValue();
                start += word.format().length();
            }
            fer += failed * alike.getValue();
        }
        return new ErrorRates(Math.min(1, fer / slots), Math.min(1, ber / slots));
    }

    @Override
    public List<Double> regionBers(double level) {
        BitProbabilities[] laws = laws(level);
        return IntStream.range(0, laws.length)
                .mapToObj(region -> regionBer(region, laws))
                .toList();
    }

    private double regionBer(int region, BitProbabilities[] laws) {
        double wrong = 0;
        double bits = 0;
        for (Map.Entry<RegionMap, Integer> alike : slotsAlike.entrySet()) {
            int start = 0;
            for (Word word : alike.getKey().size(region) > 0 ? words : List.<Word>of()) {
                Costs costs = costs(word, alike.getKey(), start, laws, OptionalInt.of(region));
                wrong += costs.wrongBits[word.budget() + 1] * alike.getValue();
                start += word.format().length();
            }
            bits += (double) alike.getKey().size(region) * alike.getValue();
        }
        return bits == 0 ? 0 : wrong / bits;
    }

    private BitProbabilities[] laws(double level) {
        return channel.laws(level).stream()
                .map(law -> BitProbabilities.of(law, threshold))
                .toArray(BitProbabilities[]::new);
    }

    /** Counts the wrong bits of the payload, or else those of the whole word that lie in one region. */
    private Costs costs(Word word, RegionMap regions, int start, BitProbabilities[] laws, OptionalInt only) {
        FrameFormat format = word.format();
        Costs costs = new Costs(word.budget(), threshold > 0 ? 2 : 1);
        for (int first = 0; first < format.length(); first += format.symbolBits()) {
            Symbol symbol = new Symbol();
            for (int bit = first; bit < first + format.symbolBits(); bit++) {
                int region = regions.regionOf(start + bit);
                symbol.add(laws[region], region == only.orElse(region) ? 1 : 0);
            }
            costs.add(symbol, only.isPresent() || first < format.payloadBits());
        }
        return costs;
    }

    /** The probability of each state of a symbol, and for those with wrong bits, that times their mean number. */
    private static final class Symbol {
        double good = 1;
        double flaggedRight;
        double flaggedWrong;
        double flaggedWrongBits;
        double wrong;
        double wrongBits;

        void add(BitProbabilities bit, int countedAs) {
            double sureWrong = bit.wrong() - bit.flaggedWrong();
            double flagged = bit.flaggedWrong() + bit.flaggedRight();
            flaggedWrongBits +=
                    countedAs * ((flaggedWrong + flaggedRight) * bit.wrong() + (good + wrong) * bit.flaggedWrong())
                            + wrongBits * flagged;
            flaggedWrong += flaggedRight * bit.wrong() + good * bit.flaggedWrong() + wrong * flagged;
            flaggedRight = flaggedRight * (1 - bit.wrong()) + good * bit.flaggedRight();
            wrongBits = wrongBits * (1 - flagged) + countedAs * (good + wrong) * sureWrong;
            wrong = wrong * (1 - flagged) + good * sureWrong;
            good *= 1 - bit.wrong() - bit.flaggedRight();
        }
    }

    /** The law of a word's cost so far. The last entry stands for every cost over the budget. */
    private static final class Costs {
        private final int wrongCost;

        /** With the payload read right, which is no frame error whatever befalls the parity. */
        private final double[] intact;

        /** With a wrong bit in the payload. */
        private final double[] spoilt;

        /** {@link #spoilt} times the mean number of wrong payload bits. */
        private final double[] wrongBits;

        Costs(int budget, int wrongCost) {
            this.wrongCost = wrongCost;
            intact = new double[budget + 2];
            spoilt = new double[budget + 2];
            wrongBits = new double[budget + 2];
            intact[0] = 1;
        }

        void add(Symbol symbol, boolean inPayload) {
            int over = intact.length - 1;
            double flagged = symbol.flaggedRight + symbol.flaggedWrong;
            for (int cost = over; cost >= 0; cost--) {
                double wasIntact = intact[cost];
                double wasSpoilt = spoilt[cost];
                double wasBits = wrongBits[cost];
                int ifFlagged = Math.min(over, cost + 1);
                int ifWrong = Math.min(over, cost + wrongCost);
                intact[cost] *= symbol.good;
                spoilt[cost] *= symbol.good;
                wrongBits[cost] *= symbol.good;
                spoilt[ifFlagged] += wasSpoilt * flagged;
                spoilt[ifWrong] += wasSpoilt * symbol.wrong;
                wrongBits[ifFlagged] += wasBits * flagged;
                wrongBits[ifWrong] += wasBits * symbol.wrong;
                intact[ifFlagged] += wasIntact * symbol.flaggedRight;
                double[] afterError = inPayload ? spoilt : intact;
                afterError[ifFlagged] += wasIntact * symbol.flaggedWrong;
                afterError[ifWrong] += wasIntact * symbol.wrong;
                if (inPayload) {
                    wrongBits[ifFlagged] += (wasIntact + wasSpoilt) * symbol.flaggedWrongBits;
                    wrongBits[ifWrong] += (wasIntact + wasSpoilt) * symbol.wrongBits;
                }
            }
        }
    }
}
