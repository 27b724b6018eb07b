package org.holopage.decoders.soft;

import jdk.incubator.vector.VectorShape;

/** The width of this machine's vectors. It decides how work is laid out, and never a result. */
final class VectorWidth {
    /** In bytes. */
    static final int BYTES = find();

    private static final int CACHE_LINE = 64;

    private VectorWidth() {}

    private static int find() {
        try {
            return Math.min(CACHE_LINE, VectorShape.preferredShape().vectorBitSize() / Byte.SIZE);
        } catch (LinkageError noVectorApi) {
            // The scalar kernels take any width.
            return CACHE_LINE;
        }
    }
}
