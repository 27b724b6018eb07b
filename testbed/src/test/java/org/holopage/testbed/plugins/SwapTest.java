package org.holopage.testbed.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.holopage.app.cli.Holopage;
import org.holopage.app.cli.commands.CommandContext;
import org.holopage.app.cli.launch.Interruption;
import org.holopage.app.container.Container;
import org.holopage.testbed.Checkout;
import org.holopage.testbed.HostTest;
import org.holopage.testbed.Patience;
import org.holopage.testbed.Spoiler;
import org.holopage.testbed.Watched;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Swaps a plugin while its batches run, in this JVM, where its class loaders can be watched. */
class SwapTest extends HostTest {
    /** The plugin's point never ends, so every swap meets batches in flight. */
    private static final String STUDY = """
            channel: awgn
            schemes:
              - {name: mine, type: spoiler, inner: {type: uncoded, length: 512}, stop: {frames: 1e15}}
              - {name: baseline, type: reed-solomon, n: 63, k: 51}
            sweep: {snr_db: 30}
            stop: {frames: 1000}
            """;

    @Test
    void removedClassLoadersAreCollected() throws Exception {
        swap(4);
    }

    /** The short form of the next test, with the same limit for each swap. */
    @Test
    @Tag("slow")
    void afterFortySwapsTheHeapIsFlat() throws Exception {
        assertThat(swap(40)).isLessThan(400_000);
    }

    /** A leak of one bundle, injector or set of workers for each swap would be megabytes. */
    @Test
    @Tag("slow")
    @Tag("soak")
    void afterTwoHundredSwapsTheHeapIsFlat() throws Exception {
        assertThat(swap(200)).isLessThan(2_000_000);
    }

    /** Returns the bytes by which the live heap grew in the second half. */
    private long swap(int swaps) throws Exception {
        Path plugins = Files.createDirectory(directory.resolve("plugins"));
        Watched results = new Watched(directory.resolve("out"));
        cli.write("study.yaml", STUDY);
        Interruption interruption = new Interruption();
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        StringWriter messages = new StringWriter();
        List<WeakReference<ClassLoader>> removed = new ArrayList<>();
        try (Container container = Container.start(Checkout.bundles())) {
            CommandContext host = new CommandContext(
                    () -> container,
                    directory,
                    silence,
                    new PrintWriter(messages),
                    false,
                    interruption,
                    Optional.empty());
            CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                    () -> Holopage.execute(
                            host, "run study.yaml --watch --plugins plugins --out out --no-figures".split(" ")),
                    job -> new Thread(job).start());
            try {
                long[] heaps = new long[2];
                int build = 0;
                for (int half = 0; half < 2; half++) {
                    for (int swap = 0; swap < swaps / 2; swap++) {
                        int flips = build++;
                        Spoiler.write(plugins, flips);
                        // The ratio is whole only if no frame of another build was counted with this one's.
                        Patience.until(
                                "build " + flips + " runs", () -> status.isDone() || results.flips("mine") == flips);
                        assertThat(status).isNotDone();
                        removed.add(loaderOfSpoiler(container));
                    }
                    // Without the plugin the study comes to rest, and holds no report that is half written.
                    messages.getBuffer().setLength(0);
                    Files.delete(plugins.resolve("spoiler.jar"));
                    Patience.until("it rests", () -> messages.toString().matches("(?s).*changed.*Watching.*"));
                    heaps[half] = liveHeap();
                }
                long kept =
                        removed.stream().filter(loader -> loader.get() != null).count();
                System.out.printf(
                        "%d swaps: %d loaders kept; heap %.2f MB halfway, %.2f MB at the end%n",
                        swaps, kept, heaps[0] / 1e6, heaps[1] / 1e6);
                assertThat(kept).isZero();
                return heaps[1] - heaps[0];
            } finally {
                interruption.request();
                status.join();
            }
        }
    }

    private static WeakReference<ClassLoader> loaderOfSpoiler(Container container) {
        return new WeakReference<>(container.catalog().parts().stream()
                .filter(part -> part.declaration().name().equals("spoiler"))
                .findFirst()
                .orElseThrow()
                .getClass()
                .getClassLoader());
    }

    /** The least of several looks, since a class loader takes more than one collection to go. */
    private static long liveHeap() throws InterruptedException {
        long least = Long.MAX_VALUE;
        for (int look = 0; look < 4; look++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getCollectionUsage() != null)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum());
            Thread.sleep(50);
        }
        return least;
    }
}
