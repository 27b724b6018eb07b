package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.PageHeader;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.Recovery;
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

/** {@code holopage read}. */
@Command(name = "read", description = "Recovers a file from page images, or lists their headers.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ReadCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "A folder of PNG, TIFF or PGM images, in any order.")
    Path pages;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the file goes, if all of it is recovered.")
    @Nullable
    Path out;

    @Option(names = "--headers", description = "Only lists the pages, from header-only decoding.")
    boolean headers;

    @Option(names = "--id", paramLabel = "FILE_ID", description = "The file to recover, if there are pages of several.")
    @Nullable
    String id;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Option(names = "--one-pass", description = "Does not read a page again when some of its frames fail.")
    boolean onePass;

    @Mixin
    PictureOption pictures;

    @Mixin
    PageStudy study;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        if (headers) {
            if (pictures.folder != null) {
                throw new InputException("--pictures needs the pages to be read. Give --out in place of --headers.");
            }
            List<PageHeader> found = context.service(PageStore.class)
                    .headers(
                            pages,
                            study.parts(context, SavedStudy.fileIn(pages)).context());
            context.out().print(json ? Json.writeVersioned(Map.of("pages", found)) : PagesText.headers(found));
            return found.stream().allMatch(header -> header.problem() == null) ? ExitStatus.DONE : ExitStatus.FAILED;
        }
        if (out == null) {
            throw new InputException("give --out FILE to recover the file, or --headers to list its pages.");
        }
        PageStudy.Parts parts = study.parts(context, SavedStudy.fileIn(pages));
        Flags.checkNoInput(out, parts.files());
        Recovery recovery = context.service(PageStore.class)
                .readWith(
                        pages,
                        out,
                        parts.context(),
                        parts.coding(),
                        new PageStore.ReadOptions(Optional.ofNullable(id), !onePass, pictures.reports(pages)));
        context.out().print(json ? Json.writeVersioned(recovery) : PagesText.recovery(recovery));
        context.out().flush();
        context.err().print(PagesText.trouble(recovery));
        return recovery.complete() ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}
