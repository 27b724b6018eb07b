package org.holopage.app.plan;

import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.app.container.BundleId;

/** Names counts by all that they depend on, so that those of different code, files or parameters never mix. */
final class CountsKey {
    private CountsKey() {}

    /**
     * Returns a SHA-256 in hexadecimal.
     *
     * @param payloadBits tells which candidate was chosen, which the study's capacity settings decide
     * @param files the {@link #hash} of each that the parts read, by its path
     */
    static String of(
            long seed,
            Setting channel,
            Setting scheme,
            int payloadBits,
            List<BundleId> bundles,
            Map<String, String> files) {
        List<Object> identity = List.of(
                seed,
                canonical(channel, files),
                canonical(scheme, files),
                payloadBits,
                bundles.stream().map(BundleId::hash).toList());
        return Hashing.sha256()
                .hashString(new Gson().toJson(identity), StandardCharsets.UTF_8)
                .toString();
    }

    static String of(List<BundleId> bundles) {
        String hashes = bundles.stream().map(BundleId::hash).collect(Collectors.joining());
        return Hashing.sha256()
                .hashString(hashes, StandardCharsets.UTF_8)
                .toString()
                .substring(0, 16);
    }

    static String hash(Path file) {
        try {
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
        } catch (IOException e) {
            throw new InputException(
                    new Origin(file.toString(), 0), "cannot be read (" + e.getMessage() + "). Check the path.");
        }
    }

    /** Returns a setting in one spelling, with each file's content in place of its path, so that a folder may move. */
    private static Object canonical(Setting setting, Map<String, String> files) {
        if (setting instanceof Setting.Sequence list) {
            return list.items().stream().map(item -> canonical(item, files)).toList();
        }
        if (setting instanceof Setting.Mapping map) {
            return new LinkedHashMap<>(Maps.transformValues(map.entries(), value -> canonical(value, files)));
        }
        return files.getOrDefault(setting.show(), setting.show());
    }
}
