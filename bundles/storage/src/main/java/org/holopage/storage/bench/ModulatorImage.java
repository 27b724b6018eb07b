package org.holopage.storage.bench;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.ImageSize;
import org.holopage.api.storage.Modulator;

/** A black and white image, row by row, with a one for each lit pixel. */
public record ModulatorImage(Bits lit, ImageSize size) {
    /** Returns the size of a modulator's image of a page, and refuses one that cannot be made. */
    public static ImageSize sizeOf(ImageSize page, Modulator modulator) {
        int scale = modulator.scale();
        int most = ImageSize.MAX_SIDE / Math.max(page.width(), page.height());
        if (scale < 1 || scale > most) {
            throw new InputException(
                    "--scale " + scale + " does not fit a page of " + page + " pixels. Give 1 to " + most + ".");
        }
        ImageSize shown = new ImageSize(scale * page.width(), scale * page.height());
        ImageSize frame = modulator.frame().orElse(shown);
        if (frame.width() < shown.width() || frame.height() < shown.height()) {
            throw new InputException("the page takes " + shown + " pixels, and the frame has only " + frame
                    + ". Give a smaller --scale, or a --study with a smaller page.");
        }
        return frame;
    }

    /** Returns this page as a modulator shows it, on a dark ground. */
    public ModulatorImage shownBy(Modulator modulator) {
        ImageSize frame = sizeOf(size, modulator);
        if (frame.equals(size)) {
            return this;
        }
        int scale = modulator.scale();
        int first = (frame.height() - scale * size.height()) / 2 * frame.width()
                + (frame.width() - scale * size.width()) / 2;
        Bits shown = new Bits(frame.width() * frame.height());
        for (int y = 0; y < scale * size.height(); y++) {
            for (int x = 0; x < scale * size.width(); x++) {
                shown.set(first + y * frame.width() + x, at(x / scale, y / scale));
            }
        }
        return new ModulatorImage(shown, frame);
    }

    /** Beyond the image, all is dark. */
    private boolean at(int x, int y) {
        return x >= 0 && x < size.width() && y >= 0 && y < size.height() && lit.get(y * size.width() + x);
    }

    /** Tells whether it looks much the same, or like its negative, when it is turned or mirrored. */
    public boolean isSymmetric() {
        double[] own = sample(0);
        return IntStream.range(1, size.width() == size.height() ? 8 : 4)
                .anyMatch(turn -> Math.abs(new PearsonsCorrelation().correlation(own, sample(turn))) > 0.5);
    }

    /** The bits of {@code turn} reverse the columns, reverse the rows, and swap the two. */
    private double[] sample(int turn) {
        return new Random(0)
                .ints(4096, 0, lit.length())
                .mapToDouble(pixel -> {
                    int x = (turn & 1) == 0 ? pixel % size.width() : size.width() - 1 - pixel % size.width();
                    int y = (turn & 2) == 0 ? pixel / size.width() : size.height() - 1 - pixel / size.width();
                    return (turn < 4 ? at(x, y) : at(y, x)) ? 1 : 0;
                })
                .toArray();
    }

    /** Returns the page that this image shows: without its ground, and with one pixel for each square of equal ones. */
    public ModulatorImage page() {
        BitSet columns = new BitSet();
        BitSet rows = new BitSet();
        for (int y = 0; y <= size.height(); y++) {
            for (int x = 0; x <= size.width(); x++) {
                if (at(x, y) != at(x - 1, y)) {
                    columns.set(x);
                }
                if (at(x, y) != at(x, y - 1)) {
                    rows.set(y);
                }
            }
        }
        if (columns.isEmpty()) {
            return this;
        }
        int left = columns.nextSetBit(0);
        int top = rows.nextSetBit(0);
        int scale = IntStream.concat(
                        columns.stream().map(x -> x - left), rows.stream().map(y -> y - top))
                .reduce(0, ArithmeticUtils::gcd);
        ImageSize page = new ImageSize((columns.length() - 1 - left) / scale, (rows.length() - 1 - top) / scale);
        Bits bits = new Bits(page.width() * page.height());
        for (int pixel = 0; pixel < bits.length(); pixel++) {
            bits.set(pixel, at(left + pixel % page.width() * scale, top + pixel / page.width() * scale));
        }
        return new ModulatorImage(bits, page);
    }
}
