package org.holopage.storage.image;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads PNG with the JDK's decoder. That allocates whatever a file declares, so the size is checked first. */
final class Png {
    private Png() {}

    static GreyImage read(Path file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in, false, true);
            GreyImage.checkSize(reader.getWidth(0), reader.getHeight(0));
            return levels(reader.read(0));
        } catch (IIOException | EOFException | RuntimeException e) {
            // The decoder throws all sorts on a damaged file. It also wraps a lack of memory, which is no damage.
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw new IOException("it is cut short, damaged, or an unusual kind of PNG", e);
        } finally {
            reader.dispose();
        }
    }

    private static GreyImage levels(BufferedImage image) {
        if (image.getColorModel() instanceof IndexColorModel palette) {
            return GreyImage.of(image.getRaster(), 1, index -> brightness(palette, (int) index));
        }
        return GreyImage.of(image.getRaster(), image.getColorModel().getNumColorComponents(), sample -> sample);
    }

    private static double brightness(IndexColorModel palette, int index) {
        return (palette.getRed(index) + palette.getGreen(index) + palette.getBlue(index)) / 3.0;
    }
}
