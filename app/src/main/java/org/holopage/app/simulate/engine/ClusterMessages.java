package org.holopage.app.simulate.engine;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import org.holopage.pipeline.Stage;
import org.jspecify.annotations.Nullable;

/** What passes between the engine and a cluster's machines. Both ends run the same build, so it has no version. */
public final class ClusterMessages {
    private static final Gson GSON = new Gson();

    private ClusterMessages() {}

    /**
     * A range of batches with all that is needed to carry it out.
     *
     * @param key starts with that of the plan, which the recipe must give again
     * @param round of an estimate; null for plain simulation
     */
    public record Request(
            String key,
            String recipe,
            BatchRange range,
            @Nullable RoundPath round) {}

    /**
     * What came of a request.
     *
     * @param kernels "vector" or "scalar" for each that the machine has used
     * @param failure what a part threw, which no second try would mend
     */
    public record Reply(
            List<BatchRange.Piece> pieces,
            double seconds,
            Map<Stage, Double> stageSeconds,
            Map<String, String> kernels,
            @Nullable String failure) {}

    public static String write(Record message) {
        return GSON.toJson(message);
    }

    public static <M extends Record> M read(String text, Class<M> type) {
        return GSON.fromJson(text, type);
    }
}
