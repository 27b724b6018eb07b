package org.holopage.app.cli.commands.pages;

import java.util.Arrays;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.CameraView;
import org.holopage.api.storage.ImageSize;
import org.holopage.app.cli.commands.Flags;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The camera that {@code expose} plays. With none of these flags, the images are pixel-matched. */
final class CameraOptions {
    @Option(
            names = "--scale",
            paramLabel = "X[,Y]",
            split = ",",
            hideParamSyntax = true,
            description = "The camera's pixels for a page pixel; by default 1.")
    double[] scale = {1};

    @Option(names = "--degrees", paramLabel = "X", description = "Turns the page anticlockwise.")
    double degrees;

    @Option(names = "--mirror", description = "Swaps the page's left and right, before it is turned.")
    boolean mirror;

    @Option(
            names = "--keystone",
            paramLabel = "X",
            description = "The share by which the page's top edge is shorter than its bottom edge.")
    double keystone;

    @Option(
            names = "--distortion",
            paramLabel = "X",
            description = "The share by which the corners lie too far out; negative for barrel distortion.")
    double distortion;

    @Option(names = "--border", paramLabel = "N", description = "The camera's pixels on each side of the page.")
    int border;

    @Option(names = "--frame", paramLabel = "WxH", description = "The image's size, in place of --border.")
    @Nullable
    String frame;

    @Option(
            names = "--shift",
            paramLabel = "X,Y",
            split = ",",
            hideParamSyntax = true,
            description = "Moves the page right and down, in the camera's pixels.")
    double[] shift = {0, 0};

    @Option(names = "--invert", description = "Makes the lit pixels the darker ones.")
    boolean invert;

    @Option(
            names = "--hot-pixels",
            paramLabel = "X",
            description = "The share of pixels that always read the highest level.")
    double hotPixels;

    @Option(
            names = "--saturation",
            paramLabel = "X",
            description = "The share of the page's pixels that are brighter than the highest level.")
    double saturation;

    @Option(
            names = "--spot",
            paramLabel = "R",
            description = "The radius of the undiffracted light in the centre, in page pixels.")
    double spot;

    Optional<CameraView> view() {
        CameraView view = checked();
        return Optional.of(view).filter(any -> !any.equals(new CameraOptions().checked()));
    }

    private CameraView checked() {
        if (scale.length > 2 || shift.length != 2) {
            throw new InputException(
                    scale.length > 2
                            ? "--scale takes one number, or two with a comma between."
                            : "--shift takes two numbers with a comma between, such as 10,-5.");
        }
        if (frame != null && border != 0) {
            throw new InputException("--frame and --border both set the image's size. Give one of them.");
        }
        Arrays.stream(scale).forEach(each -> Flags.checkRange("--scale", each, 0.5, 8));
        Arrays.stream(shift)
                .forEach(each -> Flags.checkRange("--shift", each, -ImageSize.MAX_SIDE, ImageSize.MAX_SIDE));
        Flags.checkRange("--degrees", degrees, -360, 360);
        Flags.checkRange("--keystone", keystone, -0.1, 0.1);
        Flags.checkRange("--distortion", distortion, -0.1, 0.1);
        Flags.checkRange("--border", border, 0, ImageSize.MAX_SIDE);
        Flags.checkRange("--hot-pixels", hotPixels, 0, 0.1);
        Flags.checkRange("--saturation", saturation, 0, 0.5);
        Flags.checkRange("--spot", spot, 0, ImageSize.MAX_SIDE);
        return new CameraView(
                scale[0],
                scale[scale.length - 1],
                degrees,
                mirror,
                keystone,
                distortion,
                new CameraView.Sensor(Optional.ofNullable(frame).map(Flags::frame), border, shift[0], shift[1]),
                new CameraView.Faults(invert, hotPixels, saturation, spot));
    }
}
