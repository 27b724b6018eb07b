package org.holopage.storage.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.holopage.api.data.Bits;
import org.holopage.api.storage.ImageSize;

/** Grey levels, row by row, in the units of their file. Only their differences have a meaning. */
@SuppressWarnings("ArrayRecordComponent")
public record GreyImage(int width, int height, float[] levels) {

    /** A float holds each whole number up to this. */
    private static final double EXACT = 1 << 24;

    static void checkSize(long width, long height) throws IOException {
        if (Math.min(width, height) < 1 || Math.max(width, height) > ImageSize.MAX_SIDE) {
            throw new IOException(
                    "it has " + width + " x " + height + " pixels, and a side may have 1 to " + ImageSize.MAX_SIDE);
        }
    }

    /**
     * Takes the mean of a raster's first bands, with no gamma curve. A level that is no finite number counts as 0.
     *
     * @param level from a stored sample to its brightness
     */
    static GreyImage of(Raster raster, int bands, DoubleUnaryOperator level) {
        int width = raster.getWidth();
        float[] levels = new float[width * raster.getHeight()];
        double[] row = new double[width];
        double offset = offset(raster, bands, level);
        for (int band = 0; band < bands; band++) {
            for (int y = 0; y < raster.getHeight(); y++) {
                raster.getSamples(0, y, width, 1, band, row);
                for (int x = 0; x < width; x++) {
                    float value = (float) (level.applyAsDouble(row[x]) - offset);
                    levels[y * width + x] += Float.isFinite(value) ? value / bands : 0;
                }
            }
        }
        return new GreyImage(width, raster.getHeight(), levels);
    }

    /** Returns the lowest level if all are so far from 0 that floats would lose their differences, and else 0. */
    private static double offset(Raster raster, int bands, DoubleUnaryOperator level) {
        double lowest = Double.POSITIVE_INFINITY;
        double[] row = new double[raster.getWidth()];
        for (int band = 0; band < bands; band++) {
            for (int y = 0; y < raster.getHeight(); y++) {
                for (double sample : raster.getSamples(0, y, row.length, 1, band, row)) {
                    double value = level.applyAsDouble(sample);
                    if (Math.abs(value) <= EXACT) {
                        return 0;
                    }
                    lowest = Double.isFinite(value) ? Math.min(lowest, value) : lowest;
                }
            }
        }
        return lowest;
    }

    public ImageSize size() {
        return new ImageSize(width, height);
    }

    /** Returns a one for each lit pixel, if the image has just two levels. */
    public Optional<Bits> asBits() {
        Range range = range();
        Bits bits = new Bits(levels.length);
        for (int pixel = 0; pixel < levels.length; pixel++) {
            if (levels[pixel] != range.low && levels[pixel] != range.high) {
                return Optional.empty();
            }
            bits.set(pixel, levels[pixel] == range.high && (range.high > range.low || range.high > 0));
        }
        return Optional.of(bits);
    }

    private record Range(float low, float high) {}

    private Range range() {
        float low = levels[0];
        float high = low;
        for (float level : levels) {
            low = Math.min(low, level);
            high = Math.max(high, level);
        }
        return new Range(low, high);
    }

    /** Returns an image of 8 or 16 bits, exposed so that it just spans the levels. */
    public BufferedImage toImage(int bits) {
        BufferedImage image = new BufferedImage(
                width, height, bits == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
        Range range = range();
        float scale = ((1 << bits) - 1) / Math.max(range.high - range.low, 1e-20f);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = Math.round((levels[y * width + x] - range.low) * scale);
            }
            image.getRaster().setSamples(0, y, width, 1, 0, row);
        }
        return image;
    }

    /** Returns an image of one bit a pixel, with white for lit. */
    public static BufferedImage toImage(Bits page, int width) {
        BufferedImage image = new BufferedImage(width, page.length() / width, BufferedImage.TYPE_BYTE_BINARY);
        byte[] packed = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int y = 0, at = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < width; x += 8) {
                packed[at++] = (byte) (Integer.reverse((int) page.read(y * width + x, Math.min(8, width - x))) >>> 24);
            }
        }
        return image;
    }
}
