package org.holopage.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One more page of one scheme, simulated to be looked at. Its errors are in no count.
 *
 * @param level of the channel, on its axis
 * @param image pixels picked evenly from the whole page
 * @param corner the top left pixels, all of them
 * @param rawErrors wrong code bits in each cell before decoding
 * @param errors wrong code bits in each cell after decoding
 * @param bits code bits in each cell
 * @param histograms for each region, of the grey levels from 0 to 255 in steps of 4. On-off pixels only
 * @param constellations for each of the first regions, under a constellation. The images then show the in-phase field
 */
public record PageView(
        String scheme,
        double level,
        int frames,
        int frameErrors,
        Grey image,
        Grey corner,
        Cells rawErrors,
        Cells errors,
        Cells bits,
        List<Histogram> histograms,
        List<Scatter> constellations) {
    /** A file may be older than a key. */
    public PageView {
        constellations = Objects.requireNonNullElse(constellations, List.of());
    }

    /** The constructor of the first release. */
    public PageView(
            String scheme,
            double level,
            int frames,
            int frameErrors,
            Grey image,
            Grey corner,
            Cells rawErrors,
            Cells errors,
            Cells bits,
            List<Histogram> histograms) {
        this(scheme, level, frames, frameErrors, image, corner, rawErrors, errors, bits, histograms, List.of());
    }

    /**
     * The fields detected in a region, counted on a square grid from −reach to reach, with the in-phase part across.
     */
    public record Scatter(String region, double reach, Cells counts) {}

    /** An image of one byte a pixel, row by row, in Base64. */
    public record Grey(int width, int height, String base64) {}

    /** A count for each cell of a grid over the page. Each row, from the top, is its counts with spaces between. */
    public record Cells(List<String> rows) {
        public static Cells of(int[][] counts) {
            return new Cells(Arrays.stream(counts).map(PageView::join).toList());
        }
    }

    /** The counts of a region's dark and lit pixels, with spaces between. */
    public record Histogram(String region, String dark, String lit) {}

    /** Returns counts with spaces between. */
    public static String join(int[] counts) {
        return Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
