package org.holopage.app.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.app.capacity.Medium;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.AxisKeys;
import org.holopage.app.study.Sweep;

/**
 * Where a point lies.
 *
 * @param axis the name of what is swept
 * @param value on that axis
 * @param level of the channel
 */
public record SweepPosition(String axis, double value, double level) {
    public static SweepPosition atLevel(Channel channel, double level) {
        return new SweepPosition(channel.axis().key(), level, level);
    }

    /**
     * Finds the level of one value of a sweep.
     *
     * @param channel with the value put in, if it is one of the channel's own numbers
     * @throws InputException if the channel has no such axis
     */
    public static SweepPosition of(Sweep sweep, double value, Channel channel, double rate, Medium medium) {
        String axis = sweep.axis();
        String own = channel.axis().key();
        boolean gaussian = channel.axis() == Axis.SNR_DB;
        double level;
        if (axis.equals(own)) {
            level = value;
        } else if (gaussian && axis.equals(Sweep.EBN0_DB)) {
            level = value + decibels(rate * channel.bitsPerPixel());
        } else if (gaussian && axis.equals(Sweep.PAGES)) {
            level = medium.snrDb(value);
        } else if (sweep.setsLevel()) {
            throw new InputException(
                    sweep.origin(),
                    "this channel has no " + axis + ". Sweep " + own + " instead, as with --set 'sweep={" + own
                            + ": [...]}'.");
        } else {
            level = channel.fixedLevel()
                    .orElseThrow(() -> new InputException(
                            sweep.origin(),
                            "to sweep " + axis + ", the noise must be held. Add '" + own + "' to the channel."));
        }
        return new SweepPosition(axis, value, level + 0.0);
    }

    /** Returns where a level lies on an axis that sets the level, given the payload bits of a pixel. */
    public static double valueOn(String axis, double level, double pixelRate, Medium medium) {
        if (axis.equals(Sweep.PAGES)) {
            return (double) medium.wholePagesAt(level);
        }
        return axis.equals(Sweep.EBN0_DB) ? level - decibels(pixelRate) : level;
    }

    /** Returns a level's position as a number of pages, if that is what its scheme sweeps. */
    public SweepPosition alsoOn(String swept, Medium medium) {
        return swept.equals(Sweep.PAGES) && !axis.equals(swept)
                ? new SweepPosition(swept, medium.pagesAt(level), level)
                : this;
    }

    /**
     * Returns the point's place on each axis that applies, with the swept one first, given the payload bits of a pixel.
     */
    public Map<String, Double> coordinates(Axis own, double pixelRate) {
        Map<String, Double> coordinates = new LinkedHashMap<>();
        coordinates.put(AxisKeys.of(axis), value);
        coordinates.putIfAbsent(own.key(), level);
        if (own == Axis.SNR_DB) {
            coordinates.putIfAbsent(Sweep.EBN0_DB, level - decibels(pixelRate));
        }
        return coordinates;
    }

    private static double decibels(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }

    @Override
    public String toString() {
        return axis + " " + Numbers.plain(value);
    }
}
