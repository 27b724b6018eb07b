package org.holopage.app.store;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.app.results.Results;

/**
 * The results that a folder held before a run. Their counts stay in the journal, but only the study and the code that
 * made them can read those. So a copy waits on disk while the run lasts, and stays if the run does not repeat it.
 */
public final class PreviousResults {
    private static final List<String> FILES = List.of(
            ResultsFolder.JSON,
            ResultsFolder.STUDY,
            ResultsFolder.BEST,
            ResultsFolder.POINTS,
            ResultsFolder.REGIONS,
            ResultsFolder.CAPACITY,
            ResultsFolder.ESTIMATES,
            ResultsFolder.REPORT);

    private final Path path;
    private final Path copies;
    private final Path pending;
    private final Consumer<String> messages;
    private boolean held;

    public PreviousResults(Path path, Consumer<String> messages) {
        this.path = path;
        this.messages = messages;
        copies = path.resolve("earlier");
        pending = copies.resolve("pending");
    }

    /** Copies the folder's results before a run first writes there. Its later results only replace its own. */
    public void hold() throws IOException {
        if (!held && Files.exists(path.resolve(ResultsFolder.JSON)) && !isCopied()) {
            settle();
            Path partial = copies.resolve(".partial");
            delete(partial);
            for (Path file : files(path)) {
                MoreFiles.createParentDirectories(partial.resolve(file));
                AtomicFile.write(partial.resolve(file), Files.readAllBytes(path.resolve(file)));
            }
            Files.move(partial, pending);
        }
        held = true;
    }

    /** Drops the copy if the folder now shows all that it did, and otherwise gives it the next number. */
    public void settle() throws IOException {
        if (!Files.exists(pending)) {
            return;
        }
        if (isRepeated()) {
            delete(pending);
            if (MoreFiles.listFiles(copies).isEmpty()) {
                Files.delete(copies);
            }
            return;
        }
        Path kept = Stream.iterate(1, number -> number + 1)
                .map(number -> copies.resolve(number.toString()))
                .filter(place -> !Files.exists(place))
                .findFirst()
                .orElseThrow();
        Files.move(pending, kept);
        messages.accept("This folder held results or figures that this run does not repeat. They are in " + kept + ".");
    }

    /** Returns the study of the folder's results. A run that was killed has put its own in that one's place. */
    public Path study() throws IOException {
        return (isCopied() ? pending : path).resolve(ResultsFolder.STUDY);
    }

    private boolean isCopied() throws IOException {
        Path original = path.resolve(ResultsFolder.JSON);
        Path copy = pending.resolve(ResultsFolder.JSON);
        return Files.exists(original) && Files.exists(copy) && Files.mismatch(original, copy) < 0;
    }

    private boolean isRepeated() throws IOException {
        try {
            return files(path).containsAll(files(pending)) && subjects(path).containsAll(subjects(pending));
        } catch (InputException damagedOrNewer) {
            return false;
        }
    }

    private static Set<Object> subjects(Path folder) {
        return ResultsJson.read(
                folder.resolve(ResultsFolder.JSON),
                results -> Stream.concat(points(results), Stream.ofNullable(results.medium()))
                        .collect(Collectors.<Object>toSet()));
    }

    /** A scheme that was not built has no counts of its own. One with no key is of an older Holopage. */
    private static Stream<List<Object>> points(Results results) {
        return results.schemes().stream()
                .filter(scheme -> scheme.rate() != null)
                .flatMap(scheme ->
                        places(results, scheme).map(at -> List.of(Objects.requireNonNullElse(scheme.key(), ""), at)));
    }

    /** The estimates that follow simulated points move with every count, and so are no loss. */
    private static Stream<Object> places(Results results, Results.SchemeInfo scheme) {
        return results.points().isEmpty()
                ? results.estimatesOf(scheme).stream().map(point -> List.of("estimate", point.at()))
                : results.pointsOf(scheme).stream().map(Results.Point::at);
    }

    /** Returns the files that show a folder's results, relative to it. */
    private static List<Path> files(Path folder) throws IOException {
        Path figures = folder.resolve(ResultsFolder.FIGURES);
        List<Path> drawn = Files.isDirectory(figures) ? MoreFiles.listFiles(figures) : List.of();
        return Stream.concat(
                        drawn.stream()
                                .filter(file ->
                                        FigureName.isFigure(file.getFileName().toString())),
                        FILES.stream().map(folder::resolve).filter(Files::exists))
                .map(folder::relativize)
                .toList();
    }

    private static void delete(Path copy) throws IOException {
        if (Files.exists(copy)) {
            MoreFiles.deleteRecursively(copy, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
