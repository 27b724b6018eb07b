package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageStore;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.show.text.PagesText;
import org.holopage.app.store.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage map}. */
@Command(name = "map", description = "Measures a map of SNR from written pages and their captured images.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class MapCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "WRITTEN", description = "A folder of black and white pages.")
    Path written;

    @Parameters(index = "1", paramLabel = "CAPTURED", description = "Their images, under the same names.")
    Path captured;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The map: CSV, or NumPy's format if it ends with .npy.")
    Path out;

    @Option(
            names = "--cell",
            paramLabel = "N",
            description = "Page pixels each way in a cell of the map; by default 32.")
    int cell = 32;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description = "grey, the default for pixel-matched images, or equalised, the default for others.")
    @Nullable
    String measure;

    @Mixin
    PictureOption pictures;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        NoiseMap map = context.service(PageStore.class)
                .map(
                        written,
                        captured,
                        out,
                        new PageStore.MapOptions(
                                cell,
                                Optional.ofNullable(measure).map(MapCommand::measure),
                                pictures.reports(written, captured)));
        context.out().print(json ? Json.writeVersioned(map) : PagesText.map(map, out));
        return ExitStatus.DONE;
    }

    private static PageStore.Measure measure(String name) {
        return switch (name) {
            case "grey", "gray" -> PageStore.Measure.GREY;
            case "equalised", "equalized" -> PageStore.Measure.EQUALISED;
            default -> throw new InputException("--measure '" + name + "' does not fit. Give grey or equalised.");
        };
    }
}
