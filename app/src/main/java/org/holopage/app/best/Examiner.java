package org.holopage.app.best;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.estimate.Estimate;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.search.Family;
import org.holopage.api.search.Proposal;
import org.holopage.app.capacity.ClosedForms;
import org.holopage.app.capacity.LengthLimit;
import org.holopage.app.capacity.Medium;
import org.holopage.app.estimate.FixedEstimates;
import org.holopage.app.plan.Plan;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.pipeline.layers.Layers;

/** Takes one scheme through a stage of the search. For one thread. */
final class Examiner {
    /** The bits of a short run at an effort of 1, and the fewest frames. */
    private static final double SCREEN_BITS = 1 << 26;

    private static final int FEWEST_FRAMES = 64;

    /** A finalist that is not estimated gets so many times as much. */
    private static final int FINAL_FACTOR = 4;

    /** A longer frame's tail takes too long to estimate, and is so steep that it changes no ranking. */
    private static final int LONGEST_ESTIMATED = 1 << 15;

    /** A finalist is estimated this far short of the target in Q⁻¹(FER), where its frames go much further. */
    private static final double SHORT_OF_TARGET = 1;

    /** The frames of an estimate cannot show that an outer code leaves less of a floor than this. */
    private static final double LEAST_LEFT = 1e-3;

    /**
     * Beyond that, what is left is taken to fall by this factor for each further bit that the code mends. The chains of
     * degree-2 columns behind a high floor fall so with their length, by the spectral radius. At 102,400 bits, 0.65 was
     * the most seen.
     */
    private static final double LEFT_PER_BIT = 0.7;

    /** An outer code that costs less of the capacity is as good as free. */
    private static final double FREE = 1e-3;

    private final SearchSetup setup;
    private final Medium medium;
    private final Engine engine;
    private final Progress progress;

    Examiner(SearchSetup setup, Engine engine, Progress progress) {
        this.setup = setup;
        this.engine = engine;
        this.progress = progress;
        medium = setup.medium();
    }

    /**
     * Scores a proposal by its formula or its waterfall.
     *
     * @param gapDb by which its waterfall's top is expected to lie above the Shannon limit
     * @throws InputException if it cannot be built, or never reaches the target
     */
    Standing screen(Family family, Proposal proposal, double gapDb) {
        Plan plan = setup.plan(proposal);
        if (plan.closedForm().isPresent()) {
            return ClosedForms.operatingPoint(plan.closedForm().get(), medium.targetBer())
                    .known()
                    .map(point -> Standing.byFormula(family, proposal, plan, point.snrDb()))
                    .orElseThrow(Examiner::hopeless);
        }
        int length = plan.pipeline().scheme().format().length();
        if (plan.pipeline().scheme().code().isPresent()
                && length > setup.requirements().length()) {
            throw new InputException("its codeword has " + length + " bits, which is too long.");
        }
        ShortRun run = new ShortRun(plan, engine, progress);
        Waterfall rough = run.locate(setup.shannonLimit(plan.rate()) + gapDb).orElseThrow(Examiner::hopeless);
        return Standing.of(family, proposal, plan, run.measure(rough, frames(length)), medium);
    }

    private static InputException hopeless() {
        return new InputException("it does not reach the target at any SNR.");
    }

    private long frames(int length) {
        return FEWEST_FRAMES
                * Math.max(
                        1,
                        Math.min(
                                256,
                                Math.round(SCREEN_BITS
                                        * Math.sqrt(setup.requirements().effort())
                                        / length
                                        / FEWEST_FRAMES)));
    }

    /**
     * Returns a scheme with its floor, and then under each outer code that was tried.
     *
     * @param rival in Gbit. An outer code whose rate keeps the scheme under that is not tried
     */
    List<Standing> check(Standing screened, double rival) {
        Waterfall line = screened.waterfall().orElseThrow();
        Plan plan = setup.plan(screened.proposal());
        Scheme scheme = plan.pipeline().scheme();
        if (scheme.code()
                .or(() -> scheme.innerWords().flatMap(inner -> inner.scheme().code()))
                .isEmpty()) {
            return List.of(screened.at(Standing.Stage.CHECKED, line, Optional.empty(), medium));
        }
        Estimate.Rates bare =
                estimates(screened, plan).floorAt(screened.snrDb()).floor();
        List<Standing> tried =
                new ArrayList<>(List.of(withFloor(screened, bare.ber().value())));
        double mostLost = screened.gbit(medium) - tried.get(0).gbit(medium);
        for (Proposal outer :
                scheme.innerWords().isEmpty() && mostLost > 0 ? outerCodes(screened, bare) : List.<Proposal>of()) {
            double cost =
                    screened.gbit(medium) * (1 - setup.scheme(outer).format().rate());
            if (cost >= mostLost || screened.gbit(medium) - cost <= rival) {
                break;
            }
            double least = leastLeft(outer, screened, bare);
            if (least <= medium.targetBer()
                    && least < tried.get(tried.size() - 1).floor().orElseThrow().ber()) {
                Standing covered = under(outer, screened, least);
                tried.add(covered);
                mostLost = Math.min(mostLost, screened.gbit(medium) - covered.gbit(medium));
            }
        }
        return tried;
    }

    /** Returns the lowest BER that an outer code is credited with. */
    private double leastLeft(Proposal outer, Standing inner, Estimate.Rates floor) {
        double spare = setup.scheme(outer).correctedErrors() - usualErrors(inner, floor);
        return floor.ber().value() * Math.min(LEAST_LEFT, StrictMath.pow(LEFT_PER_BIT, spare));
    }

    private static double usualErrors(Standing inner, Estimate.Rates floor) {
        return inner.format().payloadBits() * floor.ber().value() / floor.fer().value();
    }

    /** Leaves out those that mend too few of a usual failure's errors, and those that a stronger one beats for free. */
    private List<Proposal> outerCodes(Standing inner, Estimate.Rates floor) {
        int bits = inner.format().payloadBits();
        double usualErrors = usualErrors(inner, floor);
        List<Proposal> all = setup.outerCodes(bits);
        List<Scheme> built = all.stream().map(setup::scheme).toList();
        return IntStream.range(0, all.size())
                .filter(i -> built.get(i).correctedErrors() > usualErrors
                        && (i + 1 == all.size() || built.get(i + 1).format().rate() < 1 - FREE))
                .mapToObj(all::get)
                .toList();
    }

    private Standing under(Proposal outer, Standing inner, double leastBer) {
        Map<String, Setting> scheme =
                new LinkedHashMap<>(((Setting.Mapping) inner.proposal().scheme()).entries());
        scheme.put(Layers.OUTER.name(), outer.scheme());
        Proposal both = Proposal.of(inner.proposal().name() + ", " + outer.name(), scheme);
        Plan plan = setup.plan(both);
        Standing covered =
                Standing.of(inner.family(), both, plan, inner.waterfall().orElseThrow(), medium);
        return withFloor(
                covered,
                Math.max(
                        leastBer,
                        estimates(covered, plan)
                                .floorAt(inner.snrDb())
                                .floor()
                                .ber()
                                .value()));
    }

    private Standing withFloor(Standing screened, double ber) {
        return screened.at(
                Standing.Stage.CHECKED,
                screened.waterfall().orElseThrow(),
                Optional.of(new Standing.FloorBer(screened.snrDb(), ber)),
                medium);
    }

    /** Measures a waterfall again, and further down: by an estimate, or else by a longer run. */
    Standing confirm(Standing checked) {
        Plan plan = setup.plan(checked.proposal());
        Waterfall line = checked.waterfall().orElseThrow();
        long frames = frames(checked.format().length());
        Optional<Waterfall> estimated = Optional.of(checked)
                .filter(any -> any.format().length() <= LONGEST_ESTIMATED)
                .map(any -> estimates(any, plan))
                .filter(estimates -> !estimates.usesStandIn())
                .map(estimates ->
                        estimates.at(line.at(LengthLimit.deviations(medium.targetBer()) - SHORT_OF_TARGET), frames))
                .filter(estimate -> estimate.waterfall().ber().value() > 0)
                .map(estimate -> Waterfall.through(
                        estimate.level(),
                        LengthLimit.deviations(estimate.waterfall().ber().value()),
                        line.width()));
        return checked.at(
                Standing.Stage.FINALIST,
                estimated.orElseGet(() -> new ShortRun(plan, engine, progress).measure(line, FINAL_FACTOR * frames)),
                checked.floor(),
                medium);
    }

    private FixedEstimates estimates(Standing standing, Plan plan) {
        return new FixedEstimates(standing.proposal().name(), plan, setup.planner(), engine, progress);
    }
}
