package org.holopage.vhm.optics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.vhm.readout.Pilots;

/** Optics and their reader. Its regions and their laws are measured, when they are first asked for. */
final class OpticalChannel implements Channel {
    private final Optics optics;
    private final Pilots pilots;
    private final int taps;
    private final int regions;
    private final OptionalDouble fixedLevel;
    private final Map<Double, CameraNoise> noises = new ConcurrentHashMap<>();
    private Optional<RegionMeasurement> measurement = Optional.empty();
    private List<Double> shares = List.of();

    OpticalChannel(Optics optics, Pilots pilots, int taps, int regions, OptionalDouble fixedLevel) {
        this.optics = optics;
        this.pilots = pilots;
        this.taps = taps;
        this.regions = regions;
        this.fixedLevel = fixedLevel;
    }

    private synchronized RegionMeasurement measurement() {
        if (measurement.isEmpty()) {
            RegionMap one = new RegionMap(optics.width * optics.height, 1, pixel -> 0);
            measurement = Optional.of(new RegionMeasurement(
                    this::open, new Page(optics.width, optics.height, one, pilots.places()), regions));
            Page page = measurement.orElseThrow().page();
            double[] free = new double[regions];
            IntStream.range(0, page.pixels())
                    .filter(pixel -> !page.reserved().get(pixel))
                    .forEach(pixel -> free[page.regions().regionOf(pixel)]++);
            shares = Arrays.stream(free)
                    .mapToObj(count -> count / page.freePixels())
                    .toList();
        }
        return measurement.orElseThrow();
    }

    @Override
    public Axis axis() {
        return Axis.SNR_DB;
    }

    @Override
    public OptionalDouble fixedLevel() {
        return fixedLevel;
    }

    @Override
    public synchronized List<Double> shares() {
        measurement();
        return shares;
    }

    @Override
    public List<RegionLaw> laws(double level) {
        return measurement().laws(level);
    }

    @Override
    public Optional<Page> page() {
        return Optional.of(measurement().page());
    }

    @Override
    public Link open(double level) {
        return new OpticalLink(optics, noises.computeIfAbsent(level, optics::noiseAt), pilots, taps);
    }

    @Override
    public float[] photograph(Bits written, double level, RandomStream random) {
        float[] image = new float[written.length()];
        new Camera(optics).capture(written, noises.computeIfAbsent(level, optics::noiseAt), random, image);
        return image;
    }
}
