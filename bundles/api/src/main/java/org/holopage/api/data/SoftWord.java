package org.holopage.api.data;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A mutable row of log-likelihood ratios, ln(P(0) / P(1)), in nats. A positive value means bit 0, and exactly 0 means
 * erased. A value that is not 0 is never rounded to 0, so that both precisions give the same hard decisions.
 */
public final class SoftWord {
    /** A byte b stands for the ratio b / STEPS_PER_NAT. */
    public static final int STEPS_PER_NAT = 4;

    /** The largest magnitude of a byte, so that every value can be negated. */
    public static final int MAX_STEPS = 127;

    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final Slicer SLICER = VectorPath.choose("decisions", () -> SlicerVectorKernel.create(), Slicer::new);

    private final int length;
    private final Precision precision;
    private final byte[] bytes;
    private final float[] floats;

    public SoftWord(int length, Precision precision) {
        int padded = (length + 63) & ~63;
        this.length = length;
        this.precision = precision;
        this.bytes = new byte[precision == Precision.BYTE ? padded : 0];
        this.floats = new float[precision == Precision.FLOAT ? padded : 0];
    }

    public int length() {
        return length;
    }

    public Precision precision() {
        return precision;
    }

    /** Returns the storage of a byte word. It is padded to a multiple of 64, and the padding may hold anything. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the storage of a float word, padded like {@link #bytes}. Values may be infinite, but never NaN. */
    public float[] floats() {
        return floats;
    }

    public float get(int index) {
        return precision == Precision.BYTE ? bytes[index] / (float) STEPS_PER_NAT : floats[index];
    }

    public void set(int index, float llr) {
        if (precision == Precision.BYTE) {
            bytes[index] = quantise(llr);
        } else {
            floats[index] = llr;
        }
    }

    /** Rounds a ratio to the nearest step, ties to even, keeping its sign. */
    public static byte quantise(float llr) {
        int steps = (int) Math.rint(Math.min(Math.max(Math.abs(llr) * STEPS_PER_NAT, 1), MAX_STEPS));
        return (byte) (llr > 0 ? steps : llr < 0 ? -steps : 0);
    }

    /** Copies {@code count} values into another word, of either precision. */
    public void copyTo(int from, SoftWord target, int to, int count) {
        if (precision != target.precision) {
            for (int i = 0; i < count; i++) {
                target.set(to + i, get(from + i));
            }
        } else if (precision == Precision.BYTE) {
            System.arraycopy(bytes, from, target.bytes, to, count);
        } else {
            System.arraycopy(floats, from, target.floats, to, count);
        }
    }

    /** Copies the values at some indices into another word, of either precision, in a row from {@code to} on. */
    public void gather(int[] indices, SoftWord target, int to) {
        if (precision != target.precision) {
            for (int i = 0; i < indices.length; i++) {
                target.set(to + i, get(indices[i]));
            }
        } else if (precision == Precision.BYTE) {
            for (int i = 0; i < indices.length; i++) {
                target.bytes[to + i] = bytes[indices[i]];
            }
        } else {
            for (int i = 0; i < indices.length; i++) {
                target.floats[to + i] = floats[indices[i]];
            }
        }
    }

    /** Sets each value from a decision of the same length: to a magnitude in nats, or to 0 where it is erased. */
    public void assume(Decision decision, float nats) {
        if (precision == Precision.BYTE) {
            long zeros = (quantise(nats) & 0xffL) * EACH_BYTE;
            long change = zeros ^ ((quantise(-nats) & 0xffL) * EACH_BYTE);
            for (int i = 0; i < length; i += Long.BYTES) {
                EIGHT_BYTES.set(
                        bytes, i, (zeros ^ (change & spread(decision.bits(), i))) & ~spread(decision.erased(), i));
            }
        } else {
            for (int i = 0; i < length; i++) {
                floats[i] = decision.erased().get(i)
                        ? 0
                        : nats * (1 - 2 * decision.bits().read(i, 1));
            }
        }
    }

    /** Turns each of eight bits into a byte of its copies. */
    private static long spread(Bits bits, int from) {
        long own = (bits.read(from, Long.BYTES) * EACH_BYTE) & 0x8040201008040201L;
        return ((own + 0x7f * EACH_BYTE) >>> 7 & EACH_BYTE) * 0xff;
    }

    /** Writes the hard decisions into a row of the same length. */
    public void decide(Decision decision) {
        if (precision == Precision.BYTE) {
            SLICER.slice(bytes, decision.bits().words(), decision.erased().words());
        } else {
            SLICER.slice(floats, decision.bits().words(), decision.erased().words());
        }
        decision.bits().trim();
        decision.erased().trim();
    }
}
