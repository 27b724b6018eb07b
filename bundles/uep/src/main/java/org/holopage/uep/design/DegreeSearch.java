package org.holopage.uep.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;

/**
 * Chooses the degrees that the user left open, by density evolution on one erasure channel. The study's channel plays
 * no part, so the same parameters always give the same code.
 *
 * @param bodyDegrees two or three, ascending
 * @param bodyCheckDegree of the checks outside the header's trees
 */
record DegreeSearch(
        int length, int checks, int headerBits, List<Integer> bodyDegrees, Optional<Integer> bodyCheckDegree) {
    /** The share of the body's threshold that a derived header may cost. */
    private static final double MOST_LOSS = 0.02;

    private static final int STEPS = 32;

    /** Finds the body with the best threshold among those of linear distance, if there are any. */
    Optional<UepDegrees> around(HeaderTree tree) {
        if (!hasRoom(tree)) {
            return Optional.empty();
        }
        UepDegrees lightest = uniform(tree, bodyDegrees.get(0));
        UepDegrees heaviest = uniform(tree, bodyDegrees.get(bodyDegrees.size() - 1));
        IntStream checkDegrees = bodyCheckDegree
                .map(IntStream::of)
                .orElseGet(() -> ladder((int) Math.ceil(lightest.bodyCheckDegree()), (int) heaviest.bodyCheckDegree()));
        return checkDegrees
                .filter(degree -> degree >= 2)
                .boxed()
                .flatMap(degree -> bodies(lightest, degree))
                .filter(degrees -> degrees.profile().degreeTwoGrowth() < 1)
                .map(degrees -> Map.entry(degrees, degrees.erasureThreshold()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /**
     * Finds the tree, among those with degrees in these lists, that best reads the header on its own at the threshold
     * of the same code without a header, and lowers that threshold by at most 2%.
     */
    HeaderTree derive(int depth, List<Integer> variableDegrees, List<Integer> checkDegrees) {
        UepDegrees plain = new DegreeSearch(length, checks, 0, bodyDegrees, Optional.empty())
                .around(new HeaderTree(depth, 2, 2))
                .orElseThrow(this::noBody);
        double threshold = plain.erasureThreshold();
        return variableDegrees.stream()
                .flatMap(variableDegree ->
                        checkDegrees.stream().map(degree -> new HeaderTree(depth, variableDegree, degree)))
                .filter(this::hasRoom)
                .sorted(Comparator.comparingDouble(tree -> tree.headerErasure(threshold)))
                .filter(tree -> {
                    UepDegrees trial = withBodyOf(plain, tree);
                    return trial.bodyCheckDegree() >= 2 && trial.erasureThreshold() >= (1 - MOST_LOSS) * threshold;
                })
                .findFirst()
                .orElseThrow(() -> new InputException("a header of " + headerBits + " bits does not fit into " + checks
                        + " checks at depth " + depth + " without harming the body. Use a longer code, a lower rate or"
                        + " fewer header_bits, or give both variable_degree and check_degree."));
    }

    InputException noBody() {
        return new InputException("no mix of the body_degrees " + bodyDegrees + " fills " + checks + " checks"
                + bodyCheckDegree.map(degree -> " of degree " + degree).orElse("")
                + " with so few columns of degree 2 that the distance stays linear. Change body_degrees or"
                + " body_check_degree, or use fewer header_bits.");
    }

    boolean hasRoom(HeaderTree tree) {
        return headerBits * tree.checks() < checks && headerBits * tree.innerColumns() < length - checks;
    }

    /** Returns whole numbers from one to another: all of them, or as many as there are steps. */
    static IntStream ladder(int from, int to) {
        return to < from
                ? IntStream.empty()
                : IntStream.rangeClosed(0, STEPS)
                        .map(step -> from + (int) ((long) (to - from) * step / STEPS))
                        .distinct();
    }

    private int bodyColumns(HeaderTree tree) {
        return length - (int) (headerBits * tree.innerColumns());
    }

    private UepDegrees uniform(HeaderTree tree, int degree) {
        return new UepDegrees(headerBits, tree, checks, new TreeMap<>(Map.of(degree, bodyColumns(tree))));
    }

    private UepDegrees withBodyOf(UepDegrees plain, HeaderTree tree) {
        SortedMap<Integer, Integer> body = new TreeMap<>(plain.body());
        body.replaceAll((degree, count) -> (int) ((long) count * bodyColumns(tree) / length));
        return new UepDegrees(headerBits, tree, checks, body);
    }

    /** Raises columns of the lightest body to the higher degrees, in each way that fills checks of this degree. */
    private Stream<UepDegrees> bodies(UepDegrees lightest, int checkDegree) {
        int low = bodyDegrees.get(0);
        int middle = bodyDegrees.get(1);
        int high = bodyDegrees.get(bodyDegrees.size() - 1);
        int columns = bodyColumns(lightest.tree());
        long spare = Math.round((checkDegree - lightest.bodyCheckDegree()) * (checks - lightest.treeChecks()));
        if (spare < 0 || spare > (long) columns * (high - low)) {
            return Stream.empty();
        }
        // Each column of the highest degree takes the place of several of the middle one.
        long beyondMiddle = Math.max(0, spare - (long) columns * (middle - low));
        int fewest = high == middle ? 0 : (int) Math.ceil((double) beyondMiddle / (high - middle));
        int most = high == middle ? 0 : (int) (spare / (high - low));
        return ladder(fewest, most).mapToObj(highs -> {
            int middles = (int) ((spare - (long) highs * (high - low)) / (middle - low));
            SortedMap<Integer, Integer> body = new TreeMap<>(Map.of(low, columns - middles - highs, middle, middles));
            body.merge(high, highs, Integer::sum);
            body.values().removeIf(count -> count == 0);
            return new UepDegrees(headerBits, lightest.tree(), checks, body);
        });
    }
}
