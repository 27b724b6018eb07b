package org.holopage.app.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.channel.Page;

/**
 * A page's regions, on a grid coarse enough to store and draw.
 *
 * @param width in pixels
 * @param rows from the top; each is the regions of its cells, counted from 1, with spaces between
 */
public record PageSketch(int width, int height, List<String> rows) {
    private static final int CELLS = 64;

    public static PageSketch of(Page page) {
        return of(page, 1);
    }

    /** Takes a page with so many positions for each pixel. */
    public static PageSketch of(Page page, int bits) {
        int width = page.width() / bits;
        int across = Math.min(CELLS, width);
        int down = Math.min(CELLS, page.height());
        List<String> rows = IntStream.range(0, down)
                .map(row -> (int) ((row + 0.5) * page.height() / down))
                .mapToObj(y -> IntStream.range(0, across)
                        .map(column -> (int) ((column + 0.5) * width / across))
                        .mapToObj(x ->
                                Integer.toString(page.regions().regionOf(y * page.width() + x * bits) / bits + 1))
                        .collect(Collectors.joining(" ")))
                .toList();
        return new PageSketch(width, page.height(), rows);
    }
}
