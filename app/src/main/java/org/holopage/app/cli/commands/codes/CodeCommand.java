package org.holopage.app.cli.commands.codes;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.analysis.Inspector;
import org.holopage.api.code.Code;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.MatrixOptions;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.messages.Numbers;
import org.holopage.app.plan.Planner;
import org.holopage.app.results.CodeDescription;
import org.holopage.app.results.ColumnRuns;
import org.holopage.app.show.text.CodeText;
import org.holopage.app.store.AtomicFile;
import org.holopage.app.store.Json;
import org.holopage.app.study.Study;
import org.holopage.pipeline.catalog.Assembly;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage code}. */
@Command(name = "code", description = "Describes a matrix file or a study's code, and writes it in another format.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CodeCommand extends Subcommand {
    private static final double MAX_EFFORT = 1e4;

    @Parameters(paramLabel = "FILE", description = "A matrix, or a study if the name ends with .yaml, .yml or .json.")
    Path file;

    @Option(
            names = "--scheme",
            paramLabel = "NAME",
            description = "The study's scheme. By default, the first that has a matrix.")
    @Nullable
    String scheme;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes one value of the study.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes the matrix. The name ends with .alist, .qc, .mtx or .npz.")
    @Nullable
    Path out;

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "Searches X times as long for cycles, codewords and stopping sets.")
    double effort = 1;

    @Mixin
    MatrixOptions matrixOptions;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    /** A code, with the files that went into it. */
    private record Source(@Nullable String scheme, Code code, List<Path> files) {}

    @Override
    public Integer call() throws IOException {
        if (!(effort > 0 && effort <= MAX_EFFORT)) {
            throw new InputException("--effort " + effort + " does not fit. Give a number above 0, up to "
                    + Numbers.plain(MAX_EFFORT) + ".");
        }
        CommandContext context = context();
        Inspector inspector = context.service(Inspector.class);
        Source source = MatrixOptions.isStudy(file) ? fromStudy(context) : fromMatrix(context);
        if (out != null) {
            write(out, inspector.file(source.code(), out.toString()), source);
            context.err().println("Wrote " + out + ".");
            if (source.code().punctured().weight() > 0 && !out.toString().matches("(?is).*\\.qc")) {
                context.err()
                        .println("This format cannot mark punctured columns, as .qc can. Read it with --punctured "
                                + ColumnRuns.of(IntStream.range(
                                                0, source.code().matrix().length())
                                        .filter(source.code().punctured()::get)
                                        .boxed()
                                        .toList())
                                + ".");
            }
        }
        CodeDescription description = CodeDescription.of(source.scheme(), inspector.inspect(source.code(), effort));
        context.out().print(json ? Json.write(description) : CodeText.write(description));
        return ExitStatus.DONE;
    }

    private Source fromMatrix(CommandContext context) {
        if (scheme != null || !assignments.isEmpty()) {
            throw new InputException(
                    new Origin(file.toString(), 0),
                    "--scheme and --set are for a study, whose name ends with .yaml, .yml or .json. Leave them out.");
        }
        Assembly assembly = new Assembly(context.container().catalog(), Path.of(""));
        return new Source(null, assembly.create(Choice.of(Kind.CODE, matrixOptions.code(file))), List.of(file));
    }

    private Source fromStudy(CommandContext context) {
        matrixOptions.checkUnused();
        Study study = context.study(file, assignments);
        Planner planner = new Planner(context.container(), study);
        for (Study.Entry entry : scheme == null ? study.schemes() : List.of(study.scheme(scheme))) {
            Optional<Code> code = planner.parts(entry).scheme().code();
            if (code.isPresent()) {
                return new Source(entry.name(), code.get(), study.files());
            }
        }
        throw new InputException(
                study.origin(),
                (scheme == null ? "no scheme has a" : "the scheme '" + scheme + "' has no")
                        + " parity-check matrix. Give one that has, such as a scheme of type ldpc.");
    }

    private void write(Path target, byte[] content, Source source) throws IOException {
        Flags.checkNoInput(target, List.of(file));
        Flags.checkNoInput(target, source.files());
        try {
            AtomicFile.write(target, content);
        } catch (FileSystemException e) {
            throw Flags.unwritable(target);
        }
    }
}
