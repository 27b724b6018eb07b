package org.holopage.reedsolomon;

import java.util.OptionalInt;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.api.input.ValueType;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Parameter;
import org.holopage.reedsolomon.codec.GaloisField;

/** The parameters of both Reed-Solomon schemes. */
final class ReedSolomonParameters {
    static final int MAX_SYMBOL_BITS = 12;

    private static final int MAX_LENGTH = (1 << MAX_SYMBOL_BITS) - 1;

    static final ValueType<OptionalInt> NUMBER_OR_BEST = new NumberOrBest();
    static final Parameter<Integer> N = Parameter.of("n", ValueTypes.integer(3, MAX_LENGTH), "Symbols in a word")
            .orElse(255);
    static final Parameter<Integer> SYMBOL_BITS = Parameter.of(
                    "symbol_bits",
                    ValueTypes.integer(GaloisField.MIN_BITS, MAX_SYMBOL_BITS),
                    "Bits in a symbol; by default the fewest that allow n symbols")
            .optional();
    static final Parameter<Double> ERASE_BELOW = Parameter.of(
                    "erase_below",
                    ValueTypes.number(0, 20),
                    "A symbol is erased if the LLR of one of its pixels is nearer to 0 than this, in nats")
            .orElse(0);

    /** Reads "best" as no number. */
    private static final class NumberOrBest implements ValueType<OptionalInt> {
        private final ValueType<Integer> number = ValueTypes.integer(1, MAX_LENGTH - 1);

        @Override
        public String description() {
            return number.description() + ", or best";
        }

        @Override
        public OptionalInt read(Setting setting) {
            if (setting instanceof Setting.Scalar word && Names.key(word.text()).equals("best")) {
                return OptionalInt.empty();
            }
            try {
                return OptionalInt.of(number.read(setting));
            } catch (InputException e) {
                throw refusal(setting);
            }
        }
    }

    private ReedSolomonParameters() {}

    static int symbolBits(Arguments arguments) {
        int n = arguments.get(N);
        int fewest = GaloisField.bitsFor(n);
        int bits = arguments.find(SYMBOL_BITS).orElse(fewest);
        if (bits < fewest) {
            throw arguments.refuse(
                    N,
                    "is " + n + ", but symbols of " + bits + " bits can tell only " + ((1 << bits) - 1)
                            + " positions apart. Lower n, or give symbol_bits: " + fewest + ".");
        }
        return bits;
    }

    static double eraseBelow(Arguments arguments, Channel channel) {
        double threshold = arguments.get(ERASE_BELOW);
        if (threshold > 0 && channel.axis() != Axis.SNR_DB) {
            throw arguments.refuse(ERASE_BELOW, "needs soft values, and this channel gives none. Leave it out.");
        }
        return threshold;
    }

    /** Refuses a k of best where nothing can tell which is. */
    static void requireFormula(Arguments arguments, Parameter<?> k, Channel channel) {
        if (!channel.independentPixels()) {
            throw arguments.refuse(
                    k,
                    "is best, but no formula ranks the codes on a channel whose pixels are not independent."
                            + " Give k yourself, or try several with each: {k: [...]}.");
        }
    }
}
