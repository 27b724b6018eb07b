package org.holopage.estimation.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.analysis.Floor;
import org.holopage.api.data.RandomStream;
import org.holopage.api.estimate.Sums;
import org.holopage.estimation.floor.SetHistory.Cell;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameNoise;
import org.holopage.estimation.noise.TiltedBins;

/**
 * The channel's own noise, but with one trapping set tilted to q(L) = p(L)·e^(−sL) / M(s). A tilt of s = 1/2 makes a
 * bit as likely wrong as right. Sets, rotations, words and tilts are mixed, and a frame is weighed against the whole
 * mixture, so a failure that many sets explain is counted once. Immutable.
 */
public final class SetMixture {
    /** The share of frames that follows the model alone, in case the failures so far mislead. */
    private static final double DEFENSIVE_SHARE = 0.25;

    /** The model is rough, so its probabilities are raised to these powers: within a cell, and between cells. */
    private static final double SET_POWER = 0.8;

    private static final double CELL_POWER = 0.4;

    /** Terms of the mixture this many nats under a known one are left out of its sum. */
    private static final double NEGLIGIBLE = 14;

    /** Tilts are rounded to these parts of 1, so that they share their tables. */
    private static final double TILT_STEPS = 32;

    /** A frame that is this much likelier than it should be weighs nothing. */
    private static final double MOST_NATS = 600;

    private static final String SHAPE = "shape ";

    private final PlacedCode code;
    private final ChannelNoise noise;
    private final int helpValues;
    private final List<TrappingSet> sets;

    /** One for each set with each value of the help. */
    private final List<Term> terms = new ArrayList<>();

    private final double[] cumulative;

    /**
     * One tilted set.
     *
     * @param regions the tilted distribution in each
     * @param logShare of each of its rotations in each word
     * @param logScale roughly, the logarithm of its share times its likelihood ratio where its LLRs sum to 0
     */
    private record Term(
            TrappingSet set, Cell cell, double tilt, List<TiltedBins> regions, double logShare, double logScale) {}

    /** The term that a frame was drawn from, and its place. */
    public record Draw(int term, int word, int shift) {}

    public SetMixture(SetHistory history, ChannelNoise noise) {
        code = history.code;
        this.noise = noise;
        FailureModel model = history.model.get();
        helpValues = model.helpValues();

        sets = Stream.concat(history.worst.get().stream(), history.seen.stream())
                .distinct()
                .toList();
        Cell[] cells = new Cell[sets.size() * helpValues];
        double[] masses = new double[cells.length];
        Map<Cell, Double> cellMasses = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i++) {
            TrappingSet set = sets.get(i / helpValues);
            cells[i] = new Cell(set.columns.length, set.unsatisfied, history.seen.contains(set), i % helpValues);
            masses[i] = StrictMath.exp(Math.max(-600, SET_POWER * model.logProbability(set, i % helpValues)));
            cellMasses.merge(cells[i], masses[i], Double::sum);
        }
        Map<Cell, Double> shares = shares(cellMasses, history.contributions);
        Map<Double, List<TiltedBins>> tables = new HashMap<>();
        cumulative = new double[cells.length];
        double total = 0;
        for (int i = 0; i < cells.length; i++) {
            TrappingSet set = sets.get(i / helpValues);
            double share = shares.getOrDefault(cells[i], 0.0) * (masses[i] / cellMasses.getOrDefault(cells[i], 1.0));
            double tilt = Math.rint(TILT_STEPS * model.tilt(set, i % helpValues)) / TILT_STEPS;
            double logShare = StrictMath.log(share / code.circulant / code.layout.words());
            terms.add(new Term(
                    set,
                    cells[i],
                    tilt,
                    tables.computeIfAbsent(tilt, this::tilted),
                    logShare,
                    logShare + 4 * tilt * (1 - tilt) * model.strength(set)));
            total += share;
            cumulative[i] = total;
        }
    }

    private List<TiltedBins> tilted(double tilt) {
        return IntStream.range(0, code.layout.regionCount())
                .mapToObj(noise::ofRegion)
                .map(bins -> new TiltedBins(bins, bin -> -tilt * bins.llr(bin)))
                .toList();
    }

    /** Shares out the frames, mostly by the square root of each contribution, which keeps lesser causes in view. */
    private Map<Cell, Double> shares(Map<Cell, Double> masses, Map<Cell, Double> contributions) {
        double[] helpTotals = new double[helpValues];
        masses.forEach((cell, mass) -> helpTotals[cell.help()] += StrictMath.pow(mass, CELL_POWER));
        ToDoubleFunction<Cell> learnt = cell -> Math.sqrt(contributions.getOrDefault(cell, 0.0));
        double learntTotal = masses.keySet().stream().mapToDouble(learnt).sum();
        Map<Cell, Double> shares = new LinkedHashMap<>();
        masses.forEach((cell, mass) -> {
            double modelled = StrictMath.pow(mass, CELL_POWER) / helpTotals[cell.help()] / helpValues;
            double shown = learntTotal > 0 ? learnt.applyAsDouble(cell) / learntTotal : modelled;
            shares.put(cell, DEFENSIVE_SHARE * modelled + (1 - DEFENSIVE_SHARE) * shown);
        });
        return shares;
    }

    public boolean isEmpty() {
        return sets.isEmpty();
    }

    /** Picks a term, and draws the LLRs of its columns anew. */
    public Draw tilt(FrameNoise frame, RandomStream random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        Draw draw = new Draw(
                found < 0 ? -found - 1 : found, random.nextInt(code.layout.words()), random.nextInt(code.circulant));
        for (int index : indices(draw)) {
            frame.drawBit(index, terms.get(draw.term).regions.get(frame.regionOf(index)), random);
        }
        return draw;
    }

    private int[] indices(Draw draw) {
        int[] columns = terms.get(draw.term).set.columns;
        int[] indices = new int[columns.length];
        int count = 0;
        for (int column : columns) {
            int bit = code.bitOf[TrappingSet.rotate(column, draw.shift, code.circulant)];
            if (bit != PlacedCode.NOT_SENT) {
                indices[count++] = draw.word * code.columnOf.length + bit;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    /** Returns the logarithm of a term's share times its q/p of a frame. */
    public double logTerm(Draw draw, FrameNoise frame) {
        Term term = terms.get(draw.term);
        double log = term.logShare;
        for (int index : indices(draw)) {
            int region = frame.regionOf(index);
            log -= term.tilt * noise.ofRegion(region).llr(frame.bin(index))
                    + term.regions.get(region).logMoment();
        }
        return log;
    }

    /**
     * Returns each cell's part of q/p of a frame.
     *
     * @param others the logarithm of a ratio beside which small ones do not matter
     */
    public SetRatios ratios(FrameNoise frame, Optional<Draw> drawn, double others) {
        Map<Cell, Double> parts = new LinkedHashMap<>();
        Consumer<Draw> add = draw -> parts.merge(
                terms.get(draw.term).cell, FastMath.exp(Math.min(MOST_NATS, logTerm(draw, frame))), Double::sum);
        drawn.ifPresent(add);
        double reference =
                Math.max(others, drawn.map(draw -> logTerm(draw, frame)).orElse(others));
        for (int word = 0; word < code.layout.words(); word++) {
            FrameLlrs llrs = new FrameLlrs(code, noise, frame, word);
            for (int first = 0; first < terms.size(); first += helpValues) {
                float lowest = llrs.sumRotations(terms.get(first).set);
                for (int i = first; i < first + helpValues; i++) {
                    Term term = terms.get(i);
                    double room = term.logScale - reference + NEGLIGIBLE;
                    for (int shift = 0; term.tilt * lowest < room && shift < code.circulant; shift++) {
                        if (term.tilt * llrs.sum(shift) < room) {
                            Optional.of(new Draw(i, word, shift))
                                    .filter(draw -> !drawn.equals(Optional.of(draw)))
                                    .ifPresent(add);
                        }
                    }
                }
            }
        }
        return new SetRatios(parts);
    }

    /** Adds a failure's weight to the sums, by the (a, b) class of the sets that explain it. */
    public static void addShapes(Map<Cell, Double> weights, ObjDoubleConsumer<String> sums) {
        weights.forEach((cell, weight) -> sums.accept(SHAPE + List.of(cell.size(), cell.unsatisfied()), weight));
    }

    /** Returns the classes of its sets, by the share that {@link #addShapes} gave them. */
    public List<Floor.SetClass> classes(Sums sums) {
        Map<List<Integer>, List<TrappingSet>> shapes = sets.stream().collect(Collectors.groupingBy(TrappingSet::shape));
        double total = shapes.keySet().stream()
                .mapToDouble(shape -> sums.get(SHAPE + shape))
                .sum();
        return shapes.entrySet().stream()
                .map(shape -> new Floor.SetClass(
                        shape.getKey().get(0),
                        shape.getKey().get(1),
                        shape.getValue().stream()
                                .mapToLong(set -> set.copies(code.circulant))
                                .sum(),
                        total > 0 ? sums.get(SHAPE + shape.getKey()) / total : 0,
                        shape.getValue().get(0).toList()))
                .sorted(Comparator.comparingDouble((Floor.SetClass each) -> -each.share())
                        .thenComparingInt(Floor.SetClass::unsatisfied)
                        .thenComparingInt(Floor.SetClass::size))
                .toList();
    }
}
