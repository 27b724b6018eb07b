package org.holopage.api.estimate;

import java.util.List;
import org.holopage.api.analysis.Floor;

/**
 * Error rates at one level, after decoding.
 *
 * @param frames that it rests on
 * @param failures among them
 * @param total the sum of the waterfall and the floor
 * @param floor failures on small sets of bits
 * @param regions the BER of the code bits in each
 * @param classes the BER of each class of payload bits
 * @param sets the trapping sets that were tried, by their share of the floor
 */
public record Estimate(
        double level,
        long frames,
        long failures,
        Rates total,
        Rates waterfall,
        Rates floor,
        List<Rate> regions,
        List<Rate> classes,
        List<Floor.SetClass> sets) {

    /**
     * A probability with its 95% interval.
     *
     * @param effectiveSamples (Σw)² / Σw² over the weights w of the errors: as many plain errors would be as precise
     * @param trusted if not, the value may be far too low, and the interval is only what is certain
     */
    public record Rate(double value, double low, double high, double effectiveSamples, boolean trusted) {}

    /** The rates of wrong frames, and of wrong payload bits. */
    public record Rates(Rate fer, Rate ber) {}

    public Estimate {
        regions = List.copyOf(regions);
        classes = List.copyOf(classes);
        sets = List.copyOf(sets);
    }

    public boolean trusted() {
        return total.fer.trusted && total.ber.trusted;
    }
}
