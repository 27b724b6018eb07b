package org.holopage.storage.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;

/** One image in a file, which is known by its content and not by its name. */
public final class ImageFile {
    private final Path path;
    private final ImageSource source;

    /** From 0, in a TIFF stack of {@code count}. */
    private final int index;

    private final int count;

    private enum Format {
        PNG("\u0089PNG.*"),
        TIFF("(II[*+]\0|MM\0[*+]).*"),
        PGM("P[25][\\s#].*"),
        /** Named like an image, but none. */
        UNKNOWN(".*");

        private final Pattern start;

        Format(String start) {
            this.start = Pattern.compile(start, Pattern.DOTALL);
        }
    }

    private ImageFile(Path path, ImageSource source, int index, int count) {
        this.path = path;
        this.source = source;
        this.index = index;
        this.count = count;
    }

    /** Lists the images in a folder by name, or those in one file. */
    public static List<ImageFile> in(Path folder) {
        Origin origin = new Origin(folder.toString(), 0);
        List<ImageFile> images;
        try (Stream<Path> files = Files.isRegularFile(folder) ? Stream.of(folder) : Files.list(folder)) {
            images = files.filter(Files::isRegularFile)
                    .sorted()
                    .flatMap(ImageFile::within)
                    .toList();
        } catch (NoSuchFileException e) {
            throw new InputException(origin, "there is no such folder. Check the path.");
        } catch (IOException e) {
            throw new InputException(origin, "cannot be listed. Name a folder that you may read.");
        }
        if (images.isEmpty()) {
            throw new InputException(origin, "there is no PNG, TIFF or PGM image here. Name a folder of pages.");
        }
        return images;
    }

    private static Stream<ImageFile> within(Path file) {
        Format format = format(file);
        // The files that macOS leaves beside others, such as ._page.png, are no damaged pages.
        if (format == Format.UNKNOWN && !file.getFileName().toString().matches("(?is)[^.].*\\.(png|tiff?|pgm)")) {
            return Stream.empty();
        }
        List<ImageSource> images = switch (format) {
            case PNG -> List.of(() -> Png.read(file));
            case PGM -> List.of(() -> Pgm.read(file));
            case TIFF -> Tiff.images(file);
            case UNKNOWN ->
                List.of(ImageSource.unreadable(
                        new IOException("it is no PNG, TIFF or PGM image, or you may not read it")));
        };
        return IntStream.range(0, images.size())
                .mapToObj(index -> new ImageFile(file, images.get(index), index, images.size()));
    }

    private static Format format(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return Arrays.stream(Format.values())
                    .filter(format -> format.start.matcher(start).matches())
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            return Format.UNKNOWN;
        }
    }

    public Path path() {
        return path;
    }

    public String name() {
        return path.getFileName() + (count > 1 ? "#" + (index + 1) : "");
    }

    /** Returns the name without its ending, and with its place in a stack. */
    public String stem() {
        return path.getFileName().toString().replaceFirst("(?i)\\.(png|tiff?|pgm)$", "")
                + (count > 1 ? "-" + (index + 1) : "");
    }

    /** Reads the image. The message of a failure says why, in a clause. */
    public GreyImage read() throws IOException {
        return source.read();
    }

    /** Reads an image that the command cannot do without. */
    public GreyImage require() {
        try {
            return read();
        } catch (IOException e) {
            throw refuse("cannot be read: " + e.getMessage() + ". Replace it, or remove it.");
        }
    }

    /** Returns the pixels of a page as it is sent to a modulator. */
    public Bits requireBits(GreyImage image) {
        return image.asBits()
                .orElseThrow(() -> refuse("has grey levels. Give the written pages here, in black and white."));
    }

    public InputException refuse(String message) {
        return new InputException(new Origin(path.resolveSibling(name()).toString(), 0), message);
    }
}
