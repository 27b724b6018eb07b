package org.holopage.app.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.app.estimate.Estimates;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.PlannedScheme;
import org.holopage.app.simulate.sweep.SweepResult;

/** What each stage made of one scheme. */
public record SchemeResult(PlannedScheme planned, SweepResult sweep, Estimates estimates) {
    public String name() {
        return planned.name();
    }

    Optional<Plan> plan() {
        return planned.plan();
    }

    Optional<String> failure() {
        return planned.failure().or(sweep::failure).or(estimates::failure);
    }

    List<String> notes() {
        return Stream.of(plan().map(Plan::notes).orElse(List.of()), sweep.notes(), estimates.notes())
                .flatMap(List::stream)
                .toList();
    }
}
