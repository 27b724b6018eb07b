package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Scheme;
import org.holopage.testbed.Execution;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.PartActivator;
import org.holopage.testbed.TestBundle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** A plugin's counts belong to one build of its library, however the plugin reaches that library. */
class LibraryTest extends HostTest {
    private static final String STUDY = "{channel: awgn, schemes: client, sweep: {snr_db: 30}, stop: {frames: 200}}";

    /** Offers the scheme {@code client}, which spoils as many bits of each frame as its library says. */
    public static final class Client extends PartActivator<Scheme> {
        private BundleContext bundle;

        @Override
        public void start(BundleContext context) throws IOException {
            bundle = context;
            super.start(context);
        }

        @Override
        public Declaration<Scheme> declaration() {
            return Declaration.of(Kind.SCHEME, "client", "Uses a library.");
        }

        @Override
        public Scheme create(Arguments arguments, Context context) {
            return new Spoiled(context.create(Choice.of(Kind.SCHEME, "uncoded")), this);
        }

        /** Asked only while decoding, which is after the counts got their key. */
        int flips() {
            ServiceReference<IntSupplier> service = bundle.getServiceReference(IntSupplier.class);
            return service != null ? bundle.getService(service).getAsInt() : Library.read();
        }

        record Spoiled(Scheme inner, Client client) implements Scheme, Codec {
            @Override
            public FrameFormat format() {
                return inner.format();
            }

            @Override
            public Codec open() {
                return this;
            }

            @Override
            public void encode(List<Frame> frames) {
                inner.open().encode(frames);
            }

            @Override
            public void decode(List<Frame> frames) {
                inner.open().decode(frames);
                int flips = client.flips();
                frames.forEach(frame ->
                        IntStream.range(0, flips).forEach(frame.decodedPayload().bits()::flip));
            }
        }
    }

    /** Offers its number as a service. */
    public static final class Library implements BundleActivator {
        static int read() {
            try (InputStream in = Library.class.getResourceAsStream("/library/flips.txt")) {
                return in.read() - '0';
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void start(BundleContext context) {
            context.registerService(IntSupplier.class, Library::read, null);
        }

        @Override
        public void stop(BundleContext context) {}
    }

    private static Map<String, String> headers(String text) {
        return Splitter.on(';')
                .omitEmptyStrings()
                .trimResults()
                .withKeyValueSeparator(':')
                .split(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Require-Bundle:Library        | Bundle-Activator:; Export-Package:library
            DynamicImport-Package:*       | Bundle-Activator:; Export-Package:library
            DynamicImport-Package:library | Bundle-Activator:; Export-Package:library
            Bundle-Name:host              | Bundle-Activator:; Fragment-Host:Client
            Bundle-Name:user of a service | Bundle-Name:service
            """)
    void aChangedLibraryIsSimulatedAgainAndAnUnchangedOneIsNot(String client, String library) throws IOException {
        Path plugins = Files.createDirectory(directory.resolve("plugins"));
        TestBundle.write(plugins.resolve("client.jar"), Client.class, Map.of(), headers(client));
        List<Double> errors = new ArrayList<>();
        List<Boolean> recalled = new ArrayList<>();
        for (String flips : List.of("1", "1", "3")) {
            TestBundle.write(
                    plugins.resolve("a-library.jar"),
                    Library.class,
                    Map.of("library/flips.txt", flips),
                    headers(library));
            Execution run = cli.run(STUDY, "--plugins", "plugins");
            errors.addAll(run.numbers("points", "bit_errors"));
            recalled.add(run.err().contains("from an earlier run"));
        }
        assertThat(errors).containsExactly(200.0, 200.0, 600.0);
        assertThat(recalled).containsExactly(false, true, false);
    }
}
