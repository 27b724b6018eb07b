package org.holopage.app.cli.commands;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.ParentCommand;

/** A command of {@code holopage}. It returns its exit status. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Supplier<CommandContext> parent;

    protected final CommandContext context() {
        return parent.get();
    }
}
