package org.holopage.app.simulate.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.holopage.app.container.Container;
import org.holopage.app.container.Home;
import org.holopage.app.plan.Plan;

/** Packs all that another machine needs for a study: this Holopage, the plugins and the study's files. */
public final class JobArchive {
    static final String PLUGINS = "plugins";

    private JobArchive() {}

    /** Writes the archive. {@code files} gives the hash of each file that the study reads. */
    public static void pack(Map<Path, String> files, Container container, Path zip) throws IOException {
        Map<String, Path> entries = new TreeMap<>();
        for (String folder : List.of("lib", "bundles")) {
            try (Stream<Path> jars = Files.list(Home.folder().resolve(folder))) {
                jars.forEach(jar -> entries.put(folder + "/" + jar.getFileName(), jar));
            }
        }
        container.plugins().copies().forEach(jar -> entries.put(PLUGINS + "/" + jar.getFileName(), jar));
        files.forEach((file, hash) -> entries.put(Plan.recipePath(file, hash), file));
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                Files.copy(entry.getValue(), out);
            }
        }
    }
}
