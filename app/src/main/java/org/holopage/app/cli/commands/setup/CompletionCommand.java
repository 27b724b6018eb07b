package org.holopage.app.cli.commands.setup;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code holopage completion}. */
@Command(name = "completion", description = "Prints a script that completes commands and flags in bash and zsh.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        CommandSpec root = spec.root();
        spec.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
    }
}
