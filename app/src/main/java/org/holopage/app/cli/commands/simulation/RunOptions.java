package org.holopage.app.cli.commands.simulation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of the commands that run a study: also where, and for how long. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunOptions extends SimulationOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Folder for the results, by default results/<study name>. A run continues from the counts there.")
    @Nullable
    Path out;

    @Option(names = "--watch", description = "Keeps running, and follows changes to the study and the plugins.")
    boolean watch;

    @Option(names = "--shard", paramLabel = "I/N", description = "Does share I of N, from 1. 'merge' joins them.")
    @Nullable
    String shard;

    @Option(names = "--spark", paramLabel = "MASTER", description = "Runs on Apache Spark, such as spark://host:7077.")
    @Nullable
    String master;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;
}
