package org.holopage.storage.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.io.enc.DecodeException;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipException;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.holopage.api.storage.ImageSize;

/**
 * Reads TIFF and BigTIFF with TwelveMonkeys. That allocates whatever a file declares, so the tags are checked first.
 */
final class Tiff {
    private static final int MAX_BANDS = 4;
    private static final int TAG_IMAGE_DEPTH = 32_997;

    /** None, three of CCITT, LZW, two of JPEG, two of Deflate, and PackBits. */
    private static final Set<Long> COMPRESSIONS = Set.of(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 32_946L, 32_773L);

    private static final Map<Long, String> OTHER_COMPRESSIONS = Map.of(
            34_712L, "JPEG 2000",
            34_887L, "LERC",
            34_925L, "LZMA",
            50_000L, "Zstandard",
            50_001L, "WebP",
            50_002L, "JPEG XL");

    private Tiff() {}

    /** Lists a file's images without their thumbnails. A file that cannot be listed is one image, which says why. */
    static List<ImageSource> images(Path file) {
        try {
            List<ImageSource> images = new ArrayList<>();
            for (TiffDirectory directory : TiffDirectory.in(file)) {
                if (!isAuxiliary(directory)) {
                    images.add(() -> read(directory));
                }
            }
            if (images.isEmpty()) {
                throw new IOException("it lists no image of full resolution");
            }
            return images;
        } catch (IOException e) {
            return List.of(ImageSource.unreadable(e));
        }
    }

    private static boolean isAuxiliary(TiffDirectory directory) {
        try {
            return new TiffTags(directory).isAuxiliary();
        } catch (IOException | RuntimeException e) {
            // It stays in the list, and its reading tells of the damage.
            return false;
        }
    }

    private static GreyImage read(TiffDirectory directory) throws IOException {
        try {
            TiffTags tags = new TiffTags(directory);
            checkSizes(tags);
            checkStorage(tags, Files.size(directory.file()));
            TiffSamples samples = TiffSamples.of(tags);
            Orientation orientation = Orientation.ofTag(tags.get(TIFF.TAG_ORIENTATION, 1));
            return orientation.upright(GreyImage.of(decode(directory, samples), samples.bands(), samples.level()));
        } catch (EOFException e) {
            throw new IOException("it is cut short", e);
        } catch (IIOException | DecodeException | ZipException | RuntimeException e) {
            throw new IOException(damage(e), e);
        }
    }

    /** The library's own messages name the fault. Those of an index out of bounds or the like would only confuse. */
    private static String damage(Exception e) {
        String fault = e instanceof IOException ? e.getMessage() : null;
        return "it is damaged, or an unusual kind of TIFF ("
                + Objects.requireNonNullElse(fault, "its tags and its data do not agree") + ")";
    }

    private static void checkSizes(TiffTags tags) throws IOException {
        GreyImage.checkSize(tags.get(TIFF.TAG_IMAGE_WIDTH, 0), tags.get(TIFF.TAG_IMAGE_HEIGHT, 0));
        if (Math.max(tags.get(TIFF.TAG_TILE_WIDTH, 0), tags.get(TIFF.TAG_TILE_HEIGTH, 0)) > ImageSize.MAX_SIDE) {
            throw new IOException("its tiles have a side of more than " + ImageSize.MAX_SIDE + " pixels");
        }
        long bands = tags.get(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        if (bands > MAX_BANDS) {
            throw new IOException("it has " + bands + " samples in a pixel, and may have " + MAX_BANDS);
        }
        if (tags.get(TAG_IMAGE_DEPTH, 1) > 1) {
            throw new IOException("it is a volume, and no stack of flat images");
        }
    }

    private static void checkStorage(TiffTags tags, long fileBytes) throws IOException {
        long compression = tags.get(TIFF.TAG_COMPRESSION, 1);
        if (!COMPRESSIONS.contains(compression)) {
            throw new IOException("it is compressed with "
                    + OTHER_COMPRESSIONS.getOrDefault(compression, "method " + compression)
                    + ", and may be with LZW, Deflate, PackBits, CCITT or JPEG");
        }
        long[] tiles = tags.all(TIFF.TAG_TILE_OFFSETS);
        long bits = tags.get(TIFF.TAG_BITS_PER_SAMPLE, 1);
        // The library unpacks such samples by the width of the part of a tile that the image covers.
        if (tiles.length > 0 && Long.bitCount(bits) > 1) {
            throw new IOException("its samples of " + bits + " bits lie in tiles, and are read only from strips");
        }
        long[] starts = tiles.length > 0 ? tiles : tags.all(TIFF.TAG_STRIP_OFFSETS);
        // The library would take the file's header for the pixels of a part that was never written.
        if (Arrays.stream(starts).anyMatch(start -> start == 0)) {
            throw new IOException("it has strips or tiles that were never written");
        }
        if (Arrays.stream(starts).anyMatch(start -> start >= fileBytes)) {
            throw new EOFException();
        }
    }

    private static Raster decode(TiffDirectory directory, TiffSamples samples) throws IOException {
        // ImageIO's registry would not find a reader inside a bundle.
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        try (ImageInputStream in = directory.open()) {
            reader.setInput(in, false, true);
            return samples.needsRgb() ? reader.read(0).getRaster() : reader.readRaster(0, null);
        } finally {
            reader.dispose();
        }
    }
}
