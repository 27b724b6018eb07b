package org.holopage.api.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.holopage.api.channel.Channel;
import org.holopage.api.part.Context;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Scheme;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A service that keeps files on page images. No method writes over its input, and each throws
 * {@link org.holopage.api.input.InputException} for what the user must correct.
 */
@ProviderType
public interface PageStore {

    /** A scheme of the user's, on the page of the context's channel. */
    record Coding(String name, Scheme scheme, Interleaver interleaver) {}

    /**
     * A folder to write images to.
     *
     * @param replace whether pages that are there may be deleted
     */
    record Folder(Path path, boolean replace) {}

    /**
     * How pages pass through a channel.
     *
     * @param bits in a grey level: 8 or 16
     */
    record Exposure(Channel channel, double level, long seed, int bits, Optional<CameraView> camera) {
        /** An exposure that gives pixel-matched images. */
        public Exposure(Channel channel, double level, long seed, int bits) {
            this(channel, level, seed, bits, Optional.empty());
        }
    }

    /**
     * How a file is read.
     *
     * @param fileId which file to recover, if the folder holds pages of several
     * @param secondPass whether a page is read again with the help of those of its frames that were decoded
     * @param reports is told what was found in each image, from any thread
     */
    record ReadOptions(Optional<String> fileId, boolean secondPass, Optional<Consumer<CaptureReport>> reports) {}

    /** What the SNR of a map is measured on. */
    enum Measure {
        GREY,
        EQUALISED
    }

    /**
     * How a map is measured.
     *
     * @param cell about so many page pixels each way
     * @param measure without one, grey if the first image is pixel-matched, and else equalised
     * @param reports is told what was found in each image
     */
    record MapOptions(int cell, Optional<Measure> measure, Optional<Consumer<CaptureReport>> reports) {}

    /**
     * Writes a file as pages.
     *
     * @param coding without one, the format's own code is used
     */
    StoredFile write(
            Path file, Folder out, Context context, Optional<Coding> coding, int parityPages, Modulator modulator)
            throws IOException;

    /** Writes a file as pages with one pixel for each page pixel. */
    default StoredFile write(Path file, Folder out, Context context, Optional<Coding> coding, int parityPages)
            throws IOException {
        return write(file, out, context, coding, parityPages, Modulator.PIXEL_MATCHED);
    }

    /** Makes a grey image of each page in a folder, and returns their number. */
    int expose(Path pages, Folder out, Exposure exposure) throws IOException;

    /** Reads only the header of each image in a folder. */
    List<PageHeader> headers(Path pages, Context context) throws IOException;

    /** Recovers a file. It appears at {@code out} only if it is whole and its hash is right. */
    Recovery readWith(Path pages, Path out, Context context, Optional<Coding> coding, ReadOptions options)
            throws IOException;

    /** Recovers a file, with a second pass and no reports. */
    default Recovery read(Path pages, Path out, Context context, Optional<Coding> coding, Optional<String> fileId)
            throws IOException {
        return readWith(pages, out, context, coding, new ReadOptions(fileId, true, Optional.empty()));
    }

    /** Measures the SNR across the page from images with the same names, and saves it. */
    NoiseMap map(Path written, Path captured, Path out, MapOptions options) throws IOException;

    /** Measures a map in cells of about so many pixels each way. */
    default NoiseMap map(Path written, Path captured, Path out, int cell) throws IOException {
        return map(written, captured, out, new MapOptions(cell, Optional.empty(), Optional.empty()));
    }
}
