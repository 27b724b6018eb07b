package org.holopage.app.cli;

import com.google.common.base.Suppliers;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.holopage.api.input.InputException;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.commands.Flags;
import org.holopage.app.cli.commands.codes.AnalyzeCommand;
import org.holopage.app.cli.commands.codes.CodeCommand;
import org.holopage.app.cli.commands.codes.DecodeCommand;
import org.holopage.app.cli.commands.codes.DesignCommand;
import org.holopage.app.cli.commands.codes.EncodeCommand;
import org.holopage.app.cli.commands.pages.ExposeCommand;
import org.holopage.app.cli.commands.pages.MapCommand;
import org.holopage.app.cli.commands.pages.ReadCommand;
import org.holopage.app.cli.commands.pages.WriteCommand;
import org.holopage.app.cli.commands.setup.CompletionCommand;
import org.holopage.app.cli.commands.setup.InitCommand;
import org.holopage.app.cli.commands.setup.NewPluginCommand;
import org.holopage.app.cli.commands.setup.PartsCommand;
import org.holopage.app.cli.commands.simulation.BerCommand;
import org.holopage.app.cli.commands.simulation.BestCommand;
import org.holopage.app.cli.commands.simulation.EstimateCommand;
import org.holopage.app.cli.commands.simulation.FloorCommand;
import org.holopage.app.cli.commands.simulation.MergeCommand;
import org.holopage.app.cli.commands.simulation.ReplayCommand;
import org.holopage.app.cli.commands.simulation.ReportCommand;
import org.holopage.app.cli.commands.simulation.RunCommand;
import org.holopage.app.cli.launch.ChildJvm;
import org.holopage.app.cli.launch.Interruption;
import org.holopage.app.cli.launch.Signals;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.container.Container;
import org.holopage.app.container.Home;
import org.holopage.app.messages.Failures;
import org.holopage.app.messages.FatalException;
import org.holopage.app.simulate.engine.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 when done, 2 for bad input and 1 for any other failure. */
@Command(
        name = "holopage",
        description = "Simulates coding schemes on volume holographic pages.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Holopage.Version.class)
public final class Holopage implements Supplier<CommandContext> {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            BestCommand.class,
            EstimateCommand.class,
            BerCommand.class,
            ReportCommand.class,
            MergeCommand.class,
            AnalyzeCommand.class,
            DesignCommand.class,
            CodeCommand.class,
            EncodeCommand.class,
            DecodeCommand.class,
            FloorCommand.class,
            ReplayCommand.class,
            WriteCommand.class,
            ExposeCommand.class,
            ReadCommand.class,
            MapCommand.class,
            PartsCommand.class,
            InitCommand.class,
            NewPluginCommand.class,
            CompletionCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Loads the bundles in a folder as well. They run with your rights.")
    List<Path> plugins = new ArrayList<>();

    private final CommandContext context;
    private @Nullable Container withPlugins;

    private Holopage(CommandContext plain) {
        context = plain.with(Suppliers.memoize(() -> loadPlugins(plain.container())));
    }

    public static void main(String[] arguments) {
        start(Optional.empty(), arguments);
    }

    /**
     * Runs one command as the whole work of this JVM, and exits.
     *
     * @param cluster present if this JVM is a cluster's driver
     */
    public static void start(Optional<Cluster.Connector> cluster, String... arguments) {
        Interruption interruption = new Interruption();
        Signals signals = new Signals(interruption);
        signals.listen();
        ChildJvm.whenOrphaned(signals::terminate);
        CommandContext context = new CommandContext(
                Suppliers.memoize(() -> {
                    Container started = Container.start();
                    Runtime.getRuntime().addShutdownHook(new Thread(started::close));
                    return started;
                }),
                Path.of(""),
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                Boolean.getBoolean("holopage.terminal"),
                interruption,
                cluster);
        // What a plugin prints must not get among the results.
        System.setOut(System.err);
        System.exit(signals.status(execute(context, arguments)));
    }

    /** Runs one command, and returns its exit status. */
    public static int execute(CommandContext context, String... arguments) {
        Holopage holopage = new Holopage(context);
        CommandLine line = Flags.withNumbers(holopage.commandLine(arguments))
                .setOut(context.out())
                .setErr(context.err())
                .setExpandAtFiles(false)
                .registerConverter(Path.class, context.directory()::resolve)
                .setParameterExceptionHandler((e, unused) -> misused(e, context))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, context));
        try {
            int status = line.execute(arguments);
            return holopage.unloadPlugins() && status == ExitStatus.DONE ? ExitStatus.FAILED : status;
        } catch (OutOfMemoryError | LinkageError | StackOverflowError e) {
            // Left to end the thread, it would leave the container's threads running.
            return failed(e, context);
        } finally {
            context.out().flush();
            context.err().flush();
        }
    }

    /** Reading a command's annotations takes time, so the others are left out if the arguments start with one. */
    private CommandLine commandLine(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type != CompletionCommand.class && arguments.length > 0)
                .filter(type -> type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(this);
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    @Override
    public CommandContext get() {
        return context;
    }

    private Container loadPlugins(Container container) {
        if (!plugins.isEmpty()) {
            container.plugins().load(plugins);
            withPlugins = container;
            if (container.plugins().jars().isEmpty()) {
                context.err()
                        .println("--plugins names no jar, and no folder with one."
                                + " Maven leaves a plugin's jar in its folder 'target'.");
            }
            container.plugins().faults().forEach(context.err()::println);
        }
        return container;
    }

    /** Leaves the container as it was found, and tells whether a plugin had been refused. */
    private boolean unloadPlugins() {
        if (withPlugins == null) {
            return false;
        }
        boolean refused = !withPlugins.plugins().faults().isEmpty();
        withPlugins.plugins().load(List.of());
        return refused;
    }

    private static int misused(ParameterException e, CommandContext context) {
        CommandLine command = e.getCommandLine();
        context.err().println(e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, context.err());
        if (command.getParent() == null) {
            command.usage(context.err());
        } else {
            context.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitStatus.BAD_INPUT;
    }

    private static int failed(Throwable thrown, CommandContext context) {
        if (thrown instanceof InputException) {
            context.err().println(thrown.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        System.getLogger(Holopage.class.getName()).log(System.Logger.Level.DEBUG, "The command failed.", thrown);
        context.err()
                .println("holopage: "
                        + (thrown instanceof FatalException ? thrown.getMessage() : Failures.describe(thrown)));
        return ExitStatus.FAILED;
    }

    /** Reads the version from the host's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"holopage " + Home.version()};
        }
    }
}
