package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.List;
import java.util.function.Supplier;
import org.holopage.api.channel.Constellation;

/** Looks at a constellation's points. */
record ConstellationContract(Supplier<Constellation> part) {
    private static final double ROUNDING = 1e-6;

    void check(Violations clauses) {
        clauses.check("give the same points each time", () -> require(part.get().equals(part.get()), "two differ"))
                .check("have a point of its own for each label", this::hasDistinctPoints)
                .check("have the mean power of on-off pixels, 1, or their peak power, 2", this::hasTheUsualPower);
    }

    private void hasDistinctPoints() {
        List<Constellation.Field> points = part.get().points();
        for (int label = 0; label < points.size(); label++) {
            for (int other = 0; other < label; other++) {
                double distance = Math.hypot(
                        points.get(label).inPhase() - points.get(other).inPhase(),
                        points.get(label).quadrature() - points.get(other).quadrature());
                require(distance > ROUNDING, "the labels " + other + " and " + label + " share one");
            }
        }
    }

    private void hasTheUsualPower() {
        Constellation constellation = part.get();
        require(
                Math.abs(constellation.meanPower() - 1) < ROUNDING
                        || Math.abs(constellation.peakPower() - 2) < ROUNDING,
                "they are " + constellation.meanPower() + " and " + constellation.peakPower());
    }
}
