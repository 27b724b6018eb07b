package org.holopage.app.simulate.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Stage;
import org.holopage.pipeline.Worker;
import org.jspecify.annotations.Nullable;

/** This machine's threads. Workers are kept from point to point of one pipeline, and made before the clock starts. */
final class LocalExecutor implements BatchExecutor {
    private final int threads;
    private final List<Worker> workers = new ArrayList<>();
    private final Map<Stage, Double> stageSeconds = new EnumMap<>(Stage.class);
    private @Nullable Pipeline served;

    LocalExecutor(int threads) {
        this.threads = threads;
    }

    @Override
    public List<Runnable> jobs(PointRun run) {
        int size = (int) Math.min(threads, run.batchesLeft());
        List<BatchSource> sources = run.task()
                .sampled()
                .map(sampled -> Collections.nCopies(size, BatchSource.of(sampled.round())))
                .orElseGet(() -> workers(run.task().pipeline(), size));
        return sources.stream().<Runnable>map(source -> () -> work(run, source)).toList();
    }

    private List<BatchSource> workers(Pipeline pipeline, int size) {
        if (!pipeline.equals(served)) {
            dismiss();
            served = pipeline;
        }
        workers.addAll(IntStream.range(workers.size(), size)
                .parallel()
                .mapToObj(unused -> pipeline.newWorker())
                .toList());
        return workers.subList(0, size).stream()
                .<BatchSource>map(worker -> worker::run)
                .toList();
    }

    private static void work(PointRun run, BatchSource source) {
        for (BatchRange range = run.claim(1); range.batches() > 0; range = run.claim(1)) {
            range.simulate(source, run.task().batchFrames()).forEach(run::add);
        }
    }

    @Override
    public Map<Stage, Double> release() {
        dismiss();
        Map<Stage, Double> spent = new EnumMap<>(stageSeconds);
        stageSeconds.clear();
        return spent;
    }

    private void dismiss() {
        for (Worker worker : workers) {
            for (Stage stage : Stage.values()) {
                stageSeconds.merge(stage, worker.nanos(stage) / 1e9, Double::sum);
            }
        }
        workers.clear();
        served = null;
    }
}
