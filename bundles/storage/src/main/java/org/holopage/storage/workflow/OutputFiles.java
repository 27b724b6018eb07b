package org.holopage.storage.workflow;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.storage.PageStore;

/** Keeps outputs off inputs, and makes each file appear whole or not at all. */
final class OutputFiles {
    private static final Pattern PAGE_NAME = Pattern.compile("page-\\d{5,}\\.png");

    private OutputFiles() {}

    static String pageName(int page) {
        return String.format(Locale.ROOT, "page-%05d.png", page);
    }

    /** Makes a folder ready for images. Old ones would mix with them, so they must go, and only if the user says so. */
    static void prepare(PageStore.Folder out, Set<String> names, List<Path> inputs) throws IOException {
        Origin origin = new Origin(out.path().toString(), 0);
        createFolder(out.path(), origin);
        List<Path> old;
        try (Stream<Path> files = Files.list(out.path())) {
            old = files.filter(file -> names.contains(file.getFileName().toString())
                            || PAGE_NAME.matcher(file.getFileName().toString()).matches())
                    .toList();
        }
        refuseInputs(old, inputs);
        if (!old.isEmpty() && !out.replace()) {
            throw new InputException(origin, "already holds pages. Give another --out, or --force to replace them.");
        }
        for (Path file : old) {
            Files.delete(file);
        }
    }

    /** Checks that a file can be written, and is none of the inputs. */
    static void prepare(Path out, List<Path> inputs) throws IOException {
        Origin origin = new Origin(out.toString(), 0);
        if (Files.exists(out) && !Files.isRegularFile(out)) {
            throw new InputException(origin, "is a folder or a device. Give --out the name of a file.");
        }
        refuseInputs(List.of(out), inputs);
        createFolder(Objects.requireNonNull(out.toAbsolutePath().getParent()), origin);
    }

    private static void createFolder(Path folder, Origin origin) throws IOException {
        try {
            if (!Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (FileSystemException e) {
            throw new InputException(
                    origin, "cannot be written. Give --out a place in a folder that you may write to.");
        }
    }

    private static void refuseInputs(List<Path> outputs, List<Path> inputs) throws IOException {
        Set<Path> real = new HashSet<>();
        for (Path input : inputs) {
            real.add(input.toRealPath());
        }
        for (Path output : outputs) {
            if (Files.exists(output) && real.contains(output.toRealPath())) {
                throw new InputException(
                        new Origin(output.toString(), 0), "is an input, and would be overwritten. Give another --out.");
            }
        }
    }

    /** Returns a new, hidden file from which a move to the target takes one step. */
    static Path createTemporary(Path target) throws IOException {
        Path temporary = Files.createFile(target.resolveSibling(".holopage-" + UUID.randomUUID()));
        temporary.toFile().deleteOnExit();
        return temporary;
    }

    /** Forces the file to disk first, or a power cut could leave the new name on a file with nothing in it. */
    static void rename(Path temporary, Path target) throws IOException {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    static void write(Path target, byte[] content) throws IOException {
        Path temporary = createTemporary(target);
        try {
            Files.write(temporary, content);
            rename(temporary, target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    static void writePng(Path target, BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        write(target, bytes.toByteArray());
    }
}
