package org.holopage.app.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.holopage.app.results.Results;
import org.holopage.app.show.text.ResultsText;
import org.holopage.app.store.ResultsFolder;
import org.holopage.app.store.ResultsJson;

/**
 * Prints what a run found.
 *
 * @param tables whether to print the points even where several capacities are compared
 * @param stats whether to add the time spent in each stage
 */
public record ResultsPrinter(PrintWriter out, PrintWriter err, boolean json, boolean tables, boolean stats) {
    public void print(Results results) {
        out.print(json ? ResultsJson.write(results) : ResultsText.write(results, tables));
        if (stats) {
            (json ? err : out).print("\n" + ResultsText.stages(results));
        }
        out.flush();
    }

    public void printPlace(Path folder) {
        err.println("\nThe results are in " + folder + ". Open " + ResultsFolder.REPORT + " there for the charts.");
    }

    /** Names each scheme that failed, and returns the exit status. */
    public int printFailures(Results results) {
        failed(results)
                .forEach(scheme -> err.println("The scheme '" + scheme.scheme() + "' failed: " + scheme.failure()));
        return status(results);
    }

    public static int status(Results results) {
        return failed(results).isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private static List<Results.SchemeInfo> failed(Results results) {
        return results.schemes().stream()
                .filter(scheme -> scheme.failure() != null)
                .toList();
    }
}
