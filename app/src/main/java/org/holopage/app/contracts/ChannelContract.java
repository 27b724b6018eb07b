package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.List;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** Tries a channel at a level where errors are common. */
record ChannelContract(Channel channel) {
    private static final int LENGTH = 10_001;
    private static final int BITS_MEASURED = 200_000;

    /** A law may itself be measured, or an approximation. This still shows a wrong sign or 1 dB. */
    private static final double LAW_TOLERANCE = 0.1;

    void check(Violations clauses) {
        clauses.check("have shares that sum to 1, and a law for each", this::describesItsRegions)
                .check("carry more at a better level", this::improves)
                .check("deliver noise that depends on the stream alone", this::repeats)
                .check("make as many errors as its laws say, and no NaN", this::obeysItsLaws)
                .check(
                        "share no state between threads",
                        () -> Violations.requireSameOnTwoThreads(() -> read(channel.open(level()), 1)));
    }

    private double level() {
        return channel.axis().higherIsBetter() ? 0 : 0.1;
    }

    private void describesItsRegions() {
        int regions = channel.shares().size();
        double sum = channel.shares().stream().mapToDouble(share -> share).sum();
        require(Math.abs(sum - 1) < 1e-6, "they sum to " + sum);
        require(channel.laws(level()).size() == regions, "the laws are not " + regions);
        require(regions().regionCount() == regions, "the page's regions are not " + regions);
        for (RegionLaw law : channel.laws(level())) {
            require(
                    law.rawBer() >= 0 && law.rawBer() <= 1 && law.capacity() >= 0 && law.capacity() <= 1,
                    "it has the law " + law);
        }
    }

    private void improves() {
        double better = channel.axis().higherIsBetter() ? level() + 3 : level() / 2;
        require(channel.capacity(better) > channel.capacity(level()), "its capacity does not rise");
    }

    private void repeats() {
        Link link = channel.open(level());
        List<Float> first = read(link, 1);
        require(!read(link, 2).equals(first), "two streams give the same noise");
        require(read(link, 1).equals(first), "a restart does not repeat it");
    }

    private void obeysItsLaws() {
        RegionMap regions = regions();
        List<RegionLaw> laws = channel.laws(level());
        Bits reserved = channel.page().map(Page::reserved).orElse(new Bits(LENGTH));
        int reads = 1 + BITS_MEASURED / regions.length();
        for (Precision precision : Precision.values()) {
            long[] errors = new long[regions.regionCount()];
            long[] bits = new long[regions.regionCount()];
            Link link = channel.open(level());
            link.restart(new RandomStream(1));
            RandomStream payloads = new RandomStream(2);
            for (int read = 0; read < reads; read++) {
                Bits sent = new Bits(regions.length());
                sent.randomise(payloads);
                SoftWord word = new SoftWord(regions.length(), precision);
                link.transmit(sent, regions, word);
                Decision decision = SampleWords.decide(word);
                for (int i = 0; i < sent.length(); i++) {
                    require(!Float.isNaN(word.get(i)), "it delivers NaN");
                    if (!reserved.get(i)) {
                        boolean wrong =
                                decision.erased().get(i) || decision.bits().get(i) != sent.get(i);
                        errors[regions.regionOf(i)] += wrong ? 1 : 0;
                        bits[regions.regionOf(i)]++;
                    }
                }
            }
            for (int region = 0; region < errors.length; region++) {
                double expected = laws.get(region).rawBer() * (double) bits[region];
                require(
                        Math.abs(errors[region] - expected) <= LAW_TOLERANCE * expected + 5 * Math.sqrt(expected) + 3,
                        "region " + (region + 1) + " has " + errors[region] + " in place of " + Math.round(expected));
            }
        }
    }

    private List<Float> read(Link link, long seed) {
        RegionMap regions = regions();
        Bits sent = new Bits(regions.length());
        sent.randomise(new RandomStream(0));
        SoftWord word = new SoftWord(regions.length(), Precision.FLOAT);
        link.restart(new RandomStream(seed));
        link.transmit(sent, regions, word);
        return SampleWords.values(word);
    }

    private RegionMap regions() {
        return channel.page().map(Page::regions).orElseGet(() -> RegionMap.ofRuns(LENGTH, channel.shares()));
    }
}
