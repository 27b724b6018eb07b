package org.holopage.decoders;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.holopage.api.channel.Axis;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.decoders.DecoderParameters.Arithmetic;
import org.holopage.decoders.soft.CheckRule;
import org.holopage.decoders.soft.Schedule;
import org.holopage.decoders.soft.SoftDecoder;
import org.holopage.decoders.soft.bytes.ByteKernel;
import org.holopage.decoders.soft.plain.PlainDecoding;
import org.holopage.decoders.soft.plain.PlainRule;
import org.osgi.service.component.annotations.Component;

/** Offers {@code min-sum}. */
@Component(service = Part.class)
public final class MinSumPart implements Part<Decoder> {
    private static final Parameter<String> PRECISION = Parameter.of(
                    "precision",
                    ValueTypes.scalar(
                            "8, float or double, or 4 to 7",
                            text -> Optional.of(text.strip())
                                    .filter(word -> isFewBits(word)
                                            || DecoderParameters.arithmetic(word)
                                                    .isPresent())),
                    "8 is the fastest, and double never saturates. 4 to 7 are short for that many message_bits.")
            .orElse(8);
    private static final Parameter<Double> SCALE = Parameter.of(
                    "scale",
                    ValueTypes.number(0.01, 1),
                    "Normalised min-sum: the factor on each message. 1 gives plain min-sum.")
            .optional();
    private static final Parameter<Double> OFFSET = Parameter.of(
                    "offset",
                    ValueTypes.number(0, 4),
                    "Offset min-sum: nats off each message. With neither, a scale is chosen to suit the code.")
            .optional();

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "min-sum",
                "Each check passes on its smallest magnitude, scaled or offset.",
                DecoderParameters.ITERATIONS,
                DecoderParameters.SCHEDULE,
                PRECISION,
                SCALE,
                OFFSET,
                FixedPointMinSum.MESSAGE_BITS,
                FixedPointMinSum.POSTERIOR_BITS,
                FixedPointMinSum.STEP,
                FixedPointMinSum.ROUNDING);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        int iterations = arguments.get(DecoderParameters.ITERATIONS);
        Schedule schedule = arguments.get(DecoderParameters.SCHEDULE);
        Function<ParityCheckMatrix, CheckRule.MinSum> rule =
                rule(arguments, context.channel().axis());
        Optional<Integer> messageBits = messageBits(arguments);
        if (messageBits.isPresent()) {
            return new FixedPointMinSum(arguments, messageBits.get(), rule);
        }
        boolean bytes = isBytes(arguments);
        Decoder decoder = bytes
                ? new SoftDecoder(
                        Precision.BYTE,
                        schedule,
                        iterations,
                        layout -> ByteKernel.fastest(layout, rule.apply(layout.matrix())))
                : matrix -> new PlainDecoding(matrix, schedule, iterations, PlainRule.minSum(rule.apply(matrix)));
        return new NamedDecoder(
                decoder,
                arguments,
                bytes ? Arithmetic.BYTE : Arithmetic.DOUBLE,
                matrix -> text(bytes ? rule.apply(matrix).inBytes() : rule.apply(matrix)));
    }

    private static boolean isFewBits(String precision) {
        return precision.matches("[4-7]");
    }

    private static boolean isBytes(Arguments arguments) {
        return DecoderParameters.arithmetic(arguments.get(PRECISION)).equals(Optional.of(Arithmetic.BYTE));
    }

    /** Returns the bits of a message, if fixed point is asked for. */
    private static Optional<Integer> messageBits(Arguments arguments) {
        Optional<Integer> implied = Optional.of(arguments.get(PRECISION))
                .filter(MinSumPart::isFewBits)
                .map(Integer::parseInt);
        Optional<Integer> bits = arguments.find(FixedPointMinSum.MESSAGE_BITS).or(() -> implied);
        if (bits.isPresent() && !bits.equals(implied) && !isBytes(arguments)) {
            throw arguments.refuse(PRECISION, "contradicts message_bits. Leave out one of them.");
        }
        for (Parameter<?> fixedOnly :
                List.of(FixedPointMinSum.POSTERIOR_BITS, FixedPointMinSum.STEP, FixedPointMinSum.ROUNDING)) {
            if (bits.isEmpty() && arguments.find(fixedOnly).isPresent()) {
                throw arguments.refuse(fixedOnly, "is for fixed point. Give message_bits too, or leave it out.");
            }
        }
        return bits;
    }

    private static String text(CheckRule.MinSum rule) {
        return String.format(Locale.ROOT, "min-sum (scale %.3f, offset %.3f)", rule.scale(), rule.offset());
    }

    private static Function<ParityCheckMatrix, CheckRule.MinSum> rule(Arguments arguments, Axis axis) {
        Optional<Double> scale = arguments.find(SCALE);
        Optional<Double> offset = arguments.find(OFFSET);
        if (scale.isPresent() || offset.isPresent()) {
            return matrix -> new CheckRule.MinSum(scale.orElse(1.0), offset.orElse(0.0));
        }
        return axis == Axis.ERASURE ? matrix -> CheckRule.MinSum.PLAIN : CheckRule.MinSum::suiting;
    }
}
