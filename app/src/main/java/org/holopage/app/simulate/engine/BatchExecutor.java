package org.holopage.app.simulate.engine;

import java.util.List;
import java.util.Map;
import org.holopage.pipeline.Stage;

/** Whoever runs the batches. */
interface BatchExecutor {
    /** Returns the jobs that together finish a point, each for a thread of its own. */
    List<Runnable> jobs(PointRun run);

    /** Drops what was kept from point to point, and returns the seconds spent in each stage since the last call. */
    Map<Stage, Double> release();
}
