package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Placement;
import org.holopage.testbed.Cli;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Spoiler;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Whatever is wrong with a plugin, one line names the jar and the cause, and the other schemes finish. */
class BrokenPluginTest extends HostTest {
    private Path jar;

    /** Offers interleavers: one whose slots are too short, and then one with the name in its header Offers. */
    public static final class Misfit implements BundleActivator {
        @Override
        public void start(BundleContext context) {
            context.registerService(Part.class.getName(), new Named("short"), null);
            context.registerService(
                    Part.class.getName(),
                    new Named(context.getBundle().getHeaders().get("Offers")),
                    null);
        }

        @Override
        public void stop(BundleContext context) {}

        record Named(String name) implements Part<Interleaver> {
            @Override
            public Declaration<Interleaver> declaration() {
                if (name.equals("mute")) {
                    throw new IllegalStateException("lost for words");
                }
                return Declaration.of(Kind.INTERLEAVER, name, "Places one bit.");
            }

            @Override
            public Interleaver create(Arguments arguments, Context context) {
                return (page, format) -> new Placement(page, new int[][] {{0}});
            }
        }
    }

    /** A component whose constructor throws. */
    public static final class Stillborn implements BundleActivator {
        public Stillborn() {
            throw new IllegalStateException("no licence file");
        }

        @Override
        public void start(BundleContext context) {}

        @Override
        public void stop(BundleContext context) {}
    }

    @BeforeEach
    void writeAWorkingPlugin() throws IOException {
        jar = Spoiler.write(directory.resolve("plugins"), 1);
    }

    private Execution run(String scheme) {
        return cli.run(
                "{channel: awgn, schemes: [%s, uncoded], sweep: {snr_db: 5}, stop: {frames: 9}}".formatted(scheme),
                "--plugins",
                "plugins");
    }

    private void assertFails(String scheme, String... cause) {
        Execution run = run(scheme);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err()).doesNotContain("\tat ");
        assertThat(run.err().lines().filter(line -> line.contains(jar.toString())))
                .singleElement()
                .asString()
                .contains(cause);
        assertThat(Execution.list(JsonParser.parseString(run.out()).getAsJsonObject(), "points"))
                .extracting(point -> text(point, "scheme"))
                .containsExactly("uncoded");
    }

    @Test
    void aWholePluginRunsAndIsListedAndGoesAgain() {
        assertThat(run("spoiler").list("points")).hasSize(2);
        assertThat(cli.execute("parts", "spoiler", "--plugins", "plugins/spoiler.jar")
                        .succeeded()
                        .out())
                .contains("from Spoiler", "inner");
        assertThat(Cli.container().plugins().copies()).isEmpty();
        assertThat(run("spoilt").refusal()).contains("no scheme 'spoilt'", "spoiler");
        assertThat(cli.execute("parts", "--plugins", "nowhere").refusal()).contains("nowhere", "does not exist");
    }

    @ParameterizedTest
    @CsvSource({"0", "0.5", "0.99"})
    void aHalfCopiedJar(double share) throws IOException {
        byte[] whole = Files.readAllBytes(jar);
        Files.write(jar, Arrays.copyOf(whole, (int) (share * whole.length)));
        assertFails("spoiler", "not a whole jar");
    }

    @Test
    void aJarWithAHole() throws IOException {
        byte[] bytes = Files.readAllBytes(jar);
        Arrays.fill(bytes, 600, 640, (byte) 0);
        Files.write(jar, bytes);
        assertFails("spoiler", "not a whole jar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bundle-SymbolicName |''                                     | no OSGi bundle
            Bundle-SymbolicName | holopage-ldpc                         | Holopage's own holopage-ldpc
            Bundle-Version      | one                                   | manifest is not valid
            Bundle-Activator    | org.example.Absent                    | org.example.Absent
            Import-Package      | org.example.fft                       | imports org.example.fft
            Import-Package      | org.holopage.api.part;version="[2,3)" | version 2.0.0 of org.holopage.api.part
            Require-Capability  | osgi.ee;filter:="(version=99)"        | compiled for Java 99
            Fragment-Host       | holopage-ldpc                         | fragment
            """)
    void aBadManifest(String header, String value, String cause) throws IOException {
        TestBundle.write(jar, Spoiler.class, Map.of("flips.txt", "1"), Map.of(header, value));
        assertFails("spoiler", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            random   | interleaver 'random' is already taken by Holopage's own holopage-interleavers
            mute     | lost for words
            Not_Kind | lower-case
            fine     | slots of
            """)
    void aBadPart(String name, String cause) throws IOException {
        TestBundle.write(jar, Misfit.class, Map.of(), Map.of("Offers", name));
        assertFails("{name: mine, type: uncoded, interleaver: short}", cause);
    }

    @Test
    void aComponentThatCannotBeCreated() throws IOException {
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <service><provide interface="org.holopage.api.part.Part"/></service>
                  <implementation class="%1$s"/>
                </scr:component>
                """.formatted(Stillborn.class.getName());
        TestBundle.write(
                jar,
                Stillborn.class,
                Map.of("part.xml", component),
                Map.of("Bundle-Activator", "", "Service-Component", "part.xml"));
        assertFails("spoiler", "Stillborn cannot be created", "no licence file");
    }

    @Test
    void aPartThatThrowsWhileItDecodes() throws IOException {
        Spoiler.write(jar.getParent(), 1_000_000);
        assertFails("spoiler", "'spoiler' failed", "IndexOutOfBounds");
    }

    @Test
    void theSecondOfTwoPluginsWithOneNameIsLeftOutAndTheStatusSaysSo() throws IOException {
        TestBundle.write(
                jar.resolveSibling("twin.jar"),
                Spoiler.class,
                Map.of("flips.txt", "2"),
                Map.of("Bundle-SymbolicName", "twin"));
        Execution run = run("spoiler");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(List.of("twin.jar is left out", "already taken by " + jar));
        assertThat(Execution.list(JsonParser.parseString(run.out()).getAsJsonObject(), "points"))
                .hasSize(2);
    }
}
