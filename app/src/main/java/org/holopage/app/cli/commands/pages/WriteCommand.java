package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.nio.file.Path;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.StoredFile;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.show.text.PagesText;
import org.holopage.app.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage write}. */
@Command(name = "write", description = "Stores a file as page images, ready for a modulator.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class WriteCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "Any file.")
    Path file;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the pages.")
    Path out;

    @Option(
            names = {"--parity", "--parity-pages"},
            paramLabel = "N",
            description = "Adds N pages that restore any N lost ones.")
    int parityPages;

    @Option(names = "--force", description = "Deletes the pages that are in the folder.")
    boolean force;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Mixin
    PageStudy study;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        PageStudy.Parts parts = study.parts(context);
        StoredFile stored = context.service(PageStore.class)
                .write(file, new PageStore.Folder(out, force), parts.context(), parts.coding(), parityPages);
        context.out().print(json ? Json.write(stored) : PagesText.written(stored, out));
        if (parts.coding().isPresent()) {
            context.err().println("Keep the study and its files: these pages cannot be read without them.");
        }
        return ExitStatus.DONE;
    }
}
