package org.holopage.app.container;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;

/** The temporary folder in which one container keeps its copies of the bundles. */
final class BundleCache {
    private static final String PREFIX = "holopage-bundles-";
    private static final String LOCK = "cache.lock";
    private static final String OURS = PREFIX + ProcessHandle.current().pid() + "-";

    /** A younger cache may belong to a framework that has not locked it yet. */
    private static final Duration MIN_AGE = Duration.ofMinutes(10);

    private BundleCache() {}

    /** Makes a cache, and deletes those that this user's killed processes have left. */
    static Path create() throws IOException {
        Path cache = Files.createTempDirectory(OURS);
        try (DirectoryStream<Path> others = Files.newDirectoryStream(cache.getParent(), PREFIX + "*-*")) {
            for (Path other : others) {
                // Closing a second channel to a lock file of this process would drop its lock.
                if (!other.getFileName().toString().startsWith(OURS)) {
                    deleteIfAbandoned(other, cache);
                }
            }
        } catch (IOException e) {
            System.getLogger(BundleCache.class.getName())
                    .log(System.Logger.Level.DEBUG, "Old bundle caches cannot be listed.", e);
        }
        return cache;
    }

    /** Tells whether a cache's file system has locks. Many cluster mounts have none. */
    static boolean hasLocks(Path cache) {
        try (FileChannel lock =
                FileChannel.open(cache.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return lock.tryLock() != null;
        } catch (IOException e) {
            return false;
        }
    }

    /** Felix holds a lock on cache.lock for as long as it runs. */
    private static void deleteIfAbandoned(Path other, Path own) {
        try {
            if (Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(other).equals(Files.getOwner(own))
                    && Files.getLastModifiedTime(other)
                            .toInstant()
                            .plus(MIN_AGE)
                            .isBefore(Instant.now())) {
                boolean free;
                try (FileChannel lock = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                    free = lock.tryLock() != null;
                }
                if (free) {
                    delete(other);
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            System.getLogger(BundleCache.class.getName())
                    .log(System.Logger.Level.DEBUG, other + " is left as it is.", e);
        }
    }

    static void delete(Path cache) throws IOException {
        MoreFiles.deleteRecursively(cache, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
