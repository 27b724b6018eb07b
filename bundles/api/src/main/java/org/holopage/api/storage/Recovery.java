package org.holopage.api.storage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How reading a file ended. Pages are counted from 1.
 *
 * @param file null if no header could be read
 * @param name that the file had when it was written, if that could be read
 * @param output where the file is, or what is left of it; null if nothing is
 * @param pageBytes of the file on each data page
 * @param restoredPages data pages that were made good from parity pages
 * @param lostPages data pages that were not
 * @param problems a sentence for each image that gave nothing
 * @param images those in which a page was found
 */
public record Recovery(
        boolean complete,
        @Nullable StoredFile file,
        @Nullable String name,
        @Nullable String output,
        int pageBytes,
        List<Integer> restoredPages,
        List<Integer> lostPages,
        List<String> problems,
        List<Region> regions,
        List<Image> images) {
    /** A recovery that does not tell of its images. */
    public Recovery(
            boolean complete,
            @Nullable StoredFile file,
            @Nullable String name,
            @Nullable String output,
            int pageBytes,
            List<Integer> restoredPages,
            List<Integer> lostPages,
            List<String> problems,
            List<Region> regions) {
        this(complete, file, name, output, pageBytes, restoredPages, lostPages, problems, regions, List.of());
    }

    /**
     * How a page lies in an image.
     *
     * @param scale the image's pixels for a page pixel, at the page's centre
     * @param degrees by which the page is turned anticlockwise after any mirroring of left and right, from −45 to 315
     * @param passes of the reader over its data; 0 if it got no further than the header
     */
    public record Image(String file, double scale, double degrees, boolean mirrored, int passes) {}

    /**
     * The errors in one region. Code bits are compared only on pages whose content is known in the end.
     *
     * @param rawBer before decoding; null, like {@code ber}, if no bit could be compared
     * @param ber after decoding, and before parity pages are used
     * @param pilotBer the raw BER of the known pixels of all pages
     */
    public record Region(
            String name,
            long bits,
            long rawBitErrors,
            long bitErrors,
            @Nullable Double rawBer,
            @Nullable Double ber,
            @Nullable Double pilotBer) {}
}
