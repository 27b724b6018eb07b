package org.holopage.memoryless.constellation;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Constellation;
import org.holopage.api.input.ValueType;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Parameter;

/** What the constellations have in common. */
final class ConstellationParameters {
    private static final String MEAN = "mean";

    static final Parameter<String> POWER = Parameter.of(
                    "power", ValueTypes.choice(MEAN, "peak"), "Which power equals that of on-off pixels")
            .orElse(MEAN);

    private ConstellationParameters() {}

    static Parameter<Integer> levels(int usual, Integer... allowed) {
        ValueType<Integer> type = ValueTypes.scalar(
                "one of " + Stream.of(allowed).map(String::valueOf).collect(Collectors.joining(", ")),
                text -> Stream.of(allowed)
                        .filter(levels -> text.strip().equals(levels.toString()))
                        .findFirst());
        return Parameter.of("levels", type, "The number of points").orElse(usual);
    }

    /** Returns the place, counted from 0, that has a label in the binary reflected Gray code. */
    static int placeOf(int label) {
        return label == 0 ? 0 : label ^ placeOf(label >> 1);
    }

    /** Builds a constellation from the point of each label, at the power that the arguments ask for. */
    static Constellation scaled(int levels, IntFunction<Constellation.Field> pointOf, Arguments arguments) {
        Constellation shape =
                new Constellation(IntStream.range(0, levels).mapToObj(pointOf).toList());
        return arguments.get(POWER).equals(MEAN) ? shape.atMeanPower() : shape.atPeakPower();
    }
}
