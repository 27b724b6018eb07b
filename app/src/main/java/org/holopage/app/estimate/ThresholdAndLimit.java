package org.holopage.app.estimate;

import java.util.OptionalDouble;
import org.holopage.api.analysis.Analyzer;
import org.holopage.api.channel.Channel;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;

/**
 * The levels that a scheme's curve is read against. They need no simulation.
 *
 * @param threshold where its code stops working at infinite length
 * @param shannonLimit where any code of its rate does
 */
public record ThresholdAndLimit(OptionalDouble threshold, OptionalDouble shannonLimit) {
    static final ThresholdAndLimit NONE = new ThresholdAndLimit(OptionalDouble.empty(), OptionalDouble.empty());

    /** Returns both for a scheme, if a bundle can tell. */
    static ThresholdAndLimit of(Planner planner, Plan plan) {
        Channel channel = plan.pipeline().channel();
        return planner.service(Analyzer.class)
                .map(analyzer -> new ThresholdAndLimit(
                        analyzer.threshold(plan.pipeline().scheme(), plan.interleaver(), channel),
                        analyzer.shannonLimit(channel, plan.rate())))
                .orElse(NONE);
    }
}
