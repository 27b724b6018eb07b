package org.holopage.app.cli.commands.setup;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.show.text.TextTable;
import org.holopage.app.study.Examples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage init}. */
@Command(name = "init", description = "Writes a commented study to start from.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class InitCommand extends Subcommand {

    @Parameters(
            arity = "0..1",
            paramLabel = "EXAMPLE",
            description = "By default " + Examples.BUILT_IN + ". --list shows them all.")
    String example = Examples.BUILT_IN;

    @Option(names = "--out", paramLabel = "FILE", description = "By default study.yaml. It must not exist yet.")
    @Nullable
    Path out;

    @Option(names = "--list", description = "Lists the examples, and writes nothing.")
    boolean list;

    @Override
    public Integer call() throws IOException {
        CommandContext context = context();
        if (list) {
            TextTable table = new TextTable();
            // An example's first line is a comment that says what it shows.
            Examples.names()
                    .forEach(name -> table.row(
                            name,
                            Examples.get(name, context.directory())
                                    .text()
                                    .lines()
                                    .findFirst()
                                    .orElseThrow()
                                    .substring(2)));
            context.out().print(table);
            return ExitStatus.DONE;
        }
        String text = Examples.get(example, context.directory()).text();
        Path file = out != null ? out : context.directory().resolve("study.yaml");
        Origin origin = new Origin(file.toString(), 0);
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(origin, "already exists, and is left as it is. Name another file with --out.");
        } catch (FileSystemException e) {
            throw Flags.unwritable(file);
        }
        context.out().println("Wrote " + file + ". Edit it, then give it to 'holopage run'.");
        return ExitStatus.DONE;
    }
}
