package org.holopage.storage.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Decision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Frame;
import org.holopage.api.storage.Recovery;
import org.holopage.vhm.readout.Pilots;
import org.jspecify.annotations.Nullable;

/** The errors in each region of the pages read. Safe for all threads. */
public final class RegionErrors {
    private final RegionMap regions;
    private final Pilots pilots;
    private final long[] bits;
    private final long[] rawErrors;
    private final long[] errors;
    private final long[] pilotsSeen;
    private final long[] pilotErrors;

    public RegionErrors(PageCode code) {
        regions = code.placement().page().regions();
        pilots = code.layout().pilots();
        bits = new long[regions.regionCount()];
        rawErrors = bits.clone();
        errors = bits.clone();
        pilotsSeen = bits.clone();
        pilotErrors = bits.clone();
    }

    synchronized void addFrame(RegionMap slot, Frame frame, Decision raw) {
        slot.countErrors(raw, frame.sent(), rawErrors);
        slot.countErrors(frame.decodedWord(), frame.sent(), errors);
        Arrays.setAll(bits, region -> bits[region] + slot.size(region));
    }

    public synchronized void addPilots(SoftWord page) {
        for (int i = 0; i < pilots.count(); i++) {
            int region = regions.regionOf(pilots.pixel(i));
            pilotsSeen[region]++;
            pilotErrors[region] += page.get(pilots.pixel(i)) * (pilots.isLit(i) ? -1 : 1) > 0 ? 0 : 1;
        }
    }

    public synchronized List<Recovery.Region> summary() {
        return IntStream.range(0, bits.length)
                .mapToObj(i -> new Recovery.Region(
                        Integer.toString(i + 1),
                        bits[i],
                        rawErrors[i],
                        errors[i],
                        ratio(rawErrors[i], bits[i]),
                        ratio(errors[i], bits[i]),
                        ratio(pilotErrors[i], pilotsSeen[i])))
                .toList();
    }

    private static @Nullable Double ratio(long count, long total) {
        return total == 0 ? null : (double) count / total;
    }
}
