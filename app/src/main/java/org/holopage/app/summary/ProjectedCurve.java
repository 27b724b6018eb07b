package org.holopage.app.summary;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.plan.Plan;
import org.holopage.app.results.Results;
import org.holopage.app.statistics.Gaussian;

/** Samples the line that leads from a scheme's measured points to the target BER. */
final class ProjectedCurve {
    private static final int STEPS = 16;

    private ProjectedCurve() {}

    static List<Results.Projected> of(SchemeResult result, OperatingPoint.Known point, double targetBer) {
        double end =
                point.floor().map(OperatingPoint.FloorCheck::waterfallSnrDb).orElse(point.snrDb());
        double start = result.sweep().points().stream()
                .filter(simulated -> simulated.measurement().hasErrors())
                .mapToDouble(simulated -> simulated.position().level())
                .max()
                .orElse(end);
        Optional<DoubleUnaryOperator> ber = result.plan()
                .flatMap(Plan::closedForm)
                .<DoubleUnaryOperator>map(rates -> level -> rates.apply(level).ber())
                .or(() -> point.fit()
                        .filter(unused -> point.basis() == OperatingPoint.Basis.EXTRAPOLATED)
                        .map(fit -> fitted(fit, end, targetBer)));
        return ber.filter(unused -> start < end).stream()
                .flatMap(line -> IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(step -> start + (end - start) * step / STEPS)
                        .mapToObj(level -> new Results.Projected(level, line.applyAsDouble(level))))
                .toList();
    }

    private static DoubleUnaryOperator fitted(OperatingPoint.Fit fit, double end, double targetBer) {
        double atEnd = Gaussian.inverseTail(targetBer / fit.wrongShare());
        return level -> fit.wrongShare() * Gaussian.tail(atEnd + fit.slope() * (level - end));
    }
}
