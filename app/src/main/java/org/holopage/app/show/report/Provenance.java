package org.holopage.app.show.report;

import java.util.ArrayList;
import java.util.List;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.store.ResultsFolder;

/** The close of a report: what is needed to repeat the run. */
final class Provenance {
    private Provenance() {}

    static List<Block> of(Results results, String study) {
        List<Block> blocks = new ArrayList<>(List.of(Block.heading("This run")));
        results.schemes()
                .forEach(scheme ->
                        scheme.notes().forEach(note -> blocks.add(Block.note(scheme.scheme() + ": " + note))));
        blocks.add(Block.note("To repeat it, give this study to 'holopage run'; it is also in " + ResultsFolder.STUDY
                + ". With the same bundles and files, every machine gives the same counts, unless a limit in seconds"
                + " ends a point."));
        blocks.add(new Block.Text(Block.Role.CODE, study));
        Results.Environment environment = results.environment();
        blocks.add(Block.note("It ran on Java " + environment.java()
                + (environment.kernels().isEmpty() ? "." : ", with the kernels " + environment.kernels() + ".")));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Bundle", "Version", "SHA-256 of its content")));
        environment.bundles().forEach(bundle -> rows.add(List.of(bundle.name(), bundle.version(), bundle.hash())));
        blocks.add(new Block.Table(rows));
        return blocks;
    }
}
