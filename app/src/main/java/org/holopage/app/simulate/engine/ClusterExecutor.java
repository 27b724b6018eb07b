package org.holopage.app.simulate.engine;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holopage.app.messages.RemoteFailure;
import org.holopage.app.study.StopRule;
import org.holopage.pipeline.Stage;

/** Sends batches to a cluster in waves of one request for each slot. */
final class ClusterExecutor implements BatchExecutor {
    /** The second wave fills the slots that the first leaves idle as it ends. */
    private static final int WAVES_AT_ONCE = 2;

    /** Long beside the cost of a request, and short enough that little is lost with the driver. */
    private static final double REQUEST_SECONDS = 2;

    /** What one driver can start with room to spare. On a larger cluster, requests grow longer instead. */
    private static final double REQUESTS_PER_SECOND = 200;

    private final Cluster cluster;
    private final Map<Stage, Double> stageSeconds = new EnumMap<>(Stage.class);
    private final Map<String, String> kernels = new TreeMap<>();

    ClusterExecutor(Cluster cluster) {
        this.cluster = cluster;
    }

    @Override
    public List<Runnable> jobs(PointRun run) {
        return Collections.nCopies(WAVES_AT_ONCE, () -> work(run));
    }

    private void work(PointRun run) {
        Task task = run.task();
        StopRule stop = run.stop();
        long size = 1;
        while (true) {
            int slots = cluster.slots();
            BatchRange wave = run.claim(slots * size);
            if (wave.batches() == 0) {
                return;
            }
            List<String> requests = wave.split(slots).stream()
                    .map(range -> ClusterMessages.write(new ClusterMessages.Request(
                            task.key(),
                            task.recipe().orElseThrow(),
                            range,
                            task.sampled().map(Task.Sampled::path).orElse(null))))
                    .toList();
            double seconds = 0;
            for (String answer : cluster.run(requests)) {
                seconds += take(ClusterMessages.read(answer, ClusterMessages.Reply.class), run);
            }
            double wanted = Math.max(REQUEST_SECONDS, slots / REQUESTS_PER_SECOND);
            long fitting = (long) (Math.min(wanted, stop.seconds() / 8) * wave.batches() / seconds);
            // Errors may end the point at any batch, so the waves grow by steps, and little is run in vain.
            size = Math.max(1, Math.min(fitting, size * (stop.frameErrors() == StopRule.NO_LIMIT ? 64 : 3)));
        }
    }

    /** Adds a reply to the point, and returns the seconds that its batches took. */
    private synchronized double take(ClusterMessages.Reply reply, PointRun run) {
        if (reply.failure() != null) {
            throw new RemoteFailure(reply.failure());
        }
        reply.pieces().forEach(run::add);
        reply.stageSeconds().forEach((stage, seconds) -> stageSeconds.merge(stage, seconds, Double::sum));
        reply.kernels().forEach((name, path) -> kernels.merge(name, path, (a, b) -> a.equals(b) ? a : "mixed"));
        return reply.seconds();
    }

    /** Returns the kernels that the cluster's machines used. */
    synchronized Map<String, String> kernels() {
        return new TreeMap<>(kernels);
    }

    @Override
    public synchronized Map<Stage, Double> release() {
        Map<Stage, Double> spent = new EnumMap<>(stageSeconds);
        stageSeconds.clear();
        return spent;
    }
}
