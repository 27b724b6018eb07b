package org.holopage.api.channel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.osgi.annotation.versioning.ConsumerType;

/** A noisy medium made of regions. Immutable, and shared by all threads. */
@ConsumerType
public interface Channel {
    Axis axis();

    /** Returns the level to hold while another of the channel's numbers is swept, if the user gave one. */
    default OptionalDouble fixedLevel() {
        return OptionalDouble.empty();
    }

    /** Returns each region's share of the pixels. They sum to 1. */
    List<Double> shares();

    /** Returns the noise in each region at a level. */
    List<RegionLaw> laws(double level);

    /** Returns the page of a storage medium. A channel with none carries one frame at a time, cut up by its shares. */
    default Optional<Page> page() {
        return Optional.empty();
    }

    /**
     * Tells whether a pixel's noise depends on its region alone. A link then gets single frames in their own order,
     * which spares placing them on the page. Otherwise it gets whole pages.
     */
    default boolean independentPixels() {
        return false;
    }

    /**
     * Returns the bit of the label, counted from 0, that each of a region's parallel channels holds. The worst is
     * first.
     *
     * @see ConstellationChannel
     */
    default List<Integer> labelBits() {
        return List.of(0);
    }

    default int bitsPerPixel() {
        return labelBits().size();
    }

    /** Returns a link at a level, for one thread. */
    Link open(double level);

    /**
     * Returns the grey level of each pixel of the page as a camera would see it, with dark near 0 and lit near 1. A 1
     * is a lit pixel. By default the levels are a link's soft values, scaled back to the signal.
     *
     * @throws java.util.NoSuchElementException if the channel has no page
     */
    default float[] photograph(Bits written, double level, RandomStream random) {
        RegionMap regions = page().orElseThrow().regions();
        SoftWord read = new SoftWord(written.length(), Precision.FLOAT);
        Link link = open(level);
        link.restart(random);
        link.transmit(written, regions, read);
        // In Gaussian noise the mean LLR is 4·Es/N0.
        double[] meanLlrs = laws(level).stream()
                .mapToDouble(law -> 4 * StrictMath.pow(10, law.level() / 10))
                .toArray();
        float[] grey = new float[written.length()];
        for (int pixel = 0; pixel < grey.length; pixel++) {
            float llr = read.get(pixel);
            double signal = axis() == Axis.SNR_DB ? llr / meanLlrs[regions.regionOf(pixel)] : Math.signum(llr);
            grey[pixel] = (float) (1 - signal) / 2;
        }
        return grey;
    }

    /** Returns the mean capacity at a level, in bits per bit sent. */
    default double capacity(double level) {
        List<RegionLaw> laws = laws(level);
        List<Double> shares = shares();
        return IntStream.range(0, laws.size())
                .mapToDouble(i -> shares.get(i) * laws.get(i).capacity())
                .sum();
    }
}
