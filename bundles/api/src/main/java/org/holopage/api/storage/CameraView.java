package org.holopage.api.storage;

import java.util.Optional;

/**
 * How a simulated camera sees a page.
 *
 * @param scaleX the camera's pixels for a page pixel, along the page's rows; {@code scaleY} is along its columns
 * @param degrees by which the page is turned anticlockwise, after any mirroring of left and right
 * @param keystone the share by which the page's top edge is shorter than its bottom edge
 * @param distortion the share by which the corners lie too far from the centre; negative for barrel distortion
 */
public record CameraView(
        double scaleX,
        double scaleY,
        double degrees,
        boolean mirrored,
        double keystone,
        double distortion,
        Sensor sensor,
        Faults faults) {
    /**
     * Where the page lies in the image, in the camera's pixels.
     *
     * @param size without one, the image holds the page and the border
     * @param shiftX of the page's centre from the image's, to the right; {@code shiftY} is downwards
     */
    public record Sensor(Optional<ImageSize> size, int border, double shiftX, double shiftY) {}

    /**
     * What happens to the grey levels.
     *
     * @param hotPixels the share of pixels that always read the highest level
     * @param saturation the share of the page's pixels that are brighter than the highest level
     * @param spotRadius in page pixels, at which the undiffracted light in the centre is as bright as a lit pixel
     */
    public record Faults(boolean inverted, double hotPixels, double saturation, double spotRadius) {}
}
