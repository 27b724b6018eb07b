package org.holopage.decoders.soft;

import java.util.function.Function;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.input.InputException;

/**
 * A message-passing decoder. It lays the work across vector lanes in one of two ways, which give the same results.
 *
 * @param kernels makes the kernel for a layout
 */
public record SoftDecoder(
        Precision precision, Schedule schedule, int iterations, Function<BeliefLayout, Kernel> kernels)
        implements Decoder {
    /** Across frames, one array holds a value for each edge and lane. */
    private static final int MAX_VALUES = Integer.MAX_VALUE / 2;

    @Override
    public void checkLimits(ParityCheckMatrix matrix) {
        int most = MAX_VALUES / lineLanes() - 1;
        if (Math.max(matrix.edges(), matrix.length()) > most && !decodesWithinFrame(matrix)) {
            throw new InputException("a matrix with " + matrix.edges() + " ones is past this decoder's limit of " + most
                    + ". Use a shorter code, or a quasi-cyclic one and the layered schedule.");
        }
    }

    @Override
    public Decoding open(ParityCheckMatrix matrix) {
        checkLimits(matrix);
        if (decodesWithinFrame(matrix)) {
            BeliefLayout layout = BeliefLayout.withinFrame(matrix, matrix.circulantSize(), lineLanes());
            return new WithinFrame(layout, kernels.apply(layout), iterations);
        }
        BeliefLayout layout = BeliefLayout.acrossFrames(matrix, lineLanes(), schedule);
        return new AcrossFrames(layout, kernels.apply(layout), iterations);
    }

    private boolean decodesWithinFrame(ParityCheckMatrix matrix) {
        return schedule == Schedule.LAYERED && matrix.circulantSize() > lineLanes() / 2;
    }

    /** One cache line of values, whatever the machine's vector width. */
    private int lineLanes() {
        return precision == Precision.BYTE ? 64 : 16;
    }
}
