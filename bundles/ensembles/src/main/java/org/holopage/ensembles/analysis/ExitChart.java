package org.holopage.ensembles.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.holopage.api.analysis.Curve;
import org.holopage.api.channel.Axis;
import org.holopage.ensembles.density.ConvolutionPowers;
import org.holopage.ensembles.density.Density;
import org.holopage.ensembles.evolution.NodeClass;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Profile;

/**
 * The extrinsic information transfer chart of a degree profile: ten Brink, Kramer and Ashikhmin, "Design of Low-Density
 * Parity-Check Codes for Modulation and Detection", Section III. What a node hears is taken to be Gaussian, or erased
 * on an erasure channel. What it sends then comes from densities, with no further approximation. All values are in
 * bits.
 */
final class ExitChart {
    private static final int STEPS = 50;
    private static final double SMALLEST_MEAN = 1e-6, LARGEST_MEAN = 100;

    private ExitChart() {}

    /** Returns what the checks, all columns, and each region's columns send, for each information that they hear. */
    static Curve of(Profile profile, ParallelChannels channels, double level) {
        List<Integer> regions = profile.nodes().stream()
                .filter(node -> node.degree() > 0)
                .map(NodeClass::region)
                .distinct()
                .toList();
        List<String> columns = new ArrayList<>(List.of("a_priori", "check", "variable"));
        regions.forEach(region -> columns.add(region == NodeClass.PUNCTURED ? "punctured" : "region_" + (region + 1)));
        List<Density> read = channels.densities(level);
        List<List<Double>> rows = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            // The steps are finest at the ends, where the curves of a high rate bend.
            double information = (1 - StrictMath.cos(Math.PI * step / STEPS)) / 2;
            Density heard = channels.axis() == Axis.ERASURE || step % STEPS == 0
                    ? Density.erasure(1 - information)
                    : gaussian(information);
            ConvolutionPowers atCheck = ConvolutionPowers.atCheck(heard);
            ConvolutionPowers atVariable = ConvolutionPowers.atVariable(heard);
            double fromChecks = profile.rho().entrySet().stream()
                    .mapToDouble(term -> term.getValue()
                            * (1 - atCheck.times(term.getKey() - 1).entropy()))
                    .sum();
            List<Double> row = new ArrayList<>(
                    List.of(information, fromChecks, fromColumns(profile.nodes().stream(), read, atVariable)));
            regions.forEach(region -> row.add(
                    fromColumns(profile.nodes().stream().filter(node -> node.region() == region), read, atVariable)));
            rows.add(row);
        }
        return new Curve("exit_chart", "EXIT chart: the information that nodes send, in bits", columns, rows);
    }

    private static double fromColumns(Stream<NodeClass> nodes, List<Density> read, ConvolutionPowers heard) {
        double edges = 0;
        double entropy = 0;
        for (NodeClass node : nodes.filter(each -> each.degree() > 0).toList()) {
            Density own = node.punctured() ? Density.UNKNOWN : read.get(node.region());
            edges += node.share() * node.degree();
            entropy += node.share()
                    * node.degree()
                    * own.atVariable(heard.times(node.degree() - 1)).entropy();
        }
        return 1 - entropy / edges;
    }

    private static Density gaussian(double information) {
        return Density.gaussian(new BrentSolver(1e-9)
                .solve(
                        200,
                        mean -> 1 - ParallelChannels.gaussianEntropy(mean) - information,
                        SMALLEST_MEAN,
                        LARGEST_MEAN));
    }
}
