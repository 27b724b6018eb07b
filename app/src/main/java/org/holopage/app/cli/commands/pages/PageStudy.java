package org.holopage.app.cli.commands.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Context;
import org.holopage.api.storage.PageStore;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.study.Study;
import org.holopage.pipeline.catalog.Assembly;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The study that page images are written, exposed or read with. Without a file it is the reference medium. */
final class PageStudy {
    @Option(
            names = "--study",
            paramLabel = "STUDY",
            description = "Gives the page, its channel and, as its first scheme, the code.")
    @Nullable
    Path file;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes one value of the study.")
    List<String> assignments = new ArrayList<>();

    /**
     * A study's parts.
     *
     * @param coding absent where the page format's own code is meant
     * @param files that went into them
     */
    record Parts(Context context, Optional<PageStore.Coding> coding, List<Path> files) {}

    Study study(CommandContext context) {
        return context.study(file, assignments);
    }

    Parts parts(CommandContext context) {
        if (file == null && !assignments.isEmpty()) {
            throw new InputException("--set needs --study, since the page format's own code cannot be changed.");
        }
        Study study = study(context);
        Planner planner = new Planner(context.container(), study);
        Context partsContext = new Assembly(context.container().catalog(), context.directory()).on(planner.channel());
        if (file == null || study.schemes().isEmpty()) {
            return new Parts(
                    partsContext, Optional.empty(), Stream.ofNullable(file).toList());
        }
        Study.Entry entry = study.schemes().get(0);
        Plan plan = planner.plan(entry);
        return new Parts(
                partsContext,
                Optional.of(new PageStore.Coding(entry.name(), plan.pipeline().scheme(), plan.interleaver())),
                Stream.concat(Stream.of(file), plan.files().keySet().stream()).toList());
    }
}
