package org.holopage.app.estimate;

import org.holopage.api.estimate.Estimate;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.plan.SweepPosition;
import org.holopage.app.simulate.engine.Engine;
import org.holopage.app.simulate.engine.Progress;

/** Estimates of one plan with a number of frames that is settled beforehand. They are journalled like all others. */
public final class FixedEstimates {
    private final Plan plan;
    private final SharedSampling shared;
    private final PointEstimator estimator;

    /** @throws InputException if the plan's error rates cannot be estimated */
    public FixedEstimates(String name, Plan plan, Planner planner, Engine engine, Progress progress) {
        this.plan = plan;
        shared = SharedSampling.of(planner, plan);
        estimator = new PointEstimator(name, plan, shared, engine, progress);
    }

    /** Tells whether the noise is that of Gaussian regions, in place of the true channel. */
    public boolean usesStandIn() {
        return shared.sampling().usesStandIn();
    }

    /** Estimates the floor alone. Its pilot rounds take the other half of the study's frames for that. */
    public Estimate floorAt(double level) {
        return finished(estimator.floorAt(position(level), FrameBudget.of(shared.floorFrames() / 2)));
    }

    public Estimate at(double level, long frames) {
        return finished(estimator.at(position(level), FrameBudget.of(frames)));
    }

    private SweepPosition position(double level) {
        return SweepPosition.atLevel(plan.pipeline().channel(), level);
    }

    private static Estimate finished(PointEstimator.Sampled sampled) {
        if (!sampled.finished()) {
            throw new HaltedException();
        }
        return sampled.estimate();
    }
}
