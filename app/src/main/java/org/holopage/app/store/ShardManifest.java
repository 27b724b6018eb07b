package org.holopage.app.store;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.TextFile;

/**
 * Says which shards a folder of results holds.
 *
 * @param study the same for two runs only if they simulate the same points with the same code, files and seed
 * @param count how many shards the study is divided into
 * @param shards from 1, rising
 */
public record ShardManifest(int format, String study, int count, List<Integer> shards) {
    public static final String FILE = "shards.json";

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 22;

    public static ShardManifest of(String study, int count, Stream<Integer> shards) {
        return new ShardManifest(
                FORMAT, study, count, shards.distinct().sorted().toList());
    }

    /** Reads a folder's manifest. A folder that was not divided has none. */
    public static Optional<ShardManifest> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Origin origin = new Origin(file.toString(), 0);
        String damaged = "is damaged. Copy it again from where the shard ran.";
        ShardManifest manifest;
        try {
            manifest = new Gson().fromJson(TextFile.read(file, MAX_BYTES), ShardManifest.class);
        } catch (JsonParseException e) {
            throw new InputException(origin, damaged);
        }
        if (manifest != null && manifest.format > FORMAT) {
            throw new InputException(
                    origin,
                    "is in format " + manifest.format + ", and this Holopage reads format " + FORMAT
                            + ". Use the Holopage that wrote it.");
        }
        if (manifest == null
                || manifest.study == null
                || manifest.shards == null
                || manifest.shards.contains(null)
                || manifest.count < 1) {
            throw new InputException(origin, damaged);
        }
        return Optional.of(manifest);
    }
}
