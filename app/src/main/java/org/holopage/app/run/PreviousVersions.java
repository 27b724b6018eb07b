package org.holopage.app.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.app.estimate.Estimates;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.PlannedScheme;
import org.holopage.app.simulate.sweep.SweepResult;
import org.holopage.app.study.Study;
import org.holopage.app.summary.SchemeResult;

/** The points of schemes as they were before their last change, which stay on the plot while a study is watched. */
final class PreviousVersions {
    private static final String SUFFIX = " (before)";

    private PreviousVersions() {}

    /**
     * Returns the previous version of each scheme that has one.
     *
     * @param before the schemes before the change, on the same channel
     * @param kept their own previous versions
     */
    static List<SchemeResult> of(List<SchemeRun> schemes, List<SchemeRun> before, List<SchemeResult> kept) {
        List<String> names =
                schemes.stream().map(scheme -> scheme.planned().name()).toList();
        return schemes.stream()
                .map(SchemeRun::planned)
                .filter(scheme -> !names.contains(scheme.name() + SUFFIX))
                .flatMap(scheme -> Stream.concat(
                                before.stream()
                                        .filter(old -> replaces(scheme, old))
                                        .map(PreviousVersions::pointsOf),
                                kept.stream().filter(old -> old.name().equals(scheme.name() + SUFFIX)))
                        .limit(1))
                .toList();
    }

    private static boolean replaces(PlannedScheme scheme, SchemeRun old) {
        Optional<String> key = scheme.plan().map(Plan::key);
        return old.planned().name().equals(scheme.name())
                && !old.sweep().points().isEmpty()
                && !key.equals(old.planned().plan().map(Plan::key));
    }

    /** They hold none of the scheme's code, so that its bundle can be unloaded. */
    private static SchemeResult pointsOf(SchemeRun old) {
        Study.Entry entry = old.planned().entry();
        Study.Entry renamed =
                new Study.Entry(entry.name() + SUFFIX, entry.scheme(), entry.sweep(), entry.stop(), entry.pixels());
        List<String> notes = List.of("The version before the last change, kept for comparison.");
        return new SchemeResult(
                new PlannedScheme(renamed, old.planned().axis(), "", Optional.empty(), Optional.empty()),
                new SweepResult(old.sweep().points(), false, notes, Map.of(), Optional.empty()),
                Estimates.none("It is the version before."));
    }
}
