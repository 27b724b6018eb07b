package org.holopage.floors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.RandomStream;

/**
 * The law that frames are drawn from: the channel's own, but with one set tilted. Sets, rotations and tilts are mixed,
 * and a frame is weighed against the whole mixture. So a failure that many sets explain is counted once, and the
 * estimate has no bias however poorly the mixture was chosen. Immutable.
 */
final class SetMixture {
    /** The share of frames that follows the model alone, in case the failures so far mislead. */
    private static final double DEFENSIVE_SHARE = 0.25;

    /** The model is rough, so its probabilities are raised to these powers: within a cell, and between cells. */
    private static final double SET_POWER = 0.8;

    private static final double CELL_POWER = 0.4;

    /** Terms of the mixture this many nats under that of the set drawn are left out of its sum. */
    private static final double NEGLIGIBLE = 14;

    private final PlacedCode code;
    private final List<LlrDistribution> noise;
    private final int helpValues;

    /** One for each set with each value of the help. */
    private final List<Term> terms = new ArrayList<>();

    private final double[] cumulative;

    /**
     * Terms that are taken to be about equally harmful.
     *
     * @param seen whether the decoder has ended on these very sets
     */
    record Cell(int size, int unsatisfied, boolean seen, int help) {}

    /**
     * One tilted set.
     *
     * @param logShare of each of its rotations in the mixture
     * @param logScale roughly, the logarithm of its share times its likelihood ratio where its LLRs sum to 0
     */
    record Term(TrappingSet set, Cell cell, double tilt, double logShare, double logScale) {}

    /** A term in one rotation. */
    record Draw(Term term, int shift) {}

    /**
     * Mixes some sets.
     *
     * @param contributions how much of the floor each cell has explained so far, in any unit
     */
    SetMixture(
            PlacedCode code,
            double level,
            FailureModel model,
            List<TrappingSet> sets,
            Set<TrappingSet> seen,
            Map<Cell, Double> contributions) {
        this.code = code;
        noise = code.noise(level);
        helpValues = model.helpValues();
        Cell[] cells = new Cell[sets.size() * helpValues];
        double[] masses = new double[cells.length];
        Map<Cell, Double> cellMasses = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i++) {
            TrappingSet set = sets.get(i / helpValues);
            cells[i] = new Cell(set.columns.length, set.unsatisfied, seen.contains(set), i % helpValues);
            masses[i] = StrictMath.exp(Math.max(-600, SET_POWER * model.logProbability(set, i % helpValues)));
            cellMasses.merge(cells[i], masses[i], Double::sum);
        }

        Map<Cell, Double> shares = shares(cellMasses, contributions);
        cumulative = new double[cells.length];
        double total = 0;
        for (int i = 0; i < cells.length; i++) {
            TrappingSet set = sets.get(i / helpValues);
            double share = shares.getOrDefault(cells[i], 0.0) * (masses[i] / cellMasses.getOrDefault(cells[i], 1.0));
            double tilt = model.tilt(set, i % helpValues);
            double logShare = StrictMath.log(share / code.circulant);
            terms.add(new Term(set, cells[i], tilt, logShare, logShare + 4 * tilt * (1 - tilt) * model.strength(set)));
            total += share;
            cumulative[i] = total;
        }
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

    /** Picks a term, and draws the LLRs of its columns anew. All LLRs are as if 0 had been sent. */
    Draw tilt(RegionMap regions, RandomStream random, BiConsumer<Integer, Float> llrs) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        Draw draw = new Draw(terms.get(found < 0 ? -found - 1 : found), random.nextInt(code.circulant));
        for (int column : draw.term().set().columns) {
            int bit = code.bitOf[TrappingSet.rotate(column, draw.shift(), code.circulant)];
            if (bit != PlacedCode.NOT_SENT) {
                llrs.accept(
                        bit, noise.get(regions.regionOf(bit)).draw(draw.term().tilt(), random));
            }
        }
        return draw;
    }

    /** Returns a frame's weight, p / q, split among the cells as they explain it. */
    Map<Cell, Double> weigh(Draw draw, FrameLlrs llrs, RegionMap regions) {
        double own = logTerm(draw.term(), draw.shift(), llrs, regions);
        Map<Cell, Double> parts = new LinkedHashMap<>();
        for (int first = 0; first < terms.size(); first += helpValues) {
            float lowest = llrs.sumRotations(terms.get(first).set());
            for (int i = first; i < first + helpValues; i++) {
                Term term = terms.get(i);
                double room = term.logScale() - own + NEGLIGIBLE;
                for (int shift = 0; term.tilt() * lowest < room && shift < code.circulant; shift++) {
                    if (term.tilt() * llrs.sum(shift) < room && !isDrawn(draw, term, shift)) {
                        double ratio = StrictMath.exp(logTerm(term, shift, llrs, regions) - own);
                        parts.merge(term.cell(), ratio, Double::sum);
                    }
                }
            }
        }
        parts.merge(draw.term().cell(), 1.0, Double::sum);
        double total = parts.values().stream().mapToDouble(part -> part).sum();
        double weight = StrictMath.exp(-own) / total;
        parts.replaceAll((cell, part) -> weight * part / total);
        return parts;
    }

    private static boolean isDrawn(Draw draw, Term term, int shift) {
        return shift == draw.shift() && term.equals(draw.term());
    }

    /** Returns the logarithm of a term's share times its likelihood ratio. */
    private double logTerm(Term term, int shift, FrameLlrs llrs, RegionMap regions) {
        double log = term.logShare();
        for (int member : term.set().columns) {
            int column = TrappingSet.rotate(member, shift, code.circulant);
            int bit = code.bitOf[column];
            if (bit != PlacedCode.NOT_SENT) {
                log -= term.tilt() * llrs.of(column)
                        + noise.get(regions.regionOf(bit)).logMoment(term.tilt());
            }
        }
        return log;
    }
}
