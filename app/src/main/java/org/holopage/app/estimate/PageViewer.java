package org.holopage.app.estimate;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.ConstellationChannel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.Page;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.app.results.PageView;
import org.holopage.app.results.PageView.Cells;
import org.holopage.app.results.PageView.Grey;
import org.holopage.app.results.PageView.Histogram;
import org.holopage.pipeline.Pipeline;

/** Simulates one page to be looked at. */
final class PageViewer {
    private static final int IMAGE_SIDE = 128;
    private static final int CORNER_SIDE = 48;
    private static final int CELLS = 32;
    private static final int BINS = 64;

    /** So many of the pixels may be clipped at each end of the grey scale. */
    private static final double CLIPPED = 0.0005;

    private PageViewer() {}

    /** Writes and reads one page of a pipeline that has pages. */
    static PageView view(String scheme, Pipeline pipeline, double level, long seed) {
        Placement placement = pipeline.placement();
        Page page = placement.page();
        FrameFormat format = pipeline.scheme().format();
        RandomStream random = RandomStream.of(seed);
        List<Frame> frames = Stream.generate(() -> new Frame(format))
                .limit(placement.slots())
                .toList();
        frames.forEach(frame -> frame.payload().randomise(random));
        Codec codec = pipeline.scheme().open();
        codec.encode(frames);
        Bits written = new Bits(page.pixels());
        written.randomise(random);
        IntStream.range(0, frames.size())
                .forEach(slot -> placement.scatter(slot, frames.get(slot).sent(), written));
        // The same stream gives the link and the photograph of on-off pixels the same noise, if it reads floats.
        long noise = random.nextLong();
        SoftWord read = new SoftWord(page.pixels(), Precision.FLOAT);
        Optional<ConstellationChannel> labelled = pipeline.channel() instanceof ConstellationChannel channel
                ? Optional.of(channel.inWholePixels())
                : Optional.empty();
        Link link = labelled.map(channel -> channel.open(level))
                .orElseGet(() -> pipeline.channel().open(level));
        link.restart(new RandomStream(noise));
        link.transmit(written, page.regions(), read);
        Optional<DetectedFields> fields = labelled.map(channel -> new DetectedFields(channel, written, level, random));
        byte[] grey = toBytes(fields.map(DetectedFields::inPhase)
                .orElseGet(() -> pipeline.channel().photograph(written, level, new RandomStream(noise))));
        IntStream.range(0, frames.size())
                .forEach(slot -> placement.gather(slot, read, frames.get(slot).received()));
        codec.decode(frames);

        int width = grey.length / page.height();
        int across = Math.min(IMAGE_SIDE, width);
        int down = Math.min(IMAGE_SIDE, page.height());
        return new PageView(
                scheme,
                level,
                frames.size(),
                (int) frames.stream().filter(PageViewer::failed).count(),
                pick(grey, width, across, down, width, page.height()),
                corner(grey, width),
                cells(placement, (slot, bit) -> wrong(read, written, placement.pixels(slot)[bit])),
                cells(
                        placement,
                        (slot, bit) -> wrong(
                                frames.get(slot).decodedWord(), frames.get(slot).sent(), bit)),
                cells(placement, (slot, bit) -> 1),
                fields.isPresent() ? List.of() : histograms(grey, written, page),
                fields.map(DetectedFields::byRegion).orElse(List.of()));
    }

    private static boolean failed(Frame frame) {
        return IntStream.range(0, frame.payload().words().length)
                .anyMatch(word -> frame.decodedPayload().errors(frame.payload(), word) != 0);
    }

    private static int wrong(SoftWord read, Bits truth, int bit) {
        return (truth.get(bit) ? read.get(bit) < 0 : read.get(bit) > 0) ? 0 : 1;
    }

    private static int wrong(Decision decision, Bits truth, int bit) {
        return (int) (decision.errors(truth, bit / 64) >>> bit & 1);
    }

    private static byte[] toBytes(float[] levels) {
        float[] samples = new float[Math.min(levels.length, 1 << 14)];
        for (int i = 0; i < samples.length; i++) {
            // A prime step visits rows and columns alike.
            samples[i] = levels[(int) (i * 1_000_003L % levels.length)];
        }
        Arrays.sort(samples);
        int clipped = (int) (CLIPPED * samples.length);
        float black = samples[clipped];
        float scale = 255 / Math.max(1e-20f, samples[samples.length - 1 - clipped] - black);
        byte[] grey = new byte[levels.length];
        for (int pixel = 0; pixel < grey.length; pixel++) {
            grey[pixel] = (byte) Math.max(0, Math.min(255, Math.round((levels[pixel] - black) * scale)));
        }
        return grey;
    }

    private static Grey corner(byte[] grey, int width) {
        int across = Math.min(CORNER_SIDE, width);
        int down = Math.min(CORNER_SIDE, grey.length / width);
        return pick(grey, width, across, down, across, down);
    }

    /** Picks pixels evenly from the top left part of a page. */
    private static Grey pick(byte[] grey, int width, int across, int down, int partWidth, int partHeight) {
        byte[] picked = new byte[across * down];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = grey[i / across * partHeight / down * width + i % across * partWidth / across];
        }
        return new Grey(across, down, Base64.getEncoder().encodeToString(picked));
    }

    private static Cells cells(Placement placement, IntBinaryOperator countOfSlotAndBit) {
        Page page = placement.page();
        int width = page.width();
        int[][] counts = new int[Math.min(CELLS, page.height())][Math.min(CELLS, width)];
        int[][] ofRow = IntStream.range(0, page.height())
                .mapToObj(y -> counts[y * counts.length / page.height()])
                .toArray(int[][]::new);
        int[] ofColumn =
                IntStream.range(0, width).map(x -> x * counts[0].length / width).toArray();
        for (int slot = 0; slot < placement.slots(); slot++) {
            int[] pixels = placement.pixels(slot);
            for (int bit = 0; bit < pixels.length; bit++) {
                if (countOfSlotAndBit.applyAsInt(slot, bit) > 0) {
                    ofRow[pixels[bit] / width][ofColumn[pixels[bit] % width]]++;
                }
            }
        }
        return Cells.of(counts);
    }

    private static List<Histogram> histograms(byte[] grey, Bits written, Page page) {
        int[][][] counts = new int[page.regions().regionCount()][2][BINS];
        for (int pixel = 0; pixel < grey.length; pixel++) {
            counts[page.regions().regionOf(pixel)][(int) written.read(pixel, 1)][(grey[pixel] & 0xff) * BINS / 256]++;
        }
        return IntStream.range(0, counts.length)
                .mapToObj(i -> new Histogram(
                        Integer.toString(i + 1), PageView.join(counts[i][0]), PageView.join(counts[i][1])))
                .toList();
    }
}
