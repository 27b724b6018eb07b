package org.holopage.ensembles.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.holopage.api.channel.RegionLaw;
import org.holopage.ensembles.density.ConvolutionPowers;
import org.holopage.ensembles.density.Density;

/** Sum-product decoding, with the whole law of each message (eq. 5 to 7). */
final class DensityRecursion implements Recursion {
    /** Less progress than this in an iteration is a fixed point. It moves a threshold by under 0.001 dB. */
    private static final double STALLED = 2e-5;

    private static final int MOST_ITERATIONS = 20_000;
    /** Points of a transfer chart are at least this ratio apart. */
    private static final double CHART_RATIO = 0.96;

    private final Profile profile;
    private final List<RegionLaw> laws;
    private final List<Density> regions;
    /** For each column degree, falling, the channel's law times the fraction of edges that such columns have. */
    private final SortedMap<Integer, Density> received = new TreeMap<>(Comparator.reverseOrder());
    /** Messages whose Bhattacharyya parameter is at most this are sure to converge. */
    private final double basin;

    DensityRecursion(Profile profile, ParallelChannels channels, double level) {
        this.profile = profile;
        laws = channels.laws(level);
        regions = channels.densities(level);
        for (NodeClass node : profile.nodes()) {
            if (node.degree() > 0) {
                Density others = received.getOrDefault(node.degree(), Density.NONE);
                received.put(node.degree(), others.plus(node.share() * node.degree(), channel(node)));
            }
        }
        ErasureRecursion bound = new ErasureRecursion(profile, channels, level);
        basin = bound.converges() ? 1 : bound.basin();
    }

    @Override
    public boolean converges() {
        return basin > 0
                && path(basin).reduce(Density.UNKNOWN, (before, after) -> after).bhattacharyya() <= basin;
    }

    /** The grid overstates an error probability by about 1%, so the raw one is taken from the channel. */
    @Override
    public Stream<ToDoubleFunction<NodeClass>> errors() {
        ToDoubleFunction<NodeClass> raw =
                node -> node.punctured() ? 0.5 : laws.get(node.region()).rawBer();
        Stream<ToDoubleFunction<NodeClass>> decoded = Stream.iterate(
                        Density.UNKNOWN, heard -> fromChecks(fromColumns(heard)))
                .skip(1)
                .map(ConvolutionPowers::atVariable)
                .map(heard -> node ->
                        channel(node).atVariable(heard.times(node.degree())).error());
        return Stream.concat(Stream.of(raw), decoded);
    }

    /** The measure is the entropy, and the points are those that the decoder passes before it ends or stalls. */
    @Override
    public List<Transfer> transfers(List<NodeClass> candidates) {
        List<Transfer> chart = new ArrayList<>();
        double next = 1;
        for (Density message : path(1e-4).toList()) {
            if (message.entropy() <= next) {
                next = message.entropy() * CHART_RATIO;
                ConvolutionPowers heard = ConvolutionPowers.atVariable(fromChecks(message));
                List<Double> outputs = candidates.stream()
                        .map(node -> channel(node)
                                .atVariable(heard.times(node.degree() - 1))
                                .entropy())
                        .toList();
                chart.add(new Transfer(message.entropy(), outputs));
            }
        }
        return chart;
    }

    /** Returns the messages to the checks, until they stall or their Bhattacharyya parameter reaches a goal. */
    private Stream<Density> path(double goal) {
        List<Density> path = new ArrayList<>();
        Density message = fromColumns(Density.UNKNOWN);
        double before = 2;
        while (true) {
            path.add(message);
            double now = message.bhattacharyya();
            if (now <= goal || now > before * (1 - STALLED) || path.size() == MOST_ITERATIONS) {
                return path.stream();
            }
            before = now;
            message = fromColumns(fromChecks(message));
        }
    }

    private Density fromChecks(Density toChecks) {
        ConvolutionPowers inputs = ConvolutionPowers.atCheck(toChecks);
        Density sum = Density.NONE;
        for (Map.Entry<Integer, Double> term : profile.rho().entrySet()) {
            sum = sum.plus(term.getValue(), inputs.times(term.getKey() - 1));
        }
        return sum.normalised();
    }

    /** Evaluates the polynomial of eq. 5 and 6 by Horner's rule. */
    private Density fromColumns(Density fromChecks) {
        ConvolutionPowers inputs = ConvolutionPowers.atVariable(fromChecks);
        Density sum = Density.NONE;
        int above = received.firstKey();
        for (Map.Entry<Integer, Density> term : received.entrySet()) {
            if (term.getKey() < above) {
                sum = sum.atVariable(inputs.times(above - term.getKey()));
            }
            sum = sum.plus(1, term.getValue());
            above = term.getKey();
        }
        return sum.atVariable(inputs.times(above - 1)).normalised();
    }

    private Density channel(NodeClass node) {
        return node.punctured() ? Density.UNKNOWN : regions.get(node.region());
    }
}
