package org.holopage.app.simulate.engine;

import org.holopage.app.simulate.journal.Counts;

/** Hears how a run is going. Calls come one at a time. */
public interface Progress {
    /** Ignores everything. */
    Progress NONE = new Progress() {};

    /**
     * Tells of a point under way.
     *
     * @param point the scheme and the place on its sweep
     * @param share of the way to the nearest limit
     */
    default void working(String point, Counts counts, double share) {}

    default void finished(String point, Counts counts) {}

    /** Tells of a point whose counts were all in the journal. */
    default void recalled(String point, Counts counts) {}

    /** Tells of a step that is not a simulated point. */
    default void tell(String sentence) {}

    /** Tells that no point is under way any more. */
    default void idle() {}

    /** Tells that all the counts are in. Thresholds, which may take seconds, come after. */
    default void simulated() {}
}
