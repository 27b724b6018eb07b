package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Placement;

/** Tries an interleaver on a page of three unequal regions, with frames from a few bits to the whole page. */
record InterleaverContract(Interleaver interleaver) {
    private static final Page PAGE = new Page(60, 35, RegionMap.ofRuns(2100, List.of(0.2, 0.3, 0.5)));
    private static final List<FrameFormat> FORMATS = List.of(
            new FrameFormat(4, 7, 1, Precision.FLOAT),
            new FrameFormat(125, 155, 5, Precision.BYTE),
            new FrameFormat(1000, 2100, 1, Precision.FLOAT));

    void check(Violations clauses) {
        clauses.check("give each bit of one or more frames a pixel", () -> FORMATS.forEach(this::fits))
                .check("leave reserved pixels free", this::sparesReservedPixels)
                .check("fill the regions in order, if it says so", () -> FORMATS.forEach(this::keepsItsWord))
                .check(
                        "place frames in the same way each time",
                        () -> Violations.requireSameOnTwoThreads(
                                () -> FORMATS.stream().map(this::pixels).toList()));
    }

    private void fits(FrameFormat format) {
        Placement placement = interleaver.place(PAGE, format);
        require(placement.slots() > 0, "it places no frame of " + format.length() + " bits");
        for (int slot = 0; slot < placement.slots(); slot++) {
            int length = placement.pixels(slot).length;
            require(length == format.length(), "it gives " + length + " to a frame of " + format.length());
        }
    }

    private void sparesReservedPixels() {
        Bits reserved = new Bits(PAGE.pixels());
        IntStream.range(0, PAGE.pixels() / 11).forEach(pilot -> reserved.flip(11 * pilot));
        Placement placement =
                interleaver.place(new Page(PAGE.width(), PAGE.height(), PAGE.regions(), reserved), FORMATS.get(1));
        for (int slot = 0; slot < placement.slots(); slot++) {
            require(IntStream.of(placement.pixels(slot)).noneMatch(reserved::get), "slot " + slot + " has one");
        }
    }

    private void keepsItsWord(FrameFormat format) {
        Placement placement = interleaver.place(PAGE, format);
        for (int slot = 0; slot < placement.slots() && interleaver.fillsRegionsInOrder(); slot++) {
            RegionMap regions = placement.regions(slot);
            int symbol = format.symbolBits();
            // A symbol that lies across two regions counts as its first bit does.
            require(
                    IntStream.range(1, regions.length() / symbol)
                            .allMatch(i -> regions.regionOf((i - 1) * symbol) <= regions.regionOf(i * symbol)),
                    "slot " + slot + " does not");
        }
    }

    private List<String> pixels(FrameFormat format) {
        Placement placement = interleaver.place(PAGE, format);
        return IntStream.range(0, placement.slots())
                .mapToObj(slot -> Arrays.toString(placement.pixels(slot)))
                .toList();
    }
}
