package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.holopage.api.analysis.Inspector;
import org.holopage.api.storage.Modulator;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.StoredFile;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.show.text.PagesText;
import org.holopage.app.store.Json;
import org.holopage.app.store.SavedStudy;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--scale", paramLabel = "N", description = "The modulator's pixels for a page pixel, each way.")
    int scale = 1;

    @Option(
            names = "--frame",
            paramLabel = "WxH",
            description = "The modulator's size, such as 1920x1080. The page is centred in it.")
    @Nullable
    String frame;

    @Option(names = "--force", description = "Deletes the pages that are in the folder.")
    boolean force;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Mixin
    PageStudy study;

    @Override
    public Integer call() throws IOException {
        Modulator modulator = new Modulator(scale, Optional.ofNullable(frame).map(Flags::frame));
        CommandContext context = context();
        PageStudy.Parts parts = study.parts(context, Optional.empty());
        SavedStudy saved = parts.study().isEmpty()
                ? SavedStudy.NONE
                : SavedStudy.of(
                        parts.study().get(),
                        parts.coding().flatMap(coding -> coding.scheme().code()),
                        context.service(Inspector.class));
        StoredFile stored = context.service(PageStore.class)
                .write(file, new PageStore.Folder(out, force), parts.context(), parts.coding(), parityPages, modulator);
        saved.writeTo(out);
        context.out().print(json ? Json.write(stored) : PagesText.written(stored, out));
        SavedStudy.fileIn(out)
                .ifPresent(path -> context.err()
                        .println("The study is saved as " + path
                                + ". To read images in another folder, give it as --study."));
        return ExitStatus.DONE;
    }
}
