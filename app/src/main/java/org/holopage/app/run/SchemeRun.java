package org.holopage.app.run;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.holopage.app.estimate.SchemeEstimator;
import org.holopage.app.plan.PlannedScheme;
import org.holopage.app.plan.Planner;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.sweep.SweepResult;
import org.holopage.app.simulate.sweep.Sweeper;
import org.holopage.app.study.Study;
import org.holopage.app.summary.SchemeResult;

/** Passes one scheme from stage to stage. */
final class SchemeRun {
    private final PlannedScheme planned;
    private final Planner planner;
    private final SchemeEstimator estimator;
    private SweepResult sweep = SweepResult.NONE;

    /**
     * Plans a scheme.
     *
     * @param earlier the schemes of the study before its last change, which lend what still holds
     */
    SchemeRun(Planner planner, Study.Entry entry, boolean tolerant, List<SchemeRun> earlier) {
        this.planner = planner;
        planned = PlannedScheme.of(planner, entry, tolerant, Lists.transform(earlier, SchemeRun::planned));
        estimator = new SchemeEstimator(planned, planner, Lists.transform(earlier, old -> old.estimator));
    }

    PlannedScheme planned() {
        return planned;
    }

    SweepResult sweep() {
        return sweep;
    }

    void simulate(Engine engine, Progress progress) {
        if (sweep.failure().isEmpty() && !planner.study().estimate().only()) {
            planned.runnable()
                    .ifPresent(plan -> sweep = new Sweeper(planned.entry(), planner, engine, progress)
                            .run(plan, sweep, soFar -> sweep = soFar));
        }
    }

    void estimateSweep(Engine engine, Progress progress) {
        estimator.estimateSweep(sweep, engine, progress);
    }

    void estimateCapacity(Engine engine, Progress progress) {
        estimator.estimateCapacity(sweep, engine, progress);
        estimator.estimateFloor(sweep, engine.options().threads(), progress, engine::halted);
    }

    boolean isUnfinished() {
        return sweep.unfinished() || estimator.isUnfinished();
    }

    void findThreshold(BooleanSupplier halted) {
        estimator.findThreshold(sweep, halted);
    }

    void viewPage(BooleanSupplier halted) {
        estimator.viewPage(sweep, halted);
    }

    SchemeResult result() {
        return new SchemeResult(planned, sweep, estimator.estimates(sweep));
    }
}
