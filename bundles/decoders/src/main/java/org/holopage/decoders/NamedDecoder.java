package org.holopage.decoders;

import java.util.List;
import java.util.function.Function;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.input.Names;
import org.holopage.api.part.Arguments;
import org.holopage.decoders.DecoderParameters.Arithmetic;

/**
 * A soft decoder that says what it is, since its defaults decide where a curve lies.
 *
 * @param rule describes the check rule for a matrix
 */
record NamedDecoder(
        Decoder decoder, Arguments arguments, Arithmetic arithmetic, Function<ParityCheckMatrix, String> rule)
        implements Decoder {

    @Override
    public Precision precision() {
        return decoder.precision();
    }

    /** Returns the words before the check rule. */
    static String opening(Arguments arguments) {
        return "Decoded by at most " + arguments.get(DecoderParameters.ITERATIONS) + " "
                + Names.key(arguments.get(DecoderParameters.SCHEDULE).name()) + " iterations of ";
    }

    @Override
    public List<String> notes(ParityCheckMatrix matrix) {
        String decoded = opening(arguments) + rule.apply(matrix);
        String cap = "The cap of %s nats on its messages can raise an error floor. 'precision: double' has none.";
        return switch (arithmetic) {
            case BYTE -> List.of(decoded + " in 8 bits.", cap.formatted("7.75"));
            case FLOAT -> List.of(decoded + " in float.", cap.formatted("14.6"));
            case DOUBLE -> List.of(decoded + " in double.");
        };
    }

    @Override
    public void checkLimits(ParityCheckMatrix matrix) {
        decoder.checkLimits(matrix);
    }

    @Override
    public Decoding open(ParityCheckMatrix matrix) {
        return decoder.open(matrix);
    }
}
