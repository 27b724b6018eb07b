package org.holopage.app.estimate;

import org.holopage.api.estimate.Estimator;
import org.holopage.api.input.InputException;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.study.FloorSettings;

/**
 * What all estimates of one plan share, such as the trapping sets of its code.
 *
 * @param estimatorCode changes with the estimator's bundles
 * @param floorFrames the effort for the floor
 */
record SharedSampling(Estimator.Sampling sampling, String estimatorCode, int floorFrames) {
    /** @throws InputException if the plan's error rates cannot be estimated */
    static SharedSampling of(Planner planner, Plan plan) {
        Estimator estimator = planner.service(Estimator.class)
                .orElseThrow(() -> new InputException("No installed bundle estimates error rates."));
        FloorSettings floor = planner.study().floor();
        int frames = floor.framesFor(plan.pipeline().scheme().format().length());
        return new SharedSampling(plan.sampling(estimator, frames), planner.codeOf(estimator), frames);
    }
}
