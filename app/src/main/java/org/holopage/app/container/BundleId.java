package org.holopage.app.container;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import org.osgi.framework.Constants;

/**
 * Tells one build of a bundle from every other.
 *
 * @param hash SHA-256 of the names, sizes and checksums of its entries, so neither their times nor their order count
 */
public record BundleId(String name, String version, String hash) {
    static BundleId of(Path jar) {
        Attributes headers = Jars.manifest(jar).getMainAttributes();
        StringBuilder entries = new StringBuilder();
        Jars.checksums(jar)
                .forEach((name, checksum) ->
                        entries.append(name).append('\0').append(checksum).append('\0'));
        return new BundleId(
                headers.getValue(Constants.BUNDLE_SYMBOLICNAME).replaceFirst(";.*", ""),
                Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0"),
                Hashing.sha256().hashString(entries, StandardCharsets.UTF_8).toString());
    }
}
