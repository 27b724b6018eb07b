package org.holopage.storage.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holopage.storage.image.TiffBuilder.BITS;
import static org.holopage.storage.image.TiffBuilder.COLOUR_MAP;
import static org.holopage.storage.image.TiffBuilder.COMPRESSION;
import static org.holopage.storage.image.TiffBuilder.OLD_SUBFILE_TYPE;
import static org.holopage.storage.image.TiffBuilder.ORIENTATION;
import static org.holopage.storage.image.TiffBuilder.PHOTOMETRIC;
import static org.holopage.storage.image.TiffBuilder.PREDICTOR;
import static org.holopage.storage.image.TiffBuilder.SAMPLES;
import static org.holopage.storage.image.TiffBuilder.SAMPLE_FORMAT;
import static org.holopage.storage.image.TiffBuilder.SUBFILE_TYPE;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.holopage.api.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files are laid out byte by byte. What their bytes mean is from TIFF 6.0 and, for floats, from IEEE 754. */
class TiffTest {
    @TempDir
    Path folder;

    private List<ImageFile> images(byte[] content) throws IOException {
        return ImageFile.in(Files.write(folder.resolve("a.tif"), content));
    }

    private GreyImage read(TiffBuilder image) throws IOException {
        List<ImageFile> images = images(image.build());
        assertThat(images).hasSize(1);
        return images.get(0).require();
    }

    private static TiffBuilder row(int width, String hex) {
        return new TiffBuilder(width, 1, HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static float[] floats(String numbers) {
        String[] words = numbers.split(" ");
        float[] values = new float[words.length];
        IntStream.range(0, words.length).forEach(i -> values[i] = Float.parseFloat(words[i]));
        return values;
    }

    /** Sample formats are 1 for unsigned, 2 for signed and 3 for floats. Photometric 0 has white at 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 |  8 | 1 | 00 7f 80 ff                         | 0 127 128 255
            2 |  8 | 1 | 00 7f 80 ff                         | 0 127 -128 -1
            2 | 16 | 1 | 0000 7fff 8000 ffff                 | 0 32767 -32768 -1
            1 | 12 | 1 | 001 7ff 800 fff                     | 1 2047 2048 4095
            1 | 32 | 1 | 00000001 40000000 80000000 ffffff00 | 1 1073741824 2147483648 4294967040
            2 | 32 | 1 | 00000001 80000000 ffffffff          | 1 -2147483648 -1
            3 | 16 | 1 | 3c00 c000 3400 7bff 7e00            | 1 -2 0.25 65504 0
            3 | 32 | 1 | 3e800000 c0000000 447a0000 7f800000 | 0.25 -2 1000 0
            3 | 64 | 1 | 408f400000000000 c000000000000000   | 1000 -2
            1 |  1 | 0 | a0                                  | 0 1 0 1
            1 |  8 | 0 | 00 01 ff                            | 255 254 0
            2 |  8 | 0 | 80 ff 7f                            | 127 0 -128
            """)
    void samplesKeepTheirValues(int format, int bits, int photometric, String hex, String levels) throws IOException {
        float[] expected = floats(levels);
        TiffBuilder image = row(expected.length, hex)
                .with(SAMPLE_FORMAT, format)
                .with(BITS, bits)
                .with(PHOTOMETRIC, photometric);

        assertThat(read(image).levels()).containsExactly(expected);
    }

    @Test
    void smallStepsOnAHugeOffsetAreKept() throws IOException {
        assertThat(read(row(3, "f0000001 f0000000 f0000007").with(BITS, 32)).levels())
                .containsExactly(1, 0, 7);
    }

    @Test
    void theHigherOfTwoNegativeLevelsIsLit() throws IOException {
        assertThat(read(row(3, "80 ff 80").with(SAMPLE_FORMAT, 2))
                        .asBits()
                        .orElseThrow()
                        .read(0, 3))
                .isEqualTo(0b010);
    }

    @ParameterizedTest
    @CsvSource({"8, 00 01 ff, 300 301 555", "16, 0000 0001 9c40, 300 301 40300"})
    void aPaletteKeepsAllItsBits(int bits, String hex, String levels) throws IOException {
        int size = 1 << bits;
        // Red, green and blue are the index plus 0, 300 and 600.
        int[] map =
                IntStream.range(0, 3 * size).map(i -> i % size + i / size * 300).toArray();

        assertThat(read(row(3, hex).with(BITS, bits).with(PHOTOMETRIC, 3).with(COLOUR_MAP, map))
                        .levels())
                .containsExactly(floats(levels));
    }

    @Test
    void coloursAreAveragedWithoutAlpha() throws IOException {
        TiffBuilder image =
                row(2, "03 06 09 ff 30 60 90 00").with(PHOTOMETRIC, 2).with(SAMPLES, 4);

        assertThat(read(image).levels()).containsExactly(6, 96);
    }

    /** The steps 1000, +3 and −2 are the bytes 03 e8 00 03 ff fe, here as 9-bit codes between 256 and 257. */
    @Test
    void lzwWithThePredictorIsUndone() throws IOException {
        TiffBuilder image = row(3, "80 00 dd 00 00 1b fd fd 01")
                .with(BITS, 16)
                .with(COMPRESSION, 5)
                .with(PREDICTOR, 2);

        assertThat(read(image).levels()).containsExactly(1000, 1003, 1001);
    }

    @Test
    void anImageThatCompressesAThousandTimesIsRead() throws IOException {
        byte[] pixels = new byte[2048 * 2048];
        pixels[pixels.length - 1] = 9;
        Deflater deflater = new Deflater();
        deflater.setInput(pixels);
        deflater.finish();
        byte[] strip = new byte[8000];
        strip = Arrays.copyOf(strip, deflater.deflate(strip));
        deflater.end();

        assertThat(read(new TiffBuilder(2048, 2048, strip).with(COMPRESSION, 8)).levels()[pixels.length - 1])
                .isEqualTo(9);
    }

    /** The stored rows are 1 2 3 and 4 5 6. Pillow's ImageOps.exif_transpose turns pictures the same ways. */
    @ParameterizedTest
    @CsvSource({
        "1, 3 x 2, 1 2 3 4 5 6",
        "2, 3 x 2, 3 2 1 6 5 4",
        "3, 3 x 2, 6 5 4 3 2 1",
        "4, 3 x 2, 4 5 6 1 2 3",
        "5, 2 x 3, 1 4 2 5 3 6",
        "6, 2 x 3, 4 1 5 2 6 3",
        "7, 2 x 3, 6 3 5 2 4 1",
        "8, 2 x 3, 3 6 2 5 1 4"
    })
    void theOrientationIsHonoured(int orientation, String size, String levels) throws IOException {
        GreyImage image = read(new TiffBuilder(3, 2, new byte[] {1, 2, 3, 4, 5, 6}).with(ORIENTATION, orientation));

        assertThat(image.size()).hasToString(size);
        assertThat(image.levels()).containsExactly(floats(levels));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void aStackSkipsItsThumbnailsAndMasks(boolean big, boolean littleEndian) throws IOException {
        List<TiffBuilder> stack = List.of(
                row(1, "01").with(SUBFILE_TYPE, 1),
                row(2, "0a 0b").with(SUBFILE_TYPE, 2),
                row(1, "02").with(OLD_SUBFILE_TYPE, 2),
                row(2, "0c 0d"),
                row(2, "03 04").with(SUBFILE_TYPE, 4));
        ByteOrder order = littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;

        List<ImageFile> images = images(TiffBuilder.file(order, big, stack));

        assertThat(images).map(ImageFile::name).containsExactly("a.tif#1", "a.tif#2");
        assertThat(images).map(image -> image.require().levels()[1]).containsExactly(11f, 13f);
        assertThat(images(TiffBuilder.file(order, big, stack.subList(0, 2))))
                .map(ImageFile::stem)
                .containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            259 | 50000 | compressed with Zstandard
            259 | 12345 | compressed with method 12345
            258 | 64    | unsigned samples have 64 bits
            258 | 11    | unsigned samples have 11 bits
            339 | 3     | floating-point samples have 8 bits
            339 | 6     | complex numbers
            262 | 32803 | raw mosaic
            262 | 3     | the palette is missing
            274 | 9     | its orientation is 9
            254 | 1     | no image of full resolution
            273 | 0     | never written
            273 | 9999  | cut short
            256 | 9     | cut short
            """)
    void whatCannotBeReadIsRefusedWithItsReason(int tag, int value, String reason) {
        assertThatThrownBy(() -> read(row(8, "0102030405060708").with(tag, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
