package org.holopage.storage.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.holopage.api.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
    private static final int SIDE = 16;
    private static final int WIDTH_TAG = 256;
    private static final int SAMPLES_TAG = 277;
    private static final int TILE_WIDTH_TAG = 322;
    private static final int TILE_HEIGHT_TAG = 323;

    @TempDir
    Path folder;

    private List<ImageFile> images(byte[] content) throws IOException {
        return ImageFile.in(Files.write(folder.resolve("a.png"), content));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Pixel p of image i has the level (p + i) mod 256. */
    private static byte[] stack(String format, String compression, int type, int count) throws IOException {
        ImageWriter writer = TiffBuilder.jdkWriter(format);
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (!compression.isEmpty()) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType(compression);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            for (int i = 0; i < count; i++) {
                BufferedImage image = new BufferedImage(SIDE, SIDE, type);
                int[] levels =
                        IntStream.range(i, i + SIDE * SIDE).map(p -> p % 256).toArray();
                image.getRaster().setSamples(0, 0, SIDE, SIDE, 0, levels);
                if (i == 0) {
                    writer.write(null, new IIOImage(image, null, null), settings);
                } else {
                    writer.writeInsert(i, new IIOImage(image, null, null), settings);
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a TIFF file of one black pixel. Its directory is at byte 10, and links to the next. */
    private static byte[] tiff(Map<Integer, Integer> changes, int next) {
        Map<Integer, Integer> tags = new TreeMap<>(Map.of(WIDTH_TAG, 1, 257, 1, 258, 8, 262, 1, 273, 8, 279, 1));
        tags.putAll(changes);
        ByteBuffer bytes = ByteBuffer.allocate(200).put(ascii("MM\0*")).putInt(10);
        bytes.position(10).putShort((short) tags.size());
        tags.forEach((tag, value) ->
                bytes.putShort(tag.shortValue()).putShort((short) 3).putInt(1).putInt(value << 16));
        return bytes.putInt(next).array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "LZW", "Deflate", "PackBits"})
    void aTiffStackGivesEachOfItsImages(String compression) throws IOException {
        List<ImageFile> images = images(stack("tiff", compression, BufferedImage.TYPE_USHORT_GRAY, 3));

        assertThat(images).map(ImageFile::name).containsExactly("a.png#1", "a.png#2", "a.png#3");
        assertThat(images).map(ImageFile::stem).containsExactly("a-1", "a-2", "a-3");
        assertThat(images).map(image -> image.require().levels()[100]).containsExactly(100f, 101f, 102f);
    }

    @Test
    void aStackThatIsCutShortKeepsItsFirstImages() throws IOException {
        byte[] whole = stack("tiff", "", BufferedImage.TYPE_USHORT_GRAY, 4);

        assertThat(images(Arrays.copyOf(whole, whole.length / 2 + 8)).subList(0, 2))
                .map(image -> image.require().levels()[100])
                .containsExactly(100f, 101f);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P2\n3 2\n255\n0 10 20\n32 35 255\n",
                "P2\r\n# a camera\r\n3 2\r\n65535\r\n  0\t10 20 # first row\r\n32\r\n35\r\n255",
                "P2 3# columns\n2# rows\n255 0 10 20 32 35 255",
                "P5 3 2 255\n\0\n\24 #\377",
                "P5 3 2 256\n\0\0\0\n\0\24\0 \0#\0\377"
            })
    void plainAndBinaryPgmGiveTheirLevels(String text) throws IOException {
        GreyImage image = images(ascii(text)).get(0).require();

        assertThat(image.size()).hasToString("3 x 2");
        assertThat(image.levels()).containsExactly(0, 10, 20, 32, 35, 255);
    }

    @ParameterizedTest
    @CsvSource({
        "P2 2 2 255 1 2 3, cut short",
        "P2 2 2 255 1 2 -3 4, where a number should be",
        "P5 1 1 65536 abcd, may have 16 bits",
        "P5 8193 1 255, a side may have 1 to 8192",
        "P2 2000000000 2000000000 255, a side may have 1 to 8192"
    })
    void faultsOfPgmAreNamed(String text, String message) throws IOException {
        assertRefused(ascii(text), message);
    }

    @Test
    void whatAFileDeclaresIsCheckedBeforeItIsDecoded() throws IOException {
        byte[] png = stack("png", "", BufferedImage.TYPE_BYTE_GRAY, 1);
        ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000);

        assertThat(images(tiff(Map.of(), 0)).get(0).require().levels()).containsExactly(0);
        assertRefused(png, "40000 x 40000 pixels");
        assertRefused(tiff(Map.of(WIDTH_TAG, 8193), 0), "8193 x 1 pixels");
        assertRefused(tiff(Map.of(TILE_WIDTH_TAG, 40_000, TILE_HEIGHT_TAG, 40_000), 0), "its tiles");
        assertRefused(tiff(Map.of(SAMPLES_TAG, 100), 0), "100 samples");
        assertRefused(tiff(Map.of(), 10), "runs in a circle");
    }

    private void assertRefused(byte[] content, String message) throws IOException {
        List<ImageFile> images = images(content);
        assertThat(images).hasSize(1);
        assertThatThrownBy(images.get(0)::require)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedFileGivesFiniteLevelsOrAnError() throws IOException {
        List<byte[]> files = List.of(
                ascii("P2\n# note\n3 2\n255\n0 10 20\n32 35 255\n"),
                ascii("P5 3 2 4095\nabcdefghijkl"),
                stack("png", "", BufferedImage.TYPE_USHORT_GRAY, 1),
                stack("png", "", BufferedImage.TYPE_BYTE_INDEXED, 1),
                stack("tiff", "", BufferedImage.TYPE_BYTE_BINARY, 2),
                stack("tiff", "LZW", BufferedImage.TYPE_BYTE_BINARY, 2),
                stack("tiff", "Deflate", BufferedImage.TYPE_3BYTE_BGR, 1),
                stack("tiff", "PackBits", BufferedImage.TYPE_BYTE_GRAY, 1));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] valid = files.get(round % files.size());
            byte[] bytes =
                    Arrays.copyOf(valid, random.nextInt(8) == 0 ? 1 + random.nextInt(valid.length) : valid.length);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(1 << (1 + random.nextInt(8)));
            }
            try {
                for (ImageFile image : images(bytes)) {
                    float[] levels = image.require().levels();
                    assertThat(IntStream.range(0, levels.length).allMatch(i -> Float.isFinite(levels[i])))
                            .isTrue();
                }
            } catch (InputException e) {
                assertThat(e).as("round %d", round).hasMessageMatching(".*a\\.png.*: cannot be read: its? .*");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }
}
