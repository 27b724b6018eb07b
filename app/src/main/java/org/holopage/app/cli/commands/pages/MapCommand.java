package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.nio.file.Path;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageStore;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.show.text.PagesText;
import org.holopage.app.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage map}. */
@Command(name = "map", description = "Measures a map of SNR from written pages and their captured images.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class MapCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "WRITTEN", description = "A folder of black and white pages.")
    Path written;

    @Parameters(index = "1", paramLabel = "CAPTURED", description = "Their pixel-matched images, under the same names.")
    Path captured;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The map: CSV, or NumPy's format if it ends with .npy.")
    Path out;

    @Option(names = "--cell", paramLabel = "N", description = "Pixels each way in a cell of the map; by default 32.")
    int cell = 32;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        NoiseMap map = context.service(PageStore.class).map(written, captured, out, cell);
        context.out().print(json ? Json.writeVersioned(map) : PagesText.map(map, out));
        return ExitStatus.DONE;
    }
}
