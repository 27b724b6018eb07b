package org.holopage.vhm.registration;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.vhm.readout.Pilots;

/** A page that was found in a capture. */
public final class Registration {
    /** Where known pixels are dense, small tiles reach further into the corners. */
    private static final int SMALL_TILE = 28;

    private final Pilots known;
    private final Capture capture;
    private final Crop crop;
    private final Warp warp;
    private final boolean inverted;

    Registration(Pilots known, Capture capture, Crop crop, Warp warp, boolean inverted) {
        this.known = known;
        this.capture = capture;
        this.crop = crop;
        this.warp = warp;
        this.inverted = inverted;
    }

    /** Returns it with the warp fitted again, to more pixels. */
    Registration refined(Pilots more) {
        return new Registration(
                known,
                capture,
                crop,
                new Registrar(more, SMALL_TILE)
                        .refit(capture, crop, warp, inverted ? -1 : 1)
                        .orElse(warp),
                inverted);
    }

    public Warp warp() {
        return warp;
    }

    /** Tells whether the lit pixels are the darker ones. */
    public boolean isInverted() {
        return inverted;
    }

    /** Returns the share of the page that lies beyond the capture's edges. */
    public double shareOutside() {
        return (double) outside().weight() / (known.width() * known.height());
    }

    /** Names the capture's edges that cut off some of the page. */
    public List<String> edgesCrossed() {
        List<Point> outline = warp.outline();
        return Stream.of(
                        Map.entry("left", outline.stream().anyMatch(point -> point.x() < -1)),
                        Map.entry("top", outline.stream().anyMatch(point -> point.y() < -1)),
                        Map.entry("right", outline.stream().anyMatch(point -> point.x() > capture.width() + 1)),
                        Map.entry("bottom", outline.stream().anyMatch(point -> point.y() > capture.height() + 1)))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns a one for each page pixel that lies beyond the capture's edges. */
    Bits outside() {
        Bits outside = new Bits(known.width() * known.height());
        if (!edgesCrossed().isEmpty()) {
            forEachPixel((pixel, x, y) -> outside.set(pixel, !capture.holds(new Point(x, y))));
        }
        return outside;
    }

    /** Returns the grey level at the centre of each page pixel, by bilinear interpolation. */
    public float[] greyLevels() {
        float[] levels = new float[known.width() * known.height()];
        forEachPixel((pixel, x, y) -> levels[pixel] = crop.at((float) crop.column(x), (float) crop.row(y)));
        return levels;
    }

    /** Fills in the magnitude of each page pixel's field, as well as the capture's pixels around it can tell. */
    void resample(Pilots seen, float[] magnitudes) {
        Resampler resampler = new Resampler(seen, crop, warp, inverted);
        forEachPixel((pixel, x, y) -> magnitudes[pixel] = resampler.at(pixel, x, y));
    }

    private interface PixelTask {
        void run(int pixel, double x, double y);
    }

    private void forEachPixel(PixelTask task) {
        double[] xs = new double[known.width()];
        double[] ys = new double[known.width()];
        for (int y = 0; y < known.height(); y++) {
            warp.row(y, xs, ys);
            for (int x = 0; x < xs.length; x++) {
                task.run(y * xs.length + x, xs[x], ys[x]);
            }
        }
    }
}
