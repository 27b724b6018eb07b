package org.holopage.ensembles.evolution;

import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The Gaussian approximation (eq. 47 to 50). Columns send φ of their mean, and checks send their mean. */
final class GaussianRecursion extends ScalarRecursion {
    private final double[] means;

    GaussianRecursion(Profile profile, ParallelChannels channels, double level) {
        super(profile);
        means = channels.laws(level).stream()
                .mapToDouble(law -> law.llr()
                        .map(own -> Phi.inverse(own.mean(llr -> 1 - FastMath.tanh(llr / 2))))
                        .orElseGet(() -> ParallelChannels.meanLlr(law.level())))
                .toArray();
    }

    @Override
    double silence() {
        return 0;
    }

    @Override
    double fromChecks(double toChecks) {
        double mean = 0;
        for (Map.Entry<Integer, Double> term : profile.rho().entrySet()) {
            mean += term.getValue() * Phi.inverse(1 - Powers.of(1 - toChecks, term.getKey() - 1));
        }
        return mean;
    }

    @Override
    double fromColumn(NodeClass node, double fromChecks) {
        return Phi.of(channelMean(node) + Math.max(node.degree() - 1, 0) * fromChecks);
    }

    @Override
    double error(NodeClass node, double fromChecks) {
        return Erf.erfc(Math.sqrt(channelMean(node) + node.degree() * fromChecks) / 2) / 2;
    }

    private double channelMean(NodeClass node) {
        return node.punctured() ? 0 : means[node.region()];
    }
}
