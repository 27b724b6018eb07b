package org.holopage.app.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Notices when files come, change or go. It polls, since that also works on network file systems and through editors
 * that replace a file to save it.
 */
final class FileChanges {
    /** A file that is still being written is left alone until it has been quiet for so long. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private final Supplier<Collection<Path>> files;
    private Map<Path, String> accepted;
    private Map<Path, String> seen;
    private long seenSince = System.nanoTime();

    FileChanges(Supplier<Collection<Path>> files) {
        this.files = files;
        accepted = look();
        seen = accepted;
    }

    /** Tells whether the files differ from those last accepted, and have come to rest. */
    boolean pending() {
        Map<Path, String> now = look();
        if (!now.equals(seen)) {
            seen = now;
            seenSince = System.nanoTime();
        }
        return !seen.equals(accepted) && System.nanoTime() - seenSince >= QUIET_NANOS;
    }

    /** Takes the files as they are, and tells whether they had changed. Call it before reading them. */
    boolean accept() {
        Map<Path, String> before = accepted;
        accepted = look();
        seen = accepted;
        return !accepted.equals(before);
    }

    private Map<Path, String> look() {
        Map<Path, String> stamps = new HashMap<>();
        files.get().forEach(file -> stamps.put(file, stamp(file)));
        return stamps;
    }

    /** Where there is a time of the last change to the inode, it also shows a copy that kept its time and size. */
    private static String stamp(Path file) {
        try {
            if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
                return Files.readAttributes(file, "unix:size,ctime,ino").toString();
            }
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(attributes.size(), attributes.lastModifiedTime(), attributes.creationTime())
                    .toString();
        } catch (IOException e) {
            return "absent";
        }
    }
}
