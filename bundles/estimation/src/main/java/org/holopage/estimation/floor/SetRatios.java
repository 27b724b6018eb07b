package org.holopage.estimation.floor;

import java.util.LinkedHashMap;
import java.util.Map;

/** How many times likelier a frame is under a {@link SetMixture} than in truth, as the sum of its cells' parts. */
public record SetRatios(Map<SetHistory.Cell, Double> cells) {
    public static final SetRatios NONE = new SetRatios(Map.of());

    public double total() {
        return cells.values().stream().mapToDouble(part -> part).sum();
    }

    /** Shares out a weight among the cells. */
    public Map<SetHistory.Cell, Double> split(double weight) {
        double total = total();
        Map<SetHistory.Cell, Double> parts = new LinkedHashMap<>(cells);
        parts.replaceAll((cell, part) -> total == 0 ? 0 : weight * (part / total));
        return parts;
    }
}
