package org.holopage.storage.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads PNG and TIFF with the JDK's decoders. They allocate whatever a file declares, so that is checked first. */
final class JdkImages {
    /** Enough for the longest file with parity pages. */
    static final int MAX_STACK = 65_535;

    private static final int MAX_BANDS = 4;

    private interface Decoding<T> {
        T from(ImageReader reader) throws IOException;
    }

    private JdkImages() {}

    /**
     * Counts the images of a TIFF file, up to one past the limit. A stack that cannot be counted is one image, whose
     * reading will say what is wrong.
     */
    static int stackSize(Path file) {
        try {
            return decode(
                    file,
                    ImageFile.Format.TIFF,
                    reader -> hasImage(reader, MAX_STACK) ? MAX_STACK + 1 : Math.max(1, reader.getNumImages(true)));
        } catch (IOException e) {
            return 1;
        }
    }

    /** Unlike counting, this ends also where the images' links run in a circle. */
    private static boolean hasImage(ImageReader reader, int index) throws IOException {
        try {
            reader.getWidth(index);
            return true;
        } catch (IndexOutOfBoundsException e) {
            return false;
        }
    }

    static GreyImage read(Path file, ImageFile.Format format, int index) throws IOException {
        return decode(file, format, reader -> {
            GreyImage.checkSize(reader.getWidth(index), reader.getHeight(index));
            if (reader.isImageTiled(index)
                    && Math.max(reader.getTileWidth(index), reader.getTileHeight(index)) > GreyImage.MAX_SIDE) {
                throw new IOException("its tiles have a side of more than " + GreyImage.MAX_SIDE + " pixels");
            }
            int bands = reader.getRawImageType(index).getNumBands();
            if (bands > MAX_BANDS) {
                throw new IOException("it has " + bands + " samples in a pixel, and may have " + MAX_BANDS);
            }
            return GreyImage.of(reader.read(index));
        });
    }

    private static <T> T decode(Path file, ImageFile.Format format, Decoding<T> decoding) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in, false, true);
            return decoding.from(reader);
        } catch (IIOException | EOFException | RuntimeException e) {
            // The decoders throw all sorts on a damaged file. That of PNG also wraps a lack of memory, which is none.
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw new IOException("it is cut short, damaged, or an unusual kind of " + format, e);
        } finally {
            reader.dispose();
        }
    }
}
