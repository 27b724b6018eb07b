package org.holopage.api.storage;

import java.util.List;
import java.util.Optional;

/**
 * What was found in one captured image, to be drawn. Places are in pixels from the top left corner.
 *
 * @param preview the image, made smaller
 * @param outline of the page in the image, from the page's first pixel along its first row; empty if none was found
 * @param cells of the page, row by row; empty if none was found
 * @param fromPilots whether the cells were measured on the pilots alone, as the page's data stayed unknown
 * @param problem why the image gave nothing, in a clause
 */
public record CaptureReport(
        String file,
        ImageSize size,
        Preview preview,
        List<Place> outline,
        List<List<Cell>> cells,
        boolean fromPilots,
        Optional<String> problem) {
    /** Grey levels, row by row. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Preview(ImageSize size, float[] levels) {}

    /** A place, or a step from one to another. */
    public record Place(double x, double y) {}

    /**
     * One square of the page.
     *
     * @param centre in page pixels
     * @param residual how far it lies from where the scale and the turn alone would put it, in page pixels
     * @param snrDb after the equaliser; NaN, like {@code rawBer}, where too few pixels are known
     */
    public record Cell(Place centre, Place residual, double snrDb, double rawBer) {}
}
