package org.holopage.storage.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.IIOException;

/**
 * What the samples of a TIFF image mean, after TIFF 6.0, sections 3 to 6, 16 and 19. The library's own pictures are
 * made for a screen: they clip floats to 0..1, cut a palette to 8 bits, and ignore the sign of a byte.
 *
 * @param bands how many of a pixel's samples are colours; the others are alpha or the like
 * @param level from a sample as a Java raster holds it to its brightness
 * @param needsRgb whether the library has to convert the colours first
 */
record TiffSamples(int bands, DoubleUnaryOperator level, boolean needsRgb) {
    private static final int WHITE_IS_ZERO = 0;
    private static final int BLACK_IS_ZERO = 1;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int CMYK = 5;
    private static final int Y_CB_CR = 6;
    private static final int CIE_LAB = 8;
    private static final int ICC_LAB = 9;
    private static final int COLOUR_FILTER_ARRAY = 32_803;

    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int UNDEFINED = 4;

    static TiffSamples of(TiffTags tags) throws IOException {
        int bits = (int) sameInAllBands(tags, TIFF.TAG_BITS_PER_SAMPLE, "sizes");
        int format = (int) sameInAllBands(tags, TIFF.TAG_SAMPLE_FORMAT, "types");
        DoubleUnaryOperator value = value(format, bits);
        double white = format == FLOAT ? 1 : format == SIGNED ? -1 : (1L << bits) - 1;
        DoubleUnaryOperator inverted = value.andThen(ink -> white - ink);
        long[] colourMap = tags.all(TIFF.TAG_COLOR_MAP);
        int usual = colourMap.length > 0 ? PALETTE : tags.get(TIFF.TAG_SAMPLES_PER_PIXEL, 1) < 3 ? BLACK_IS_ZERO : RGB;
        int colours = (int) tags.get(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, usual);
        return switch (colours) {
            case WHITE_IS_ZERO -> new TiffSamples(1, inverted, false);
            case BLACK_IS_ZERO -> new TiffSamples(1, value, false);
            case RGB -> new TiffSamples(3, value, false);
            case PALETTE -> new TiffSamples(1, palette(colourMap), false);
            case CMYK -> new TiffSamples(4, inverted, false);
            case Y_CB_CR, CIE_LAB, ICC_LAB -> {
                if (bits != 8 || format != UNSIGNED) {
                    throw new IOException("its colours are YCbCr or Lab, which are read only as unsigned bytes");
                }
                yield new TiffSamples(3, value, true);
            }
            case COLOUR_FILTER_ARRAY -> throw new IOException("it is the raw mosaic of a colour camera");
            default -> throw new IOException("it has photometric interpretation " + colours + ", which is not read");
        };
    }

    private static long sameInAllBands(TiffTags tags, int tag, String property) throws IOException {
        if (Arrays.stream(tags.all(tag)).distinct().count() > 1) {
            throw new IOException("its bands have samples of different " + property);
        }
        return tags.get(tag, 1);
    }

    private static DoubleUnaryOperator value(int format, int bits) throws IOException {
        switch (format) {
            case UNSIGNED, UNDEFINED -> {
                // The library also takes 18 to 30 bits, but gets some of those wrong.
                require(
                        bits == 1 || bits == 32 || (bits > 0 && bits <= 16 && bits % 2 == 0),
                        bits,
                        "unsigned",
                        "1, an even number up to 16, or 32");
                // A raster holds 32 bits as a signed int.
                return sample -> Integer.toUnsignedLong((int) sample);
            }
            case SIGNED -> {
                require(bits == 8 || bits == 16 || bits == 32, bits, "signed", "8, 16 or 32");
                return sample -> (int) sample << (32 - bits) >> (32 - bits);
            }
            case FLOAT -> {
                require(bits == 16 || bits == 32 || bits == 64, bits, "floating-point", "16, 32 or 64");
                return sample -> sample;
            }
            default -> throw new IOException("its samples are complex numbers, or of an unknown type");
        }
    }

    private static void require(boolean readable, int bits, String type, String sizes) throws IOException {
        if (!readable) {
            throw new IOException("its " + type + " samples have " + bits + " bits, and may have " + sizes);
        }
    }

    /** The map has all reds, then all greens, then all blues. */
    private static DoubleUnaryOperator palette(long[] map) throws IOException {
        int size = map.length / 3;
        if (size == 0) {
            throw new IIOException("the palette is missing");
        }
        double[] levels = new double[size];
        Arrays.setAll(levels, index -> (map[index] + map[size + index] + map[2 * size + index]) / 3.0);
        return index -> levels[(int) index];
    }
}
