package org.holopage.app.store;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.analysis.Inspector;
import org.holopage.api.code.Code;
import org.holopage.app.study.Study;

/**
 * The study that pages were written with, which lies beside them so that they can be read without anything else.
 *
 * @param files the content of each, by its path in the folder of the pages
 */
public record SavedStudy(Map<String, byte[]> files) {
    public static final SavedStudy NONE = new SavedStudy(Map.of());

    /** Starts the name of the study, of its matrix, and of the folder of the files that it reads. */
    private static final String NAME = "written-with";

    private static final String STUDY = NAME + ".yaml";
    private static final List<String> MATRICES = List.of(NAME + ".qc", NAME + ".alist");

    /**
     * Gathers a study of one scheme or none, with its files.
     *
     * @param code whose matrix is saved too, for other programs
     */
    public static SavedStudy of(Study study, Optional<Code> code, Inspector inspector) throws IOException {
        Map<String, byte[]> saved = new LinkedHashMap<>();
        Map<String, String> moved = new HashMap<>();
        for (Path file : study.files()) {
            String name = NAME + "/" + (moved.size() + 1) + "-"
                    + file.getFileName().toString().replaceAll("^\\d+-|[^A-Za-z0-9._-]", "");
            moved.put(file.toString(), name);
            saved.put(name, Files.readAllBytes(file));
        }
        code.ifPresent(known -> {
            String name = MATRICES.get(known.matrix().circulantSize() > 1 ? 0 : 1);
            saved.put(name, inspector.format(known, name).getBytes(StandardCharsets.UTF_8));
        });
        saved.put(
                STUDY,
                study.withPaths(path -> moved.getOrDefault(path, path)).toYaml().getBytes(StandardCharsets.UTF_8));
        return new SavedStudy(saved);
    }

    /** Returns the study file beside some pages, if they have one. */
    public static Optional<Path> fileIn(Path pages) {
        return Optional.of(pages.resolve(STUDY)).filter(Files::exists);
    }

    /** Reads what lies beside some pages, which may be nothing. */
    public static SavedStudy read(Path pages) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : namesIn(pages)) {
            files.put(name, Files.readAllBytes(pages.resolve(name)));
        }
        return new SavedStudy(files);
    }

    /** Puts it beside some pages, in place of what belonged to the pages before them. */
    public void writeTo(Path pages) throws IOException {
        for (String name : namesIn(pages)) {
            if (!files.containsKey(name)) {
                Files.delete(pages.resolve(name));
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            MoreFiles.createParentDirectories(pages.resolve(file.getKey()));
            AtomicFile.write(pages.resolve(file.getKey()), file.getValue());
        }
    }

    private static List<String> namesIn(Path pages) throws IOException {
        if (fileIn(pages).isEmpty()) {
            return List.of();
        }
        Path folder = pages.resolve(NAME);
        List<Path> inner = Files.isDirectory(folder) ? MoreFiles.listFiles(folder) : List.of();
        return Stream.of(
                        inner.stream().map(file -> NAME + "/" + file.getFileName()),
                        MATRICES.stream(),
                        Stream.of(STUDY))
                .flatMap(names -> names)
                .filter(name -> Files.isRegularFile(pages.resolve(name)))
                .toList();
    }
}
