package org.holopage.ensembles.design;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.input.Setting;
import org.holopage.api.search.Judge;
import org.holopage.api.search.Proposal;
import org.holopage.api.search.Requirements;
import org.holopage.api.search.Score;

/**
 * Climbs from a usual code for the length to the best that it can find. It changes one thing at a time: first those
 * that set the waterfall, and then those that trade it against the error floor. Use it once.
 */
final class LdpcSearch {
    /** From the lowest floor to the best threshold. Each suits codes ten times as long as the one before. */
    private static final List<String> LIFTED = List.of("quasi-cyclic", "random-quasi-cyclic", "lifted-random");

    private static final String UNSTRUCTURED = "edge-growth";

    /** The starting values and the counts below are for this length, and scale with others. */
    private static final double USUAL_LENGTH = 10_240;

    private static final double RATE_STEP = 0.025;
    private static final double RADIUS_STEP = 0.1;
    private static final double DEGREE_FACTOR = 1.3;
    private static final double DENSITY_FACTOR = 1.08;
    private static final int MOST_STEPS = 6;

    /** A smaller gain is within the noise of a short run. */
    private static final double GAIN = 0.0005;

    /** A decoder that takes far longer must gain so much. */
    private static final double GAIN_OF_SLOWER = 0.002;

    private final Requirements requirements;
    private final Judge judge;
    private final LdpcProposals proposals;
    private final double decades;

    /** The effort, less for a long code, each of whose proposals takes longer. */
    private final double effort;

    private LdpcRecipe best;
    private double bestGbit;

    LdpcSearch(Requirements requirements, Judge judge) {
        this.requirements = requirements;
        this.judge = judge;
        proposals = new LdpcProposals(requirements);
        decades = StrictMath.log10(proposals.length() / USUAL_LENGTH);
        effort = requirements.effort() / Math.max(1, StrictMath.pow(2, decades));
        // A real code's gap to the limit grows as its rate falls, so its best rate is higher.
        double rate = requirements.rate() + Math.min(0.05, 0.04 * StrictMath.pow(2, -decades));
        LdpcRecipe.Shape shape = new LdpcRecipe.Shape(
                        rate, (int) Math.round(13 * StrictMath.pow(1.85, decades)), 1, 0, 3)
                .withLight(Math.min(0.6, 0.1 + 0.4 * decades), 3);
        String construction =
                !proposals.isLifted() ? UNSTRUCTURED : LIFTED.get((int) Math.max(0, Math.min(2, Math.round(decades))));
        best = new LdpcRecipe(shape, construction, 1, requirements.decoder().orElse(sumProduct("8", iterations())));
    }

    private int iterations() {
        return 50 * (int) Math.max(2, Math.round(3 * StrictMath.pow(1.7, decades)));
    }

    private static Setting sumProduct(String precision, int iterations) {
        return Setting.of(
                new TreeMap<>(Map.of("type", "sum-product", "precision", precision, "iterations", iterations)));
    }

    void run() {
        start();
        climb(
                judge::screen,
                recipe -> shapes(
                        recipe,
                        shape -> Stream.of(-1, 1).map(sign -> shape.withRate(shape.rate() + sign * RATE_STEP))));
        if (effort >= 0.5) {
            climb(judge::screen, this::otherDegrees);
        }
        bestGbit = 0;
        step(
                judge::check,
                Stream.of(best, best.with(best.shape().withLight(best.shape().radius() - RADIUS_STEP, 3))),
                GAIN);
        for (int round = 0; round < Math.max(1, Math.round(Math.sqrt(effort))); round++) {
            climb(promising(GAIN), this::otherLightColumns);
            if (effort >= 0.5) {
                step(promising(GAIN), Stream.concat(otherDegrees(best), otherConstructions(best)), GAIN);
            }
            step(promising(GAIN), otherMatrices(round), GAIN);
        }
        if (requirements.decoder().isEmpty()) {
            step(promising(GAIN_OF_SLOWER), otherDecoders(), GAIN_OF_SLOWER);
        }
    }

    /** A weak decoder does better with even degrees, and a few pages with no quasi-cyclic matrix at all. */
    private void start() {
        LdpcRecipe usual = best;
        Stream<LdpcRecipe> even = Stream.of(3, 4)
                .filter(unused -> requirements.decoder().isPresent())
                .map(degree -> usual.with(usual.shape().withLight(0, degree).withDegrees(degree, 1)));
        step(judge::screen, Stream.concat(Stream.of(usual), even), GAIN);
        if (bestGbit == 0) {
            step(judge::screen, Stream.of(usual.withMatrix(UNSTRUCTURED, 1)), GAIN);
        }
    }

    private Stream<LdpcRecipe> otherDegrees(LdpcRecipe recipe) {
        return shapes(
                recipe,
                shape -> Stream.of(-1, 1)
                        .flatMap(sign -> Stream.of(
                                shape.withDegrees(
                                        (int) Math.round(shape.maxDegree() * StrictMath.pow(DEGREE_FACTOR, sign)),
                                        shape.density()),
                                shape.withDegrees(
                                        shape.maxDegree(), shape.density() * StrictMath.pow(DENSITY_FACTOR, sign)))));
    }

    /** Fewer columns of degree 2 lower the floor. Where there are none, degree 4 in place of 3 does. */
    private Stream<LdpcRecipe> otherLightColumns(LdpcRecipe recipe) {
        return shapes(
                recipe,
                shape -> Stream.of(
                        shape.withLight(Math.min(0.95, shape.radius() + RADIUS_STEP), shape.nextDegree()),
                        shape.radius() > 0
                                ? shape.withLight(shape.radius() - RADIUS_STEP, shape.nextDegree())
                                : shape.withLight(3 * RADIUS_STEP, 4)));
    }

    private Stream<LdpcRecipe> otherConstructions(LdpcRecipe recipe) {
        return LIFTED.stream()
                .filter(other -> proposals.isLifted()
                        && Math.abs(LIFTED.indexOf(other) - LIFTED.indexOf(recipe.construction())) == 1)
                .map(construction -> recipe.withMatrix(construction, recipe.seed()));
    }

    /** Floors differ tenfold between matrices, so half of them try their luck with more columns of degree 2. */
    private Stream<LdpcRecipe> otherMatrices(int round) {
        LdpcRecipe bolder = best.with(best.shape()
                .withLight(best.shape().radius() + RADIUS_STEP / 2, best.shape().nextDegree()));
        int count = 2
                * (int) Math.round(
                        4 * effort / Math.max(1, Math.sqrt(effort)) / Math.max(1, StrictMath.pow(2, decades)));
        LdpcRecipe same = best;
        return IntStream.range(0, count)
                .mapToObj(i -> (i % 2 == 0 ? same : bolder).withMatrix(same.construction(), 2 + round * count + i));
    }

    /**
     * Float takes three times as long, and its floor is about ten times lower. That allows a bolder code, or a more
     * careful one with no outer code.
     */
    private Stream<LdpcRecipe> otherDecoders() {
        LdpcRecipe exact = best.withDecoder(sumProduct("float", iterations()));
        Stream<LdpcRecipe> inFloat = Stream.of(
                        Stream.of(exact),
                        otherConstructions(exact),
                        otherLightColumns(exact).limit(1),
                        shapes(
                                exact,
                                shape -> Stream.of(shape.radius() - RADIUS_STEP, 0.0)
                                        .map(radius -> shape.withLight(radius, shape.nextDegree()))))
                .flatMap(recipes -> recipes);
        return Stream.concat(
                Stream.of(best.withDecoder(sumProduct("8", 2 * iterations()))), inFloat.filter(unused -> effort >= 1));
    }

    private static Stream<LdpcRecipe> shapes(
            LdpcRecipe recipe, Function<LdpcRecipe.Shape, Stream<LdpcRecipe.Shape>> others) {
        return others.apply(recipe.shape()).map(recipe::with);
    }

    /**
     * Checks the floors of some proposals. A floor only takes away, so one whose waterfall gains too little needs none.
     */
    private Function<List<Proposal>, List<Score>> promising(double gain) {
        return all -> judge.check(judge.screen(all).stream()
                .filter(score -> score.gbit() > (1 + gain) * bestGbit)
                .map(Score::proposal)
                .toList());
    }

    private void climb(
            Function<List<Proposal>, List<Score>> scorer, Function<LdpcRecipe, Stream<LdpcRecipe>> neighbours) {
        int steps = 0;
        while (steps < MOST_STEPS && step(scorer, neighbours.apply(best), GAIN)) {
            steps++;
        }
    }

    /** Takes the best of some recipes if it gains enough, and tells whether it did. */
    private boolean step(Function<List<Proposal>, List<Score>> scorer, Stream<LdpcRecipe> recipes, double gain) {
        Map<Proposal, LdpcRecipe> built = new LinkedHashMap<>();
        recipes.toList().parallelStream()
                .flatMap(recipe -> proposals.of(recipe).map(proposal -> Map.entry(proposal, recipe)).stream())
                .toList()
                .forEach(entry -> built.putIfAbsent(entry.getKey(), entry.getValue()));
        Optional<Score> winner = scorer.apply(List.copyOf(built.keySet())).stream()
                .max(Comparator.comparingDouble(Score::gbit))
                .filter(score -> score.gbit() > (1 + gain) * bestGbit);
        winner.ifPresent(score -> {
            best = Objects.requireNonNull(built.get(score.proposal()));
            bestGbit = score.gbit();
        });
        return winner.isPresent();
    }
}
