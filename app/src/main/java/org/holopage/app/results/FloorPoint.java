package org.holopage.app.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holopage.api.analysis.Floor;
import org.holopage.api.estimate.Estimate;

/**
 * One scheme's estimated error floor at one level. It is a lower estimate. Intervals are 95%.
 *
 * @param at its place on each axis; in JSON these are keys of the point itself
 * @param frames decoded with tilted noise
 * @param failures that the estimate rests on; with none, no floor was found and the rates are 0
 * @param seconds of wall time, which for a scheme's first estimate includes the search
 * @param sets the classes that explain most of it
 */
public record FloorPoint(
        String scheme,
        Map<String, Double> at,
        String basis,
        double fer,
        double ferLow,
        double ferHigh,
        double ber,
        double berLow,
        double berHigh,
        long frames,
        long failures,
        double seconds,
        List<Floor.SetClass> sets) {
    private static final int CLASSES = 12;

    public static FloorPoint of(String scheme, Map<String, Double> at, Floor floor, double seconds) {
        return new FloorPoint(
                scheme,
                at,
                "estimated",
                floor.fer().value(),
                floor.fer().low(),
                floor.fer().high(),
                floor.ber().value(),
                floor.ber().low(),
                floor.ber().high(),
                floor.frames(),
                floor.failures(),
                seconds,
                floor.sets().stream().limit(CLASSES).toList());
    }

    /** Returns the floor's part of an estimate. */
    public static FloorPoint of(String scheme, Map<String, Double> at, Estimate estimate, double seconds) {
        Function<Estimate.Rate, Floor.Rate> rate = part -> new Floor.Rate(part.value(), part.low(), part.high());
        Estimate.Rates rates = estimate.floor();
        long failures = rates.fer().value() > 0 ? estimate.failures() : 0;
        return of(
                scheme,
                at,
                new Floor(
                        estimate.level(),
                        estimate.frames(),
                        failures,
                        rate.apply(rates.fer()),
                        rate.apply(rates.ber()),
                        estimate.sets()),
                seconds);
    }
}
