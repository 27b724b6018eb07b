package org.holopage.storage.bench;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.stat.StatUtils;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.CameraView;
import org.holopage.api.storage.ImageSize;
import org.holopage.storage.image.GreyImage;

/**
 * Shows a channel's pixel-matched image as another camera would see it. The image is interpolated with its noise, by
 * Lanczos's kernel of three lobes, so the channel alone sets the SNR. Immutable.
 */
public final class SimulatedCamera {
    private static final int LOBES = 3;
    private static final int STEPS = 256;

    /** The intensity in the middle of the undiffracted light, over that of a lit pixel. */
    private static final double SPOT_PEAK = 20;

    /** For each step from one pixel to the next, the weights of the pixels around. */
    private static final float[][] KERNEL =
            IntStream.range(0, STEPS).mapToObj(SimulatedCamera::weights).toArray(float[][]::new);

    private final CameraView view;
    private final ImageSize page;
    private final ImageSize image;
    private final double cos;
    private final double sin;
    private final long seed;

    /** Takes the seed of the hot pixels, which are the same in each image. */
    public SimulatedCamera(CameraView view, ImageSize page, long seed) {
        this.view = view;
        this.page = page;
        this.seed = seed;
        cos = StrictMath.cos(Math.toRadians(view.degrees()));
        sin = -StrictMath.sin(Math.toRadians(view.degrees()));
        double growth = 1 + 0.6 * Math.abs(view.keystone()) + 1.1 * Math.max(0, view.distortion());
        double width = growth * view.scaleX() * page.width();
        double height = growth * view.scaleY() * page.height();
        CameraView.Sensor sensor = view.sensor();
        image = sensor.size()
                .orElseGet(() -> new ImageSize(
                        side(Math.abs(cos) * width + Math.abs(sin) * height, sensor.shiftX()),
                        side(Math.abs(sin) * width + Math.abs(cos) * height, sensor.shiftY())));
        if (Math.max(image.width(), image.height()) > ImageSize.MAX_SIDE) {
            throw new InputException("the image would have " + image + " pixels, and a side may have "
                    + ImageSize.MAX_SIDE + ". Give a smaller --scale or --border.");
        }
    }

    private int side(double extent, double shift) {
        return (int)
                Math.ceil(extent + 2 * Math.abs(shift) + 2.0 * view.sensor().border() - 1e-6);
    }

    private static float[] weights(int step) {
        Sinc sinc = new Sinc(true);
        double[] weights = IntStream.range(0, 2 * LOBES)
                .mapToDouble(tap -> tap - (LOBES - 1) - (double) step / STEPS)
                .map(distance -> sinc.value(distance) * sinc.value(distance / LOBES))
                .toArray();
        float[] scaled = new float[weights.length];
        IntStream.range(0, scaled.length).forEach(tap -> scaled[tap] = (float) (weights[tap] / StatUtils.sum(weights)));
        return scaled;
    }

    public ImageSize size() {
        return image;
    }

    /** Returns the camera's image of a page's grey levels. Its border is made of the page's dark pixels, at random. */
    public GreyImage see(float[] grey, Bits written, RandomStream random) {
        int[] dark = IntStream.range(0, grey.length)
                .filter(pixel -> !written.get(pixel))
                .toArray();
        float[] ground = new float[1 << 16];
        IntStream.range(0, dark.length == 0 ? 0 : ground.length)
                .forEach(i -> ground[i] = grey[dark[random.nextInt(dark.length)]]);
        double lit = IntStream.range(0, grey.length)
                .filter(written::get)
                .mapToDouble(pixel -> grey[pixel])
                .average()
                .orElse(1);
        float[] levels = new float[image.width() * image.height()];
        for (int y = 0, pixel = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++, pixel++) {
                Vector2D place = onPage(x + 0.5, y + 0.5);
                levels[pixel] = interpolate(grey, ground, place) + (float) (lit * spot(place));
            }
        }
        spoil(levels, grey);
        return new GreyImage(image.width(), image.height(), levels);
    }

    /** Returns the place that a point of the image shows, in page pixels from the page's centre. */
    private Vector2D onPage(double imageX, double imageY) {
        double right = imageX - image.width() / 2.0 - view.sensor().shiftX();
        double down = imageY - image.height() / 2.0 - view.sensor().shiftY();
        double x = (cos * right + sin * down) / view.scaleX() * (view.mirrored() ? -1 : 1);
        double y = (cos * down - sin * right) / view.scaleY();
        // Far outside the page, both formulas would fold the plane back onto it.
        double radiusSquared =
                Math.min(2, 4 * (x * x + y * y) / (page.width() * page.width() + page.height() * page.height()));
        double depth = 1 + view.keystone() * Math.max(-1, Math.min(1, y / page.height()));
        double growth = (1 + view.distortion() * radiusSquared) * depth;
        return new Vector2D(x / growth, y / growth);
    }

    private float interpolate(float[] grey, float[] ground, Vector2D place) {
        int column = (int) Math.round((place.getX() + (page.width() - 1) / 2.0) * STEPS);
        int row = (int) Math.round((place.getY() + (page.height() - 1) / 2.0) * STEPS);
        float[] across = KERNEL[Math.floorMod(column, STEPS)];
        float[] down = KERNEL[Math.floorMod(row, STEPS)];
        int left = Math.floorDiv(column, STEPS) - (LOBES - 1);
        int top = Math.floorDiv(row, STEPS) - (LOBES - 1);
        float sum = 0;
        for (int y = top; y < top + 2 * LOBES; y++) {
            float part = 0;
            for (int x = left; x < left + 2 * LOBES; x++) {
                boolean onPage = x >= 0 && x < page.width() && y >= 0 && y < page.height();
                part += across[x - left]
                        * (onPage ? grey[y * page.width() + x] : ground[(y * 9973 + x) & (ground.length - 1)]);
            }
            sum += down[y - top] * part;
        }
        return sum;
    }

    /** Returns the undiffracted light at a place, a Gaussian spot, over the intensity of a lit pixel. */
    private double spot(Vector2D place) {
        double radius = view.faults().spotRadius();
        return place.getNormSq() >= 9 * radius * radius
                ? 0
                : StrictMath.pow(SPOT_PEAK, 1 - place.getNormSq() / (radius * radius));
    }

    /** The exposure is set for the page, so that the spot saturates. */
    private void spoil(float[] levels, float[] grey) {
        CameraView.Faults faults = view.faults();
        double[] ofPage = IntStream.range(0, grey.length)
                .mapToDouble(pixel -> grey[pixel])
                .toArray();
        float highest = (float) StatUtils.percentile(ofPage, 100 * (1 - faults.saturation()));
        RandomStream hot = RandomStream.of(seed, -1);
        for (int pixel = 0; pixel < levels.length; pixel++) {
            float level = hot.nextDouble() < faults.hotPixels() ? highest : Math.min(highest, levels[pixel]);
            levels[pixel] = faults.inverted() ? -level : level;
        }
    }
}
