package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.storage.CaptureReport;
import org.holopage.app.show.figures.FigureFiles;
import org.holopage.app.store.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder for pictures of what was found in each image. */
final class PictureOption {
    @Option(
            names = "--pictures",
            paramLabel = "DIR",
            description = "Draws what was found in each image: outline, warp, SNR and raw errors.")
    @Nullable
    Path folder;

    /** Makes the folder, which must be none of those that are read: its pictures would be taken for pages. */
    Optional<Consumer<CaptureReport>> reports(Path... inputs) throws IOException {
        Path pictures = folder;
        if (pictures == null) {
            return Optional.empty();
        }
        Origin origin = new Origin(pictures.toString(), 0);
        try {
            Files.createDirectories(pictures);
        } catch (FileSystemException e) {
            throw new InputException(origin, "cannot be written. Give --pictures a folder that you may write to.");
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, pictures)) {
                throw new InputException(origin, "holds the input. Give --pictures another folder.");
            }
        }
        return Optional.of(report -> {
            try {
                AtomicFile.write(pictures.resolve(report.file() + ".found.png"), FigureFiles.png(report));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
