package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.util.List;
import org.holopage.api.channel.Axis;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Modulation;

/** Tries a modulation on a row of random blocks. */
record ModulationContract(Modulation modulation) {
    private static final int BLOCKS = 1001;

    void check(Violations clauses) {
        clauses.check("return the bits from a clean read, whatever the buffers held", this::roundTrips)
                .check("leave no NaN", () -> require(!noisy().contains(Float.NaN), "it does"))
                .check("share no state between threads", () -> Violations.requireSameOnTwoThreads(this::noisy));
    }

    private void roundTrips() {
        for (Precision precision : Precision.values()) {
            SoftWord read = new SoftWord(BLOCKS * modulation.blockPixels(), precision);
            SampleWords.clean(pixels(), read);
            SoftWord soft = new SoftWord(BLOCKS * modulation.blockBits(), precision);
            modulation.demodulate(read, soft);
            require(
                    SampleWords.isExactly(SampleWords.decide(soft), bits()),
                    "they differ in the precision " + precision);
        }
    }

    private List<Float> noisy() {
        SoftWord read = new SoftWord(BLOCKS * modulation.blockPixels(), Precision.FLOAT);
        SampleWords.noisy(pixels(), read, Axis.SNR_DB, 0.2, new RandomStream(3));
        SoftWord soft = new SoftWord(BLOCKS * modulation.blockBits(), Precision.FLOAT);
        modulation.demodulate(read, soft);
        return SampleWords.values(soft);
    }

    private Bits bits() {
        Bits bits = new Bits(BLOCKS * modulation.blockBits());
        bits.randomise(new RandomStream(1));
        return bits;
    }

    private Bits pixels() {
        Bits pixels = new Bits(BLOCKS * modulation.blockPixels());
        pixels.randomise(new RandomStream(2));
        modulation.modulate(bits(), pixels);
        return pixels;
    }
}
