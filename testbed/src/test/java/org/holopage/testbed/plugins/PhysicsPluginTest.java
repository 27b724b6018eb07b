package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.holopage.api.channel.Constellation;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.PartActivator;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.Test;

/** A plugin can add a constellation and a medium. */
class PhysicsPluginTest extends HostTest {
    /** Two opposite points, off both axes. */
    public static final class Diagonal extends PartActivator<Constellation> {
        @Override
        public Declaration<Constellation> declaration() {
            return Declaration.of(Kind.CONSTELLATION, "diagonal", "Two opposite phases.");
        }

        @Override
        public Constellation create(Arguments arguments, Context context) {
            return new Constellation(List.of(new Constellation.Field(3, 4), new Constellation.Field(-3, -4)))
                    .atMeanPower();
        }
    }

    /** Loses a dB for each 100 pages. */
    public static final class Linear extends PartActivator<RecordingMedium> implements RecordingMedium {
        @Override
        public Declaration<RecordingMedium> declaration() {
            return Declaration.of(Kind.MEDIUM, "linear", "Loses a dB for each 100 pages.");
        }

        @Override
        public RecordingMedium create(Arguments arguments, Context context) {
            return this;
        }

        @Override
        public double snrDb(double pages) {
            return 20 - pages / 100;
        }

        @Override
        public String description() {
            return "a dB is lost for each 100 pages.";
        }
    }

    /** Opposite points err with Q(2·√SNR), which is 1e-12 at 7.0345, or 10.924 dB. That leaves room for 907 pages. */
    @Test
    void bothGiveTheirClosedForms() throws IOException {
        Path plugins = Files.createDirectory(directory.resolve("plugins"));
        TestBundle.write(plugins.resolve("diagonal.jar"), Diagonal.class, Map.of());
        TestBundle.write(plugins.resolve("linear.jar"), Linear.class, Map.of());
        Execution run = cli.run("""
                channel: {type: vhm-regions, width: 64, height: 64, offsets_db: [0], pixels: diagonal}
                capacity: {medium: linear}
                schemes: uncoded
                sweep: {snr_db: 0}
                stop: {frames: 200}
                """, "--plugins", "plugins");
        JsonObject point = run.list("points").get(0);
        double expected = Erf.erfc(Math.sqrt(2)) / 2 * number(point, "bits");

        assertThat(number(point, "bit_errors")).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        assertThat(run.numbers("capacity", "pages")).containsExactly(907.0);
    }
}
