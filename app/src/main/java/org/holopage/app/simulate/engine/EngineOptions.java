package org.holopage.app.simulate.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * How an engine is to work. Only the shards bear on the counts.
 *
 * @param shards whose counts are summed; all of one division
 * @param cluster runs the batches in place of this machine's threads
 * @param halt asked a few times a second; once it says yes, nothing more is simulated
 */
public record EngineOptions(int threads, List<Shard> shards, Optional<Cluster> cluster, BooleanSupplier halt) {
    /** Simulates whole points on this machine, to their end. */
    public static EngineOptions threads(int threads) {
        return new EngineOptions(threads, List.of(Shard.WHOLE), Optional.empty(), () -> false);
    }

    public EngineOptions withShards(List<Shard> chosen) {
        return new EngineOptions(threads, chosen, cluster, halt);
    }

    public EngineOptions on(Cluster machines) {
        return new EngineOptions(threads, shards, Optional.of(machines), halt);
    }

    public EngineOptions until(BooleanSupplier condition) {
        return new EngineOptions(threads, shards, cluster, condition);
    }

    /** Tells whether other processes do the remaining shards. */
    public boolean isPartial() {
        return shards.size() < shards.get(0).count();
    }
}
