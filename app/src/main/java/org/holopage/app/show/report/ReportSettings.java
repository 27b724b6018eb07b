package org.holopage.app.show.report;

import java.util.List;

/**
 * How a user wants results shown.
 *
 * @param overlays curves to lay over ours
 * @param figures whether to write each figure as files too
 * @param limits whether to mark thresholds and Shannon limits, which widen the plot of BER
 */
public record ReportSettings(List<OverlayCurve> overlays, boolean figures, boolean limits) {
    public static final ReportSettings USUAL = new ReportSettings(List.of(), true, true);
}
