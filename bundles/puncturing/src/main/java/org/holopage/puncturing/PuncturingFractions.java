package org.holopage.puncturing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holopage.api.channel.Axis;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.NodeClass;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;
import org.holopage.ensembles.solve.Bisection;

/**
 * How much of each degree is punctured as the rate rises. It runs in straight lines from nothing through the stages to
 * everything, so no degree's fraction ever falls. All shares are of the columns that the mother sends.
 */
final class PuncturingFractions {
    private static final double RESOLUTION = 1e-6;

    private final Profile mother;
    private final Map<Integer, Double> columns;
    private final List<Map<Integer, Double>> stages;

    /** Takes the fraction of each degree that is punctured at each stage. Without stages, all degrees keep pace. */
    PuncturingFractions(Profile mother, List<Map<Integer, Double>> stages) {
        this.mother = mother;
        this.stages = stages;
        double sent = mother.share(node -> !node.punctured());
        columns = mother.nodes().stream()
                .filter(node -> !node.punctured())
                .collect(Collectors.toMap(NodeClass::degree, node -> node.share() / sent, Double::sum));
    }

    /** Returns the fraction of a degree's columns that is punctured when this share of all is. */
    double fraction(int degree, double share) {
        double fromShare = 0;
        double from = 0;
        double toShare = 1;
        double to = 1;
        for (Map<Integer, Double> stage : stages) {
            double stageShare = columns.entrySet().stream()
                    .mapToDouble(term -> term.getValue() * stage.getOrDefault(term.getKey(), 0.0))
                    .sum();
            if (stageShare > share) {
                toShare = stageShare;
                to = stage.getOrDefault(degree, 0.0);
                break;
            }
            fromShare = stageShare;
            from = stage.getOrDefault(degree, 0.0);
        }
        return from + (to - from) * (share - fromShare) / (toShare - fromShare);
    }

    /**
     * Theorem 2: the largest share that can be punctured on a channel with almost no noise. It is NaN where density
     * evolution has no answer, as with many columns of degree 1.
     */
    double threshold() {
        return mother.hasLightColumns() || !survives(0)
                ? Double.NaN
                : Bisection.lastPassing(this::survives, 0, 1, share -> RESOLUTION);
    }

    private boolean survives(double share) {
        ParallelChannels channels = ParallelChannels.uniform(Axis.ERASURE);
        return Evolution.sumProduct(mother.punctured(degree -> fraction(degree, share)), channels)
                .converges(channels.cleanest());
    }
}
