package org.holopage.app.cli.commands.pages;

import java.io.IOException;
import java.nio.file.Path;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.PageStore;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.messages.Numbers;
import org.holopage.app.plan.Planner;
import org.holopage.app.store.SavedStudy;
import org.holopage.app.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage expose}. */
@Command(name = "expose", description = "Passes page images through a channel, to grey images as a camera sees them.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ExposeCommand extends Subcommand {
    private static final double MAX_DB = 100;

    @Parameters(paramLabel = "DIR", description = "A folder of black and white pages.")
    Path pages;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the grey images.")
    Path out;

    @Option(names = "--snr-db", required = true, paramLabel = "X", description = "The channel's level.")
    double snrDb;

    @Option(names = "--seed", paramLabel = "N", description = "Picks the noise; by default the study's seed.")
    @Nullable
    Long seed;

    @Option(names = "--bits", paramLabel = "N", description = "Bits in a grey level: 8, the default, or 16.")
    int bits = 8;

    @Option(names = "--force", description = "Deletes the pages that are in the folder.")
    boolean force;

    @Mixin
    CameraOptions camera;

    @Mixin
    PageStudy options;

    @Override
    public Integer call() throws IOException {
        Flags.checkRange("--snr-db", snrDb, -MAX_DB, MAX_DB);
        if (bits != 8 && bits != 16) {
            throw new InputException("--bits " + bits + " does not fit. Give 8 or 16.");
        }
        CommandContext context = context();
        Study study = options.study(context);
        Channel channel = new Planner(context.container(), study).channel();
        PageStudy.requireOnOff(channel, study);
        PageStore.Exposure exposure =
                new PageStore.Exposure(channel, snrDb, seed == null ? study.seed() : seed, bits, camera.view());
        SavedStudy saved = SavedStudy.read(pages);
        int count = context.service(PageStore.class).expose(pages, new PageStore.Folder(out, force), exposure);
        saved.writeTo(out);
        context.out()
                .println("Exposed " + Numbers.count(count, "page") + " at " + Numbers.plain(snrDb) + " dB into " + out
                        + ".");
        return ExitStatus.DONE;
    }
}
