package org.holopage.vhm.optics;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.memoryless.gaussian.GaussianLaw;
import org.holopage.vhm.RegionPartition;
import org.holopage.vhm.Snr;
import org.holopage.vhm.readout.CellField;

/**
 * Measures an optical page by reading random pages, the same ones at every level. A pixel's loss is log2(1 + exp(−LLR))
 * bits, with the LLR's sign turned to favour the truth. One less the mean loss is a rate that a decoder fed these LLRs
 * can reach, and a region's own SNR is that of the Gaussian channel with this capacity.
 */
final class RegionMeasurement {
    /** Regions are cut where codes of rate 0.8 or so work. */
    private static final double CUT_DB = 3;

    private static final int CUT_PAGES = 4;
    private static final int MIN_PIXELS = 1 << 19;

    /** Below this the reader's own errors swamp the signal, so the regions' SNRs follow the level dB for dB. */
    private static final int LOWEST_DB = -10;

    private static final int HIGHEST_DB = 30;

    private static final int STEPS_PER_NAT = 64;
    private static final int MAX_STEPS = 16 * STEPS_PER_NAT;
    private static final double[] LOSSES = IntStream.rangeClosed(-MAX_STEPS, MAX_STEPS)
            .mapToDouble(step -> StrictMath.log1p(StrictMath.exp(-(double) step / STEPS_PER_NAT)) / StrictMath.log(2))
            .toArray();

    private final DoubleFunction<Link> links;
    private final Page page;
    private final Map<Integer, List<RegionLaw>> atWholeDb = new ConcurrentHashMap<>();

    private interface PixelSink {
        void add(int pixel, double loss, boolean wrong);
    }

    /** Cuts a page of one region into several of equal area, worst first. */
    RegionMeasurement(DoubleFunction<Link> links, Page whole, int regions) {
        this.links = links;
        page = regions == 1 ? whole : cut(whole, regions);
    }

    Page page() {
        return page;
    }

    private Page cut(Page whole, int regions) {
        int width = whole.width();
        CellField losses = new CellField(width, whole.height());
        CellField counts = new CellField(width, whole.height());
        read(whole, CUT_DB, CUT_PAGES, (pixel, loss, wrong) -> {
            losses.add(pixel % width, pixel / width, loss);
            counts.add(pixel % width, pixel / width, 1);
        });
        losses.smooth(2);
        counts.smooth(2);
        CellField.Surface quality =
                losses.with(cell -> -losses.get(cell) / counts.get(cell)).surface();
        float[] qualities = new float[whole.pixels()];
        float[] row = new float[width];
        for (int y = 0; y < whole.height(); y++) {
            quality.row(y, row);
            System.arraycopy(row, 0, qualities, y * width, width);
        }
        return new Page(width, whole.height(), RegionPartition.equalAreas(qualities, regions), whole.reserved());
    }

    /** Interpolates between measurements at whole dB, which keeps searches over the level smooth and cheap. */
    List<RegionLaw> laws(double level) {
        double held = Math.max(LOWEST_DB, Math.min(HIGHEST_DB, level));
        int below = (int) Math.floor(held);
        double share = held - below;
        List<RegionLaw> low = atWholeDb.computeIfAbsent(below, this::measure);
        List<RegionLaw> high = share == 0 ? low : atWholeDb.computeIfAbsent(below + 1, this::measure);
        return IntStream.range(0, low.size())
                .mapToObj(region -> {
                    RegionLaw from = low.get(region);
                    RegionLaw to = high.get(region);
                    if (level < held) {
                        return GaussianLaw.at(from.level() + level - held);
                    }
                    double snrDb = from.level() + share * (to.level() - from.level());
                    double rawBer = StrictMath.pow(from.rawBer(), 1 - share) * StrictMath.pow(to.rawBer(), share);
                    return new RegionLaw(snrDb, rawBer, GaussianLaw.at(snrDb).capacity());
                })
                .toList();
    }

    private List<RegionLaw> measure(int level) {
        RegionMap regions = page.regions();
        double[] losses = new double[regions.regionCount()];
        double[] errors = new double[losses.length];
        double[] counts = new double[losses.length];
        read(page, level, 1 + (MIN_PIXELS - 1) / page.pixels(), (pixel, loss, wrong) -> {
            int region = regions.regionOf(pixel);
            losses[region] += loss;
            errors[region] += wrong ? 1 : 0;
            counts[region]++;
        });
        return IntStream.range(0, losses.length)
                .mapToObj(region -> {
                    double count = Math.max(1, counts[region]);
                    double capacity = 1 - losses[region] / count;
                    return new RegionLaw(Snr.ofCapacity(capacity), errors[region] / count, capacity);
                })
                .toList();
    }

    private void read(Page on, double level, int pages, PixelSink sink) {
        Link link = links.apply(level);
        RandomStream random = RandomStream.of(0);
        link.restart(random);
        Bits written = new Bits(on.pixels());
        SoftWord read = new SoftWord(on.pixels(), Precision.FLOAT);
        for (int i = 0; i < pages; i++) {
            written.randomise(random);
            link.transmit(written, on.regions(), read);
            for (int pixel = 0; pixel < on.pixels(); pixel++) {
                if (!on.reserved().get(pixel)) {
                    float llr = read.floats()[pixel] * (1 - 2 * written.read(pixel, 1));
                    int step = Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(llr * STEPS_PER_NAT)));
                    sink.add(pixel, LOSSES[step + MAX_STEPS], llr <= 0);
                }
            }
        }
    }
}
