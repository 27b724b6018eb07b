package org.holopage.decoders;

import java.util.OptionalDouble;
import org.holopage.api.channel.Axis;
import org.holopage.api.code.Decoder;
import org.holopage.api.input.InputException;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.decoders.hard.BitFlipping;
import org.holopage.decoders.hard.HardDecoder;
import org.osgi.service.component.annotations.Component;

/** Offers {@code bit-flipping}. */
@Component(service = Part.class)
public final class BitFlippingPart implements Part<Decoder> {
    /** The value that Wadayama and others use on regular codes of rate 1/2. */
    private static final double USUAL_THRESHOLD = -0.6;

    private static final Parameter<String> RULE = Parameter.of(
                    "rule",
                    ValueTypes.choice("plain", "gradient-descent"),
                    "Gradient descent also weighs the value that was read.")
            .orElse("plain");
    private static final Parameter<Double> THRESHOLD = Parameter.of(
                    "threshold",
                    ValueTypes.number(-1000, 0),
                    "Gradient descent at first flips every bit under this. By default −0.6.")
            .optional();

    @Override
    public Declaration<Decoder> declaration() {
        return Declaration.of(
                Kind.DECODER,
                "bit-flipping",
                "Flips the bits that their checks oppose most.",
                DecoderParameters.ITERATIONS,
                RULE,
                THRESHOLD);
    }

    @Override
    public Decoder create(Arguments arguments, Context context) {
        int iterations = arguments.get(DecoderParameters.ITERATIONS);
        if (context.channel().axis() == Axis.ERASURE) {
            throw new InputException("bit-flipping corrects wrong bits, and this channel erases them. Use peeling.");
        }
        if (arguments.get(RULE).equals("plain")) {
            if (arguments.find(THRESHOLD).isPresent()) {
                throw arguments.refuse(
                        THRESHOLD, "is for gradient descent. Give rule: gradient-descent, or leave it out.");
            }
            return new HardDecoder(matrix -> new BitFlipping(matrix, iterations, OptionalDouble.empty()));
        }
        OptionalDouble threshold = OptionalDouble.of(arguments.find(THRESHOLD).orElse(USUAL_THRESHOLD));
        return matrix -> new BitFlipping(matrix, iterations, threshold);
    }
}
