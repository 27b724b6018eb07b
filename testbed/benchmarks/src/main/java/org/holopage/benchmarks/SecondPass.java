package org.holopage.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.holopage.testbed.Cli;

/** Finds the SNR from which all of some pages are read through an aperture of 1.0, with and without a second pass. */
final class SecondPass {
    private static final int PAGES = 6;
    private static final int PAGE_BYTES = 106_624;
    private static final int HALVINGS = 7;

    private SecondPass() {}

    static void run() throws IOException {
        System.out.println("\nThe snr_db from which " + PAGES + " pages of the default code are read, at aperture 1.0");
        Path folder = Files.createTempDirectory("holopage-benchmark-");
        try {
            Cli cli = new Cli(folder);
            cli.write("optics.yaml", "channel: {type: vhm-optics, aperture: 1}");
            Files.write(folder.resolve("file"), new byte[PAGES * PAGE_BYTES]);
            cli.execute("write", "file", "--out", "written").succeeded();
            double one = lowestSnrDb(cli, " --one-pass");
            double more = lowestSnrDb(cli, "");
            System.out.printf(
                    Locale.ROOT, "  one pass %.2f, with the second %.2f, gain %.2f dB%n", one, more, one - more);
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static double lowestSnrDb(Cli cli, String flags) {
        double fails = 2;
        double reads = 8;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (fails + reads) / 2;
            cli.execute(("expose written --out seen --force --study optics.yaml --snr-db " + middle).split(" "))
                    .succeeded();
            if (cli.execute(("read seen --out back" + flags).split(" ")).status() == 0) {
                reads = middle;
            } else {
                fails = middle;
            }
        }
        return reads;
    }
}
