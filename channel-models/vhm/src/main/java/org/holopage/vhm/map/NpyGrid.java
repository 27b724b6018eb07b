package org.holopage.vhm.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.holopage.api.input.InputException;
import org.holopage.api.input.NpyArray;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;

/** Reads a two-dimensional array of numbers from a .npy file. */
final class NpyGrid {
    private NpyGrid() {}

    /** Tells whether a file has this format. One that cannot be read is left for the text reader to refuse. */
    static boolean isOne(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return NpyArray.starts(in.readNBytes(NpyArray.HEADER_BYTES));
        } catch (IOException e) {
            return false;
        }
    }

    static Grid read(Path file) {
        Origin origin = new Origin(file.toString(), 0);
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > Grid.MAX_BYTES) {
                throw new InputException(
                        origin, "is larger than the limit of " + Grid.MAX_BYTES + " bytes. Save a coarser map.");
            }
            return grid(new NpyArray(in, origin), origin);
        } catch (IOException e) {
            throw TextFile.unreadable(origin, e);
        }
    }

    private static Grid grid(NpyArray array, Origin origin) {
        if (!array.hasNumbers(2) || array.shape().contains(0L)) {
            throw array.refuse("Save a two-dimensional array of real numbers.");
        }
        int rows = (int) Math.min(array.shape().get(0), Integer.MAX_VALUE);
        int columns = (int) Math.min(array.shape().get(1), Integer.MAX_VALUE);
        Grid.checkSize((long) rows * columns, origin);
        boolean byColumns = array.byColumns();
        double[] values = new double[rows * columns];
        for (int i = 0; i < values.length; i++) {
            values[byColumns ? i % rows * columns + i / rows : i] = array.next();
        }
        return new Grid(columns, values, "", row -> origin);
    }
}
