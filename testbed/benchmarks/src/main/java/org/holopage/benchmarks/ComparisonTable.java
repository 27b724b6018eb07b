package org.holopage.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Measures two programs in turn, so that both meet the same drift of the machine, and prints a row for each pair. */
final class ComparisonTable {
    private static final String ROW = "%-24s %10s %10s %22s %24s %24s%n";

    private final int rounds;

    ComparisonTable(String title, String first, String second, int rounds) {
        this.rounds = rounds;
        System.out.printf("%n%s%n", title);
        System.out.printf(ROW, "", first, second, "ratio (least to most)", "FER, " + first, "FER, " + second);
    }

    void compare(String name, TimedProgram first, TimedProgram second) throws IOException, InterruptedException {
        compare(name, first, List.of(second));
    }

    /** Prints a row for each of several second programs. */
    void compare(String name, TimedProgram first, List<TimedProgram> others) throws IOException, InterruptedException {
        List<Timing> firsts = new ArrayList<>();
        List<List<Timing>> seconds = Stream.<List<Timing>>generate(ArrayList::new)
                .limit(others.size())
                .toList();
        for (int round = 1; round <= rounds; round++) {
            firsts.add(first.measure(round));
            for (int other = 0; other < others.size(); other++) {
                seconds.get(other).add(others.get(other).measure(round));
            }
        }
        for (int other = 0; other < others.size(); other++) {
            print(other == 0 ? name : "  with binary " + (other + 1), firsts, seconds.get(other));
        }
    }

    private void print(String name, List<Timing> firsts, List<Timing> seconds) {
        DescriptiveStatistics ratios = new DescriptiveStatistics(IntStream.range(0, rounds)
                .mapToDouble(i -> firsts.get(i).speed() / seconds.get(i).speed())
                .toArray());
        String ratio = String.format(
                Locale.ROOT, "%.2f (%.2f to %.2f)", ratios.getPercentile(50), ratios.getMin(), ratios.getMax());
        System.out.printf(ROW, name, medianSpeed(firsts), medianSpeed(seconds), ratio, fer(firsts), fer(seconds));
    }

    private static String medianSpeed(List<Timing> timings) {
        double[] speeds = timings.stream().mapToDouble(Timing::speed).toArray();
        return String.format(Locale.ROOT, "%.1f", new DescriptiveStatistics(speeds).getPercentile(50));
    }

    private static String fer(List<Timing> timings) {
        long frames = timings.stream().mapToLong(Timing::frames).sum();
        long errors = timings.stream().mapToLong(Timing::frameErrors).sum();
        if (frames == 0) {
            return "";
        }
        return errors == 0
                ? "0 in " + frames
                : String.format(Locale.ROOT, "%.2e (%d)", (double) errors / frames, errors);
    }
}
