package org.holopage.decoders.soft;

import java.util.Optional;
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
 * @param vectorBytes the width to lay out for. A vector kernel needs the machine's own
 */
public record SoftDecoder(
        Precision precision, Schedule schedule, int iterations, Function<BeliefLayout, Kernel> kernels, int vectorBytes)
        implements Decoder {
    /** Across frames, one array holds a value for each edge and lane. */
    private static final int MAX_VALUES = Integer.MAX_VALUE / 2;

    public SoftDecoder(Precision precision, Schedule schedule, int iterations, Function<BeliefLayout, Kernel> kernels) {
        this(precision, schedule, iterations, kernels, VectorWidth.BYTES);
    }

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
            CirculantLayout layout = circulants(matrix, matrix.circulantSize());
            Kernel kernel = kernels.apply(layout.beliefs);
            return new WithinFrame(layout, kernel, AbsentEdge.none(kernel), iterations);
        }
        Optional<IraForm> form =
                schedule == Schedule.LAYERED ? IraForm.find(matrix, lineLanes() / 2 + 1) : Optional.empty();
        return form.map(this::reordered).orElseGet(() -> acrossFrames(matrix));
    }

    private Decoding reordered(IraForm form) {
        CirculantLayout layout = circulants(form.quasiCyclic(), form.size());
        Kernel kernel = kernels.apply(layout.beliefs);
        return new ReorderedParity(
                form, precision, new WithinFrame(layout, kernel, AbsentEdge.ofLastBit(layout, kernel), iterations));
    }

    private CirculantLayout circulants(ParityCheckMatrix matrix, int size) {
        return new CirculantLayout(matrix, size, values(vectorBytes), values(BeliefLayout.ALIGNMENT_BYTES));
    }

    Decoding acrossFrames(ParityCheckMatrix matrix) {
        BeliefLayout layout =
                BeliefLayout.acrossFrames(matrix, values(vectorBytes), values(BeliefLayout.ALIGNMENT_BYTES), schedule);
        return new AcrossFrames(layout, kernels.apply(layout), iterations);
    }

    private boolean decodesWithinFrame(ParityCheckMatrix matrix) {
        return schedule == Schedule.LAYERED && matrix.circulantSize() > lineLanes() / 2;
    }

    /** One cache line of values, whatever the machine's vector width. */
    private int lineLanes() {
        return values(64);
    }

    private int values(int bytes) {
        return precision == Precision.BYTE ? bytes : bytes / Float.BYTES;
    }
}
