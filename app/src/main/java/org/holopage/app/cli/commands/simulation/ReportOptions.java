package org.holopage.app.cli.commands.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holopage.app.show.report.OverlayCurve;
import org.holopage.app.show.report.ReportSettings;
import picocli.CommandLine.Option;

/** The flags of every command that writes a report. */
final class ReportOptions {
    @Option(
            names = "--overlay",
            paramLabel = "FILE",
            description = "Lays a published curve over ours: a CSV file, or AFF3CT's text output.")
    List<Path> overlays = new ArrayList<>();

    @Option(names = "--no-figures", description = "Writes no SVG and PNG files, which saves a second or two.")
    boolean noFigures;

    @Option(names = "--no-limits", description = "Leaves thresholds and Shannon limits off the plot of BER.")
    boolean noLimits;

    /** Reads the files named, so call it before any long work. */
    ReportSettings reportSettings() {
        return new ReportSettings(
                overlays.stream()
                        .flatMap(file -> OverlayCurve.read(file).stream())
                        .toList(),
                !noFigures,
                !noLimits);
    }
}
