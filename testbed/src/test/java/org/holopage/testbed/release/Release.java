package org.holopage.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.holopage.testbed.Checkout;

/** The fixtures that the build of a release made. */
final class Release {
    private static final Path FIXTURES =
            Checkout.root().resolve("testbed/src/test/resources/org/holopage/testbed/release/47f68d5");
    private static final List<String> COUNTS = List.of(
            "scheme",
            "snr_db",
            "region",
            "frames",
            "frame_errors",
            "bits",
            "bit_errors",
            "raw_bit_errors",
            "mean_iterations");

    private Release() {}

    static Path file(String name) {
        return FIXTURES.resolve(name);
    }

    /** Returns the columns of a CSV file of results that do not depend on the machine. */
    static List<Map<String, String>> counts(Path csv) throws IOException {
        try (Reader text = Files.newBufferedReader(csv)) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(text).stream()
                    .map(row -> COUNTS.stream().filter(row::isMapped).collect(Collectors.toMap(key -> key, row::get)))
                    .toList();
        }
    }

    /** 8-bit LLRs are drawn in another way than the release drew them, so such counts agree only as two samples do. */
    static void assertSameRate(
            String what, double errors, double trials, double releasedErrors, double releasedTrials) {
        double rate = (errors + releasedErrors) / (trials + releasedTrials);
        double deviation = Math.sqrt(rate * (1 - rate) * (1 / trials + 1 / releasedTrials));
        assertThat(errors / trials).as(what).isCloseTo(releasedErrors / releasedTrials, within(4 * deviation));
    }
}
