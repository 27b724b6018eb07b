package org.holopage.app.cli.commands.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that simulates. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunOptions {

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Folder for the results, by default results/<study name>. A run continues from the counts there.")
    @Nullable
    Path out;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes one value of the study, such as schemes.0.decoder.iterations=20.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Replaces the study's seed.")
    @Nullable
    Long seed;

    @Option(names = "--watch", description = "Keeps running, and follows changes to the study and the plugins.")
    boolean watch;

    @Option(names = "--shard", paramLabel = "I/N", description = "Does share I of N, from 1. 'merge' joins them.")
    @Nullable
    String shard;

    @Option(names = "--spark", paramLabel = "MASTER", description = "Runs on Apache Spark, such as spark://host:7077.")
    @Nullable
    String master;

    @Option(names = "--stats", description = "Shows the time spent in each stage.")
    boolean stats;

    @Option(names = "--json", description = "Prints results.json in place of the tables.")
    boolean json;

    @Mixin
    ReportOptions report;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    /** Returns the changes to make to the study. */
    List<String> assignments() {
        return Stream.concat(assignments.stream(), Stream.ofNullable(seed).map(number -> "seed=" + number))
                .toList();
    }
}
