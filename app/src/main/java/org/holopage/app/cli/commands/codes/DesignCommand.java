package org.holopage.app.cli.commands.codes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holopage.api.analysis.Designer;
import org.holopage.api.analysis.Designer.DegreeTwo;
import org.holopage.api.analysis.Designer.Design;
import org.holopage.api.code.Code;
import org.holopage.api.input.InputException;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.StudyOptions;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.plan.Planner;
import org.holopage.app.show.text.FindingsText;
import org.holopage.app.store.FindingsJson;
import org.holopage.app.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code holopage design}. */
@Command(name = "design", description = "Finds an ensemble for a study's channel, and prints a code to paste.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class DesignCommand extends Subcommand {
    private static final List<String> SEARCH_OPTIONS =
            List.of("--rate", "--max-degree", "--family", "--degree-two", "--blind");
    private static final int MIN_LENGTH = 100;
    private static final int MAX_LENGTH = 1 << 20;

    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions options;

    @Option(names = "--rate", paramLabel = "R", description = "The code's rate.")
    @Nullable
    Double rate;

    @Option(names = "--max-degree", paramLabel = "D", description = "The largest column degree; by default 12.")
    int maxDegree = 12;

    @Option(names = "--family", paramLabel = "F", description = "irregular (the default), semiregular or eira.")
    String family = "irregular";

    @Option(
            names = "--degree-two",
            paramLabel = "HOW_MANY",
            description = "Columns of degree 2: few, so that the distance grows linearly (the default), none, or any.")
    @Nullable
    String degreeTwo;

    @Option(names = "--blind", description = "Designs for the mixture of the regions.")
    boolean blind;

    @Option(
            names = "--linearize",
            paramLabel = "SCHEME",
            description = "In place of a search, gives this scheme's ensemble a linear distance and shows the cost.")
    @Nullable
    String original;

    @Option(names = "--length", paramLabel = "N", description = "The length to print; by default 10240.")
    int length = 10_240;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() {
        Flags.checkRange("--length", length, MIN_LENGTH, MAX_LENGTH);
        CommandContext context = context();
        Study study = options.read(context);
        Planner planner = new Planner(context.container(), study);
        Designer designer = context.service(Designer.class);
        Design design = original == null
                ? designer.design(goal(), planner.channel(), context.err()::println)
                : designer.linearize(codeOf(original, study, planner), length, planner.channel());
        context.out().print(json ? FindingsJson.design(design, planner.channel().axis()) : FindingsText.design(design));
        return ExitStatus.DONE;
    }

    private Designer.Goal goal() {
        if (rate == null) {
            throw new InputException("design needs a rate. Add one, such as --rate 0.85.");
        }
        return new Designer.Goal(
                family, rate, maxDegree, Optional.ofNullable(degreeTwo).map(DesignCommand::howMany), blind, length);
    }

    private static DegreeTwo howMany(String typed) {
        return Arrays.stream(DegreeTwo.values())
                .filter(value -> value.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("--degree-two cannot be '" + typed + "'. Give few, none or any."));
    }

    private Code codeOf(String typed, Study study, Planner planner) {
        for (String option : SEARCH_OPTIONS) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new InputException(
                        "--linearize takes its degrees and rate from the scheme. Leave out " + option + ".");
            }
        }
        return planner.parts(study.scheme(typed))
                .scheme()
                .code()
                .orElseThrow(() -> new InputException(
                        "the scheme '" + typed + "' has no parity-check matrix. Name one with an LDPC code."));
    }
}
