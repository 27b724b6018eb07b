package org.holopage.floors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Floor;
import org.holopage.api.data.RandomStream;
import org.holopage.floors.SetMixture.Cell;
import org.holopage.floors.SetSampler.Failure;

/**
 * One estimate by adaptive importance sampling. Pilot rounds learn which sets and tilts make the decoder fail, and add
 * the sets that it ends on. Only the last round, whose mixture is fixed beforehand, gives the figures. Use it once.
 */
final class FloorEstimation {
    private static final int PILOT_ROUNDS = 4;

    /** The pilots take this share of the frames between them. */
    private static final double PILOT_SHARE = 0.4;

    private static final double Z_95 = 1.959964;

    private final PlacedCode code;
    private final double level;
    private final long seed;
    private final FailureModel model;
    private final Set<TrappingSet> sets;
    private final Set<TrappingSet> seen = new HashSet<>();
    private final Map<Cell, Double> contributions = new LinkedHashMap<>();
    private final Queue<SetSampler> idle = new ConcurrentLinkedQueue<>();

    FloorEstimation(PlacedCode code, List<TrappingSet> found, int mostSets, double level, long seed) {
        this.code = code;
        this.level = level;
        this.seed = seed;
        model = new FailureModel(code.strengths(level), code.erases());
        sets = new LinkedHashSet<>(model.worst(found, mostSets));
    }

    Floor run(int frames, ForkJoinPool pool) {
        if (sets.isEmpty()) {
            return new Floor(
                    level, 0, 0, rate(List.of(), Failure::weight, 1), rate(List.of(), Failure::weight, 1), List.of());
        }
        int batches = Math.max(2 * PILOT_ROUNDS, frames / SetSampler.BATCH);
        int pilot = Math.max(1, (int) (PILOT_SHARE * batches / PILOT_ROUNDS));
        for (int round = 0; round < PILOT_ROUNDS; round++) {
            sample(round, pilot, pool).forEach(this::learn);
        }
        int last = batches - PILOT_ROUNDS * pilot;
        List<Failure> failures = sample(PILOT_ROUNDS, last, pool);
        double payload = code.scheme.format().payloadBits();
        return new Floor(
                level,
                (long) batches * SetSampler.BATCH,
                failures.size(),
                rate(failures, Failure::weight, last * SetSampler.BATCH),
                rate(failures, failure -> failure.weight() * failure.bitErrors() / payload, last * SetSampler.BATCH),
                classes(failures));
    }

    private List<Failure> sample(int round, int batches, ForkJoinPool pool) {
        SetMixture mixture = new SetMixture(code, level, model, List.copyOf(sets), seen, contributions);
        return pool.submit(() -> IntStream.range(0, batches)
                        .parallel()
                        .mapToObj(batch -> batch(mixture, round, batch))
                        .flatMap(List::stream)
                        .toList())
                .join();
    }

    private List<Failure> batch(SetMixture mixture, int round, int batch) {
        SetSampler free = idle.poll();
        SetSampler sampler = free != null ? free : new SetSampler(code, level);
        List<Failure> failures =
                sampler.run(mixture, RandomStream.of(seed, Double.doubleToLongBits(level), round, batch));
        idle.add(sampler);
        return failures;
    }

    private void learn(Failure failure) {
        failure.contributions().forEach((cell, part) -> contributions.merge(cell, part, Double::sum));
        // A set with more unsatisfied checks than columns is one state of an oscillation, and no trapping set.
        failure.errorSet().filter(set -> set.unsatisfied <= set.columns.length).ifPresent(set -> {
            sets.add(set);
            seen.add(set);
            failure.contributions()
                    .forEach((cell, part) -> contributions.merge(
                            new Cell(set.columns.length, set.unsatisfied, true, cell.help()), part, Double::sum));
        });
    }

    /** Weights are skewed, so the interval is taken to be normal in the logarithm of their mean. */
    private static Floor.Rate rate(List<Failure> failures, ToDoubleFunction<Failure> score, int frames) {
        double sum = failures.stream().mapToDouble(score).sum();
        if (sum == 0) {
            return new Floor.Rate(0, 0, 0);
        }
        double squares = failures.stream()
                .mapToDouble(score)
                .map(x -> x / sum * (x / sum))
                .sum();
        double factor = StrictMath.exp(Z_95 * Math.sqrt(Math.max(0, squares - 1.0 / frames)));
        double mean = sum / frames;
        return new Floor.Rate(Math.min(1, mean), Math.min(1, mean / factor), Math.min(1, mean * factor));
    }

    private List<Floor.SetClass> classes(List<Failure> failures) {
        double total = failures.stream().mapToDouble(Failure::weight).sum();
        Map<List<Integer>, Double> shares = new LinkedHashMap<>();
        failures.forEach(failure -> failure.contributions()
                .forEach((cell, part) ->
                        shares.merge(List.of(cell.size(), cell.unsatisfied()), part / total, Double::sum)));
        List<Floor.SetClass> classes = new ArrayList<>();
        sets.stream()
                .collect(Collectors.groupingBy(TrappingSet::shape))
                .forEach((shape, members) -> classes.add(new Floor.SetClass(
                        shape.get(0),
                        shape.get(1),
                        members.stream()
                                .mapToLong(set -> set.copies(code.circulant))
                                .sum(),
                        total > 0 ? shares.getOrDefault(shape, 0.0) : 0,
                        members.get(0).toList())));
        classes.sort(Comparator.comparingDouble((Floor.SetClass each) -> -each.share())
                .thenComparingInt(Floor.SetClass::unsatisfied)
                .thenComparingInt(Floor.SetClass::size));
        return classes;
    }
}
