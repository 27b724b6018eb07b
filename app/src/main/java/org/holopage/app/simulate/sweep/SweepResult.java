package org.holopage.app.simulate.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holopage.app.statistics.Measurement;
import org.holopage.pipeline.Stage;

/**
 * What simulating made of one scheme.
 *
 * @param unfinished whether the run was halted before every point had met the stop rule
 * @param stageSeconds spent in this run, summed over threads
 * @param failure what a part threw; the points before it are kept
 */
public record SweepResult(
        List<SimulatedPoint> points,
        boolean unfinished,
        List<String> notes,
        Map<Stage, Double> stageSeconds,
        Optional<String> failure) {
    public static final SweepResult NONE = new SweepResult(List.of(), false, List.of(), Map.of(), Optional.empty());

    SweepResult withPoints(List<SimulatedPoint> others) {
        return new SweepResult(List.copyOf(others), unfinished, notes, stageSeconds, failure);
    }

    public List<Measurement> measurements() {
        return points.stream().map(SimulatedPoint::measurement).toList();
    }
}
