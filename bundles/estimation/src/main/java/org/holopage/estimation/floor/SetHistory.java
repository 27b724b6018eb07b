package org.holopage.estimation.floor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.holopage.api.data.Bits;
import org.holopage.api.estimate.Sums;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.Once;

/** What the pilot rounds have learnt about trapping sets. Immutable. */
public final class SetHistory {
    private static final String CELL = "cell ";
    private static final String SET = "set ";

    final PlacedCode code;
    final Supplier<FailureModel> model;

    /** The sets that the search found, the most harmful first. */
    final Supplier<List<TrappingSet>> worst;

    /** The sets that the decoder has ended on. */
    final Set<TrappingSet> seen = new LinkedHashSet<>();

    /** How much of the floor each cell has explained, in any unit. */
    final Map<Cell, Double> contributions = new LinkedHashMap<>();

    /**
     * Tilted sets that are taken to be about equally harmful.
     *
     * @param seen whether the decoder has ended on these very sets
     * @param help which of the {@link FailureModel}'s values their tilt is for
     */
    public record Cell(int size, int unsatisfied, boolean seen, int help) {
        private String key() {
            return CELL + size + " " + unsatisfied + " " + (seen ? 1 : 0) + " " + help;
        }
    }

    public SetHistory(PlacedCode code, ChannelNoise noise) {
        this.code = code;
        model = new Once<>(() -> new FailureModel(code.strengths(noise), noise.erases(), code::isMended));
        worst = new Once<>(() -> code.worstSets(model.get()));
    }

    private SetHistory(SetHistory shorter) {
        code = shorter.code;
        model = shorter.model;
        worst = shorter.worst;
        seen.addAll(shorter.seen);
        contributions.putAll(shorter.contributions);
    }

    /** Adds to the sums what one failure teaches: its weight by cell, and the set that it ended on. */
    public void observe(Map<Cell, Double> weights, Bits wrong, ObjDoubleConsumer<String> sums) {
        weights.forEach((cell, weight) -> sums.accept(cell.key(), weight));
        // A set with more unsatisfied checks than columns is one state of an oscillation, and no trapping set.
        code.setOf(wrong).filter(set -> set.unsatisfied <= set.columns.length).ifPresent(set -> {
            sums.accept(set.toList().stream().map(String::valueOf).collect(Collectors.joining(" ", SET, "")), 1);
            weights.forEach((cell, weight) ->
                    sums.accept(new Cell(set.columns.length, set.unsatisfied, true, cell.help).key(), weight));
        });
    }

    /** Returns this history with one more round. */
    public SetHistory plus(Sums sums) {
        SetHistory longer = new SetHistory(this);
        for (String key : sums.totals().keySet()) {
            if (key.startsWith(SET)) {
                longer.seen.add(code.setOf(numbers(key)));
            } else if (key.startsWith(CELL)) {
                int[] cell = numbers(key);
                longer.contributions.merge(
                        new Cell(cell[0], cell[1], cell[2] == 1, cell[3]), sums.get(key), Double::sum);
            }
        }
        return longer;
    }

    private static int[] numbers(String key) {
        return Arrays.stream(key.split(" ")).skip(1).mapToInt(Integer::parseInt).toArray();
    }
}
