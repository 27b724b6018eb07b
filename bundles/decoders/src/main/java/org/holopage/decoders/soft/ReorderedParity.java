package org.holopage.decoders.soft;

import java.util.stream.IntStream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;

/** Decodes an {@link IraForm}'s words in its quasi-cyclic order. */
final class ReorderedParity implements Decoding {
    private final Decoding quasiCyclic;
    private final int firstParity;
    private final int[] places;
    private final int[] origins;
    private final SoftWord parity;

    ReorderedParity(IraForm form, Precision precision, Decoding quasiCyclic) {
        this.quasiCyclic = quasiCyclic;
        firstParity = form.firstParity();
        places = IntStream.range(0, form.matrix().checks()).map(form::place).toArray();
        origins = new int[places.length];
        IntStream.range(0, places.length).forEach(bit -> origins[places[bit]] = bit);
        parity = new SoftWord(places.length, precision);
    }

    @Override
    public Outcome decode(SoftWord word) {
        reorder(word, origins);
        Outcome outcome = quasiCyclic.decode(word);
        reorder(word, places);
        return outcome;
    }

    private void reorder(SoftWord word, int[] sources) {
        word.copyTo(firstParity, parity, 0, sources.length);
        parity.gather(sources, word, firstParity);
    }
}
