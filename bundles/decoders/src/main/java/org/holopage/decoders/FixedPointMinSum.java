package org.holopage.decoders;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Parameter;
import org.holopage.decoders.fixed.FixedPointDecoding;
import org.holopage.decoders.fixed.FixedPointFormat;
import org.holopage.decoders.soft.CheckRule;

/** The decoder that {@code min-sum} gives when it is asked for a number of bits in a message. */
record FixedPointMinSum(Arguments arguments, int messageBits, Function<ParityCheckMatrix, CheckRule.MinSum> rule)
        implements Decoder {
    static final Parameter<Integer> MESSAGE_BITS = Parameter.of(
                    "message_bits",
                    ValueTypes.integer(4, 8),
                    "Fixed point, as in hardware: the bits of a message, with its sign.")
            .optional();
    static final Parameter<Integer> POSTERIOR_BITS = Parameter.of(
                    "posterior_bits",
                    ValueTypes.integer(4, 16),
                    "Fixed point: the bits of a posterior. By default 4 more than a message's.")
            .optional();
    static final Parameter<Double> STEP = Parameter.of(
                    "step",
                    ValueTypes.number(1e-6, 1e6),
                    "Fixed point: the nats in one unit. By default 2^(4 − message_bits).")
            .optional();
    static final Parameter<String> ROUNDING = Parameter.of(
                    "rounding",
                    ValueTypes.choice("nearest", "down"),
                    "Fixed point: how a scaled magnitude is rounded. By default nearest.")
            .optional();

    FixedPointMinSum {
        if (arguments.find(POSTERIOR_BITS).orElse(messageBits) < messageBits) {
            throw arguments.refuse(POSTERIOR_BITS, "is too few to hold a message. Give at least " + messageBits + ".");
        }
    }

    private FixedPointFormat format(ParityCheckMatrix matrix) {
        double step = arguments.find(STEP).orElse(Math.scalb(1.0, 4 - messageBits));
        CheckRule.MinSum real = rule.apply(matrix);
        return new FixedPointFormat(
                messageBits,
                arguments.find(POSTERIOR_BITS).orElse(messageBits + 4),
                step,
                real.wholeScale(),
                (int) Math.round(real.offset() / step),
                arguments.find(ROUNDING).equals(Optional.of("down")));
    }

    @Override
    public List<String> notes(ParityCheckMatrix matrix) {
        FixedPointFormat format = format(matrix);
        return List.of(NamedDecoder.opening(arguments)
                + String.format(
                        Locale.ROOT,
                        "min-sum in fixed point: messages of %d bits, posteriors of %d, steps of %s nats, scale"
                                + " %d/256 rounded %s, and an offset of %d steps.",
                        messageBits,
                        format.posteriorBits(),
                        format.step(),
                        format.scale(),
                        format.roundsDown() ? "down" : "to nearest",
                        format.offset()));
    }

    @Override
    public Decoding open(ParityCheckMatrix matrix) {
        return new FixedPointDecoding(
                matrix,
                arguments.get(DecoderParameters.SCHEDULE),
                arguments.get(DecoderParameters.ITERATIONS),
                format(matrix));
    }
}
