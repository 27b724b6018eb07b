package org.holopage.app.store;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.app.results.Results;
import org.holopage.app.simulate.journal.Journal;

/** The folder that a run writes to. One process holds it at a time, and each file appears whole or not at all. */
public final class ResultsFolder implements AutoCloseable {
    public static final String JSON = "results.json";
    public static final String JOURNAL = "counts.journal";
    public static final String STUDY = "resolved-study.yaml";
    public static final String BEST = "best.yaml";
    public static final String POINTS = "results.csv";
    public static final String REGIONS = "regions.csv";
    public static final String CAPACITY = "capacity.csv";
    public static final String ESTIMATES = "estimates.csv";
    public static final String REPORT = "report.html";
    public static final String FIGURES = "figures";

    /** Closing a second channel to the lock file would drop the process's lock, so none is opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private ResultsFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Returns where a study's results go by default. Only the letters and digits of its name reach the path. */
    public static Path defaultFor(String study) {
        String name = study.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        int cut = name.offsetByCodePoints(0, Math.min(60, name.codePointCount(0, name.length())));
        return Path.of("results", name.isEmpty() ? "study" : name.substring(0, cut));
    }

    /**
     * Makes the folder if need be, and locks it. The system drops the lock when a process dies.
     *
     * @throws InputException if it is in use, or cannot be written
     */
    public static ResultsFolder open(Path path) throws IOException {
        Origin origin = new Origin(path.toString(), 0);
        try {
            Path folder = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
            if (HELD.add(folder)) {
                FileChannel lock = null;
                try {
                    lock = FileChannel.open(
                            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    if (tryLock(lock, path)) {
                        return new ResultsFolder(folder, lock);
                    }
                    lock.close();
                } finally {
                    if (lock == null || !lock.isOpen()) {
                        HELD.remove(folder);
                    }
                }
            }
        } catch (FileSystemException e) {
            throw new InputException(
                    origin, "cannot be used as a folder for results. Give --out a folder that you may write to.");
        }
        throw new InputException(origin, "another run is writing to this folder. Wait for it, or give another --out.");
    }

    /** Many cluster mounts have no locks. The folder is then used without one. */
    private static boolean tryLock(FileChannel lock, Path folder) {
        try {
            return lock.tryLock() != null;
        } catch (IOException e) {
            System.getLogger(ResultsFolder.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            folder + " cannot be locked (" + e.getMessage()
                                    + "). Make sure that no other run writes to it.");
            return true;
        }
    }

    /** Reads the counts that the folder holds. */
    public Journal journal() throws IOException {
        return new Journal(folder.resolve(JOURNAL));
    }

    /** Writes the results as JSON and as CSV. */
    public void write(Results results) throws IOException {
        write(POINTS, ResultsCsv.points(results));
        write(REGIONS, ResultsCsv.regions(results));
        writeIfAny(CAPACITY, results.capacity(), ResultsCsv.capacity(results));
        writeIfAny(ESTIMATES, results.estimates(), ResultsCsv.estimates(results));
        write(JSON, ResultsJson.write(results));
    }

    private void writeIfAny(String name, List<?> rows, String text) throws IOException {
        if (rows.isEmpty()) {
            Files.deleteIfExists(folder.resolve(name));
        } else {
            write(name, text);
        }
    }

    /** Replaces the figures of the run before. A file of another name is the user's, and stays. */
    public void writeFigures(Map<String, byte[]> files) throws IOException {
        Path figures = folder.resolve(FIGURES);
        if (Files.isDirectory(figures)) {
            for (Path old : MoreFiles.listFiles(figures)) {
                if (FigureName.isFigure(old.getFileName().toString())) {
                    Files.delete(old);
                }
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            AtomicFile.write(Files.createDirectories(figures).resolve(file.getKey()), file.getValue());
        }
    }

    public void write(String name, String text) throws IOException {
        AtomicFile.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        try {
            lock.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
