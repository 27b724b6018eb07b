package org.holopage.app.frames;

import java.awt.Shape;
import java.io.InputStream;
import java.util.Arrays;
import org.holopage.api.input.InputException;
import org.holopage.api.input.NpyArray;
import org.holopage.api.input.Origin;

/** The rows of a NumPy array. */
final class NpyFrames extends FrameReader {
    /** An array that is stored by columns cannot be streamed, and is held up to this size. */
    private static final int MAX_HELD = 1 << 24;

    private final NpyArray array;
    private final long rows;
    private final float[] held;
    private long row;

    NpyFrames(InputStream in, Shape shape, String source) {
        super(shape, source);
        Origin file = new Origin(source, 0);
        array = new NpyArray(in, file);
        if (!array.hasNumbers(1) && !array.hasNumbers(2)) {
            throw array.refuse("Save real numbers, with a row for each frame.");
        }
        if (!shape.bits() && !array.isSigned()) {
            throw array.refuse("That type has no sign, which an LLR needs. Save floats or signed integers.");
        }
        long columns = array.shape().get(array.shape().size() - 1);
        if (columns != shape.length()) {
            throw shape.wrongLength(file, columns);
        }
        rows = array.hasNumbers(1) ? 1 : array.shape().get(0);
        boolean streams = rows == 1 || !array.byColumns();
        if (!streams && rows > MAX_HELD / columns) {
            throw new InputException(
                    file,
                    "is stored by columns, and so is past the limit of " + MAX_HELD
                            + " values. Save it after numpy.ascontiguousarray.");
        }
        held = new float[streams ? 0 : (int) (rows * columns)];
        for (int i = 0; i < held.length; i++) {
            held[i] = (float) array.next();
        }
    }

    @Override
    boolean read(double[] values) {
        if (row == rows) {
            return false;
        }
        Arrays.setAll(values, column -> held.length > 0 ? held[(int) (column * rows + row)] : array.next());
        row++;
        return true;
    }

    @Override
    public Origin origin() {
        return new Origin(source + ", row " + row, 0);
    }
}
