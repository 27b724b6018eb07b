package org.holopage.pipeline;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;

/** One scheme, placed on one channel. Immutable, and shared by all threads; each simulates with its own worker. */
public final class Pipeline {
    static {
        // Generated classes could pin the class loader of a bundle that was removed.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
    }

    private final Channel channel;
    private final Scheme scheme;
    private final Placement placement;
    private final Batches batches;
    private final Provider<Worker> workers;

    @Inject
    Pipeline(Channel channel, Scheme scheme, Placement placement, Batches batches, Provider<Worker> workers) {
        this.channel = channel;
        this.scheme = scheme;
        this.placement = placement;
        this.batches = batches;
        this.workers = workers;
    }

    /**
     * Wires a pipeline.
     *
     * @throws org.holopage.api.input.InputException if a frame does not fit on the page
     */
    public static Pipeline of(Channel channel, Scheme scheme, Interleaver interleaver) {
        Placement placement = place(channel, scheme.format(), interleaver);
        return Guice.createInjector(new PipelineModule(asPlaced(channel, placement), scheme, placement))
                .getInstance(Pipeline.class);
    }

    private static Placement place(Channel channel, FrameFormat format, Interleaver interleaver) {
        int length = format.length();
        Page page = channel.page()
                .orElseGet(() -> channel instanceof ConstellationChannel labelled
                        ? labelled.row(length)
                        : new Page(length, 1, RegionMap.ofRuns(length, channel.shares())));
        if (length > page.freePixels()) {
            throw new InputException("a frame of " + length + " bits does not fit on a page of " + page.freePixels()
                    + " pixels. Shorten the code, or enlarge the page.");
        }
        Placement placement = interleaver.place(page, format);
        if (placement.slots() == 0
                || IntStream.range(0, placement.slots()).anyMatch(slot -> placement.pixels(slot).length != length)) {
            throw new IllegalStateException("the interleaver must return one or more slots of " + length + " pixels");
        }
        return placement;
    }

    /** Bits that share their noise are independent only as long as they lie in different frames. */
    private static Channel asPlaced(Channel channel, Placement placement) {
        if (!(channel instanceof ConstellationChannel labelled)) {
            return channel;
        }
        int coupled = placement.page().coupledBits();
        int[] lastSlot = new int[placement.page().pixels() / coupled + 1];
        Arrays.fill(lastSlot, -1);
        for (int slot = 0; slot < placement.slots(); slot++) {
            for (int position : placement.pixels(slot)) {
                if (lastSlot[position / coupled] == slot) {
                    return labelled.inWholePixels();
                }
                lastSlot[position / coupled] = slot;
            }
        }
        return channel;
    }

    /**
     * Returns the channel as the frames meet it. It takes whole pixels if one frame has bits that share their noise.
     */
    public Channel channel() {
        return channel;
    }

    public Scheme scheme() {
        return scheme;
    }

    public Placement placement() {
        return placement;
    }

    /** Returns the frames in a whole batch. It depends on the scheme and the channel, never on the machine. */
    public int batchFrames() {
        return batches.frames();
    }

    /** Returns a new worker, with its own buffers. */
    public Worker newWorker() {
        return workers.get();
    }
}
