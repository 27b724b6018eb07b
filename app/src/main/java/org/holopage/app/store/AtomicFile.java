package org.holopage.app.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that it appears whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file's content, and may fail half way. */
    public interface Content {
        void writeTo(Path partial) throws IOException;
    }

    public static void write(Path file, byte[] content) throws IOException {
        write(file, partial -> Files.write(partial, content));
    }

    public static void write(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            content.writeTo(partial);
            sync(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (Files.exists(partial)) {
                Files.delete(partial);
            }
        }
    }

    /** A file that is renamed before its content is on the disk may be found empty after a power cut. */
    private static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }
}
