package org.holopage.uep.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.RandomStream;
import org.holopage.ensembles.evolution.Evolution;
import org.holopage.ensembles.evolution.NodeClass;
import org.holopage.ensembles.evolution.Profile;
import org.holopage.ldpc.graph.Degrees;
import org.holopage.ldpc.graph.EdgeGrowth;

/**
 * The degrees of a code with a header.
 *
 * @param checks all, those of the trees included
 * @param body how many columns outside the trees, or at their leaves, have each degree
 */
record UepDegrees(int headerBits, HeaderTree tree, int checks, SortedMap<Integer, Integer> body) {
    int treeChecks() {
        return (int) (headerBits * tree.checks());
    }

    int treeColumns() {
        return (int) (headerBits * tree.innerColumns());
    }

    long edges() {
        return (long) treeColumns() * tree.variableDegree()
                + body.entrySet().stream()
                        .mapToLong(term -> (long) term.getKey() * term.getValue())
                        .sum();
    }

    /** Returns the mean degree of the checks outside the trees. */
    double bodyCheckDegree() {
        return (edges() - (double) treeChecks() * tree.checkDegree()) / (checks - treeChecks());
    }

    Profile profile() {
        List<NodeClass> nodes = new ArrayList<>(List.of(new NodeClass(treeColumns(), tree.variableDegree(), 0)));
        body.forEach((degree, count) -> nodes.add(new NodeClass(count, degree, 0)));
        SortedMap<Integer, Double> rho = new TreeMap<>(Degrees.concentrated(bodyCheckDegree()));
        rho.replaceAll((degree, fraction) -> fraction * bodyCheckDegree() * (checks - treeChecks()));
        rho.merge(tree.checkDegree(), (double) treeChecks() * tree.checkDegree(), Double::sum);
        return new Profile(nodes, rho);
    }

    double erasureThreshold() {
        return Evolution.erasureThreshold(profile());
    }

    /** Builds a matrix whose first checks are the trees', and whose last columns are the header. */
    ParityCheckMatrix build(RandomStream random) {
        SortedMap<Integer, Double> lambda = new TreeMap<>();
        body.forEach((degree, count) -> lambda.put(degree, (double) degree * count));
        // Mixed evenly, the degrees serve a page better than sorted, since the checks were chosen for one channel.
        int[] mixed = Degrees.mixed(
                lambda, body.values().stream().mapToInt(count -> count).sum());
        int[] degrees = Arrays.copyOf(mixed, mixed.length + treeColumns());
        Arrays.fill(degrees, mixed.length, degrees.length, tree.variableDegree());
        int[] bodyChecks = Degrees.checks(
                Degrees.concentrated(bodyCheckDegree()),
                checks - treeChecks(),
                (int) edges() - treeChecks() * tree.checkDegree());
        EdgeGrowth growth = new EdgeGrowth(
                degrees,
                IntStream.concat(
                                IntStream.range(0, treeChecks()).map(check -> tree.checkDegree()),
                                Arrays.stream(bodyChecks))
                        .toArray(),
                random);
        plantTrees(growth, degrees.length);
        return growth.grow();
    }

    /** Joins the trees level by level, taking their columns from the last one down. Growth adds the leaves. */
    private void plantTrees(EdgeGrowth growth, int length) {
        int check = 0;
        int taken = headerBits;
        for (int parent = 0; parent < taken; parent++) {
            for (int edge = parent < headerBits ? 0 : 1; edge < tree.variableDegree(); edge++, check++) {
                growth.connect(length - 1 - parent, check);
                for (int child = 1; child < tree.checkDegree() && taken < treeColumns(); child++) {
                    growth.connect(length - 1 - taken++, check);
                }
            }
        }
    }
}
