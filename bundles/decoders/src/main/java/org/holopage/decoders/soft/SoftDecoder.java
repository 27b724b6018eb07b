package org.holopage.decoders.soft;

import java.util.function.Function;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;

/**
 * A message-passing decoder. It lays the work across vector lanes in one of two ways, which give the same results.
 *
 * @param kernels makes the kernel for a layout
 */
public record SoftDecoder(
        Precision precision, Schedule schedule, int iterations, Function<BeliefLayout, Kernel> kernels)
        implements Decoder {
    @Override
    public Decoding open(ParityCheckMatrix matrix) {
        // One cache line of values, whatever the machine's vector width.
        int lineLanes = precision == Precision.BYTE ? 64 : 16;
        int circulant = schedule == Schedule.LAYERED ? matrix.circulantSize() : 1;
        if (circulant > lineLanes / 2) {
            BeliefLayout layout = BeliefLayout.withinFrame(matrix, circulant, lineLanes);
            return new WithinFrame(layout, kernels.apply(layout), iterations);
        }
        BeliefLayout layout = BeliefLayout.acrossFrames(matrix, lineLanes, schedule);
        return new AcrossFrames(layout, kernels.apply(layout), iterations);
    }
}
