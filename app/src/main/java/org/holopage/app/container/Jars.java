package org.holopage.app.container;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Reads jars, and the folders of classes that stand in for them under an IDE. */
public final class Jars {
    private Jars() {}

    /** Reads a tree of files. */
    public interface Reader<T> {
        T read(Path root) throws IOException;
    }

    /** Returns the jar that a class of the host was loaded from. */
    public static Path holding(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T> T read(Path jar, Reader<T> reader) {
        try {
            if (Files.isDirectory(jar)) {
                return reader.read(jar);
            }
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                return reader.read(zip.getPath("/"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Manifest manifest(Path jar) {
        try {
            if (Files.isDirectory(jar)) {
                return new Manifest(new ByteArrayInputStream(Files.readAllBytes(jar.resolve(JarFile.MANIFEST_NAME))));
            }
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                return Optional.ofNullable(file.getManifest())
                        .orElseThrow(() -> new NoSuchFileException(JarFile.MANIFEST_NAME));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns each file's size and CRC-32 as one number, by its name. A jar lists them, so nothing is unpacked. */
    static SortedMap<String, Long> checksums(Path jar) {
        SortedMap<String, Long> checksums = new TreeMap<>();
        if (Files.isDirectory(jar)) {
            return read(jar, root -> {
                try (Stream<Path> entries = Files.walk(root)) {
                    for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                        byte[] content = Files.readAllBytes(entry);
                        checksums.put(
                                root.relativize(entry).toString(),
                                (long) content.length << 32
                                        | Hashing.crc32().hashBytes(content).padToLong());
                    }
                }
                return checksums;
            });
        }
        try (ZipFile file = new ZipFile(jar.toFile())) {
            file.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> checksums.put(entry.getName(), entry.getSize() << 32 | entry.getCrc()));
            return checksums;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
