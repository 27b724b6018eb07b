package org.holopage.memoryless;

import java.util.Collections;
import java.util.List;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.input.InputException;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Parameter;

/**
 * Parallel binary channels of equal size.
 *
 * @param weights each region's probability over the level; their mean is 1
 */
record BinaryChannel(BinaryChannelType type, List<Double> weights) implements Channel {
    static final Parameter<List<Double>> WEIGHTS = Parameter.of(
                    "weights",
                    ValueTypes.listOf(ValueTypes.number(0, 1e6)),
                    "One region of equal size for each, scaled so that the swept value is their mean.")
            .orElse(List.of(1));

    static BinaryChannel of(BinaryChannelType type, Arguments arguments) {
        List<Double> weights = arguments.get(WEIGHTS);
        double mean = weights.stream().mapToDouble(weight -> weight).sum() / weights.size();
        if (mean == 0) {
            throw arguments.refuse(WEIGHTS, "are all 0. Make at least one positive.");
        }
        if (weights.size() > RegionMap.MAX_REGIONS) {
            throw arguments.refuse(
                    WEIGHTS, "has " + weights.size() + " items. Give at most " + RegionMap.MAX_REGIONS + ".");
        }
        return new BinaryChannel(
                type, weights.stream().map(weight -> weight / mean).toList());
    }

    @Override
    public Axis axis() {
        return type.axis;
    }

    @Override
    public List<Double> shares() {
        return Collections.nCopies(weights.size(), 1.0 / weights.size());
    }

    @Override
    public List<RegionLaw> laws(double level) {
        return weights.stream()
                .map(weight -> Math.min(level * weight, type.worst))
                .map(p -> new RegionLaw(p, p, type.capacity(p)))
                .toList();
    }

    @Override
    public boolean independentPixels() {
        return true;
    }

    @Override
    public Link open(double level) {
        if (!(level >= 0 && level <= type.worst)) {
            throw new InputException(
                    axis().key() + " " + level + " does not fit. Give a number from 0 to " + type.worst + ".");
        }
        return new BinaryLink(
                type, laws(level).stream().mapToDouble(RegionLaw::level).toArray());
    }
}
