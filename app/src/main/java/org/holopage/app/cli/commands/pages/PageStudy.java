package org.holopage.app.cli.commands.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.ConstellationChannel;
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

/** The study that page images are written, exposed or read with. With none, it is the reference medium. */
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
     * @param study absent if there is no file
     * @param coding absent where the page format's own code is meant
     * @param files the study's, and those that it reads
     */
    record Parts(Optional<Study> study, Context context, Optional<PageStore.Coding> coding, List<Path> files) {}

    Study study(CommandContext context) {
        return context.study(file, assignments);
    }

    /** Builds the study that was named, or else the one that was saved with the pages. */
    Parts parts(CommandContext context, Optional<Path> saved) {
        Optional<Path> chosen = Optional.ofNullable(file).or(() -> saved);
        if (chosen.isEmpty() && !assignments.isEmpty()) {
            throw new InputException("--set needs --study, since the page format's own code cannot be changed.");
        }
        Study whole = context.study(chosen.orElse(null), assignments);
        Optional<Study> study = chosen.map(unused -> whole.firstSchemeOnly());
        Planner planner = new Planner(context.container(), whole);
        requireOnOff(planner.channel(), whole);
        Optional<PageStore.Coding> coding = study.flatMap(
                        any -> any.schemes().stream().findFirst())
                .map(entry -> {
                    Plan plan = planner.plan(entry);
                    requireOnOff(plan.pipeline().channel(), whole);
                    return new PageStore.Coding(entry.name(), plan.pipeline().scheme(), plan.interleaver());
                });
        return new Parts(
                study,
                new Assembly(context.container().catalog(), context.directory()).on(planner.channel()),
                coding,
                Stream.concat(chosen.stream(), study.stream().flatMap(any -> any.files().stream()))
                        .toList());
    }

    static void requireOnOff(Channel channel, Study study) {
        if (channel instanceof ConstellationChannel) {
            throw new InputException(
                    study.origin(),
                    "page images hold only on-off pixels, and this study has others. Remove its 'pixels'; 'holopage"
                            + " run' simulates them.");
        }
    }
}
