package org.holopage.app.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.app.study.EstimateSettings;
import org.holopage.app.study.Study;
import org.holopage.app.study.Sweep;

/**
 * What planning made of one of a study's schemes.
 *
 * @param axis along which its points lie
 * @param request all that its plan depends on, apart from the content of bundles and files
 * @param plan absent if it could not be built
 * @param failure why it cannot be simulated
 */
public record PlannedScheme(
        Study.Entry entry, String axis, String request, Optional<Plan> plan, Optional<String> failure) {

    /**
     * Builds a scheme and checks its sweep, so that bad input is refused before anything is simulated.
     *
     * @param earlier schemes whose plan is taken over if it is the same, since a matrix takes seconds
     * @throws InputException if the study is at fault, unless tolerant; anything else is kept as the failure
     */
    public static PlannedScheme of(Planner planner, Study.Entry entry, boolean tolerant, List<PlannedScheme> earlier) {
        EstimateSettings estimate = planner.study().estimate();
        String axis = (estimate.only() ? estimate.sweepOf(entry) : entry.sweep())
                .map(Sweep::axis)
                .orElse(planner.channel().axis().key());
        String request = planner.request(entry);
        Optional<Plan> plan = earlier.stream()
                .filter(old -> old.request.equals(request))
                .flatMap(old -> old.plan.stream())
                .filter(Plan::isCurrent)
                .findFirst();
        try {
            plan = Optional.of(plan.orElseGet(() -> planner.plan(entry)));
            check(planner, entry, plan.get());
            return new PlannedScheme(entry, axis, request, plan, Optional.empty());
        } catch (RuntimeException | Error e) {
            if (!tolerant && e instanceof InputException refusal) {
                throw refusal;
            }
            return new PlannedScheme(entry, axis, request, plan, Optional.of(planner.describeFailure(entry, e)));
        }
    }

    private static void check(Planner planner, Study.Entry entry, Plan plan) {
        try {
            // A decoder sees the matrix, and can refuse it, only when it is opened.
            plan.pipeline().scheme().open();
        } catch (InputException e) {
            throw e.orAt(entry.scheme().setting().origin());
        }
        Stream.concat(entry.sweep().stream(), planner.study().estimate().sweep().stream())
                .forEach(sweep -> {
                    for (double value : sweep.values()) {
                        Channel channel =
                                sweep.setsLevel() ? plan.pipeline().channel() : planner.channel(entry, sweep, value);
                        SweepPosition.of(
                                sweep,
                                value,
                                channel,
                                plan.rate(),
                                planner.study().medium());
                    }
                });
    }

    public String name() {
        return entry.name();
    }

    /** Returns the plan, unless the scheme has failed. */
    public Optional<Plan> runnable() {
        return plan.filter(unused -> failure.isEmpty());
    }

    /** Tells whether its points differ only in the level, and not in the channel itself. */
    public boolean sweepsLevel() {
        return entry.sweep().map(Sweep::setsLevel).orElse(true);
    }

    /** Returns what decides its points and their noise. */
    public String identity() {
        return plan.map(Plan::key).orElse("failed")
                + entry.sweep().map(sweep -> sweep.axis() + sweep.values()).orElse("");
    }
}
