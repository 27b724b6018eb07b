package org.holopage.vhm.registration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.vhm.registration.Capture.Box;

/** Finds the rough places where a page may be: it has more contrast than its border, or else another brightness. */
final class PageAreas {
    private static final int BLOCK = 16;

    /** Keeps the logarithm of a blank block's contrast finite. It is a share of the highest contrast. */
    private static final double LEAST_CONTRAST = 1e-3;

    private final Capture capture;
    private final int across;
    private final int down;
    private final double[] means;
    private final double[] contrasts;

    private PageAreas(Capture capture) {
        this.capture = capture;
        across = capture.width() / BLOCK;
        down = capture.height() / BLOCK;
        means = new double[across * down];
        contrasts = new double[means.length];
        IntStream.range(0, means.length).forEach(this::measure);
    }

    /** The whole capture is one of them. */
    static List<Box> in(Capture capture) {
        PageAreas blocks = new PageAreas(capture);
        double least = LEAST_CONTRAST * Arrays.stream(blocks.contrasts).max().orElse(0) + Float.MIN_VALUE;
        return Stream.concat(
                        Stream.of(
                                        Arrays.stream(blocks.contrasts)
                                                .map(contrast -> StrictMath.log(contrast + least)),
                                        Arrays.stream(blocks.means),
                                        Arrays.stream(blocks.means).map(mean -> -mean))
                                .flatMap(feature -> blocks.largestArea(feature.toArray()).stream()),
                        Stream.of(new Box(0, 0, capture.width(), capture.height())))
                .distinct()
                .toList();
    }

    /** Takes the median of four quarters, which a hot pixel does not move. */
    private void measure(int block) {
        double[] quarterMeans = new double[4];
        double[] deviations = new double[4];
        int side = BLOCK / 2;
        for (int quarter = 0; quarter < 4; quarter++) {
            int left = block % across * BLOCK + quarter % 2 * side;
            int top = block / across * BLOCK + quarter / 2 * side;
            double first = capture.at(left, top);
            double sum = 0;
            double squares = 0;
            for (int y = top; y < top + side; y++) {
                for (int x = left; x < left + side; x++) {
                    double level = capture.at(x, y) - first;
                    sum += level;
                    squares += level * level;
                }
            }
            double mean = sum / (side * side);
            quarterMeans[quarter] = first + mean;
            deviations[quarter] = Math.sqrt(Math.max(0, squares / (side * side) - mean * mean));
        }
        Arrays.sort(quarterMeans);
        Arrays.sort(deviations);
        means[block] = (quarterMeans[1] + quarterMeans[2]) / 2;
        contrasts[block] = (deviations[1] + deviations[2]) / 2;
    }

    /** Returns the box around the largest connected set of blocks in which a feature is high. */
    private Optional<Box> largestArea(double[] feature) {
        double threshold = threshold(feature);
        BitSet open = new BitSet();
        IntStream.range(0, feature.length)
                .filter(block -> feature[block] > threshold)
                .forEach(open::set);
        List<Integer> largest = List.of();
        while (!open.isEmpty()) {
            List<Integer> area = takeConnected(open);
            largest = area.size() > largest.size() ? area : largest;
        }
        IntSummaryStatistics columns =
                largest.stream().mapToInt(block -> block % across).summaryStatistics();
        IntSummaryStatistics rows =
                largest.stream().mapToInt(block -> block / across).summaryStatistics();
        return largest.isEmpty()
                ? Optional.empty()
                : Optional.of(new Box(
                        columns.getMin() * BLOCK,
                        rows.getMin() * BLOCK,
                        columns.getMax() == across - 1 ? capture.width() : (columns.getMax() + 1) * BLOCK,
                        rows.getMax() == down - 1 ? capture.height() : (rows.getMax() + 1) * BLOCK));
    }

    private List<Integer> takeConnected(BitSet open) {
        List<Integer> area = new ArrayList<>(List.of(open.nextSetBit(0)));
        open.clear(area.get(0));
        for (int i = 0; i < area.size(); i++) {
            int block = area.get(i);
            int left = block % across > 0 ? block - 1 : block;
            int right = block % across < across - 1 ? block + 1 : block;
            for (int next : new int[] {left, right, block - across, block + across}) {
                if (next >= 0 && open.get(next)) {
                    open.clear(next);
                    area.add(next);
                }
            }
        }
        return area;
    }

    /**
     * Returns the value that parts two classes with the most variance between them. Otsu, "A Threshold Selection Method
     * from Gray-Level Histograms", equation 18.
     */
    private static double threshold(double[] feature) {
        double[] sorted = Arrays.stream(feature).sorted().toArray();
        double mean = Arrays.stream(sorted).average().orElse(0);
        double threshold = mean;
        double most = 0;
        double below = 0;
        for (int count = 1; count < sorted.length; count++) {
            below += sorted[count - 1] - mean;
            double between = below * below / count / (sorted.length - count);
            if (between > most) {
                most = between;
                threshold = sorted[count - 1];
            }
        }
        return threshold;
    }
}
