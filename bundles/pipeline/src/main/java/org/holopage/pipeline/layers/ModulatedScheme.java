package org.holopage.pipeline.layers;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.InnerWords;
import org.holopage.api.scheme.Modulation;
import org.holopage.api.scheme.Scheme;

/**
 * A scheme whose words pass through a modulation. Its frames are pixels, so the rate counts the modulation. It offers
 * no code to analysis, whose columns would not be what is sent.
 */
record ModulatedScheme(Scheme inner, Modulation modulation) implements Scheme {

    @Override
    public FrameFormat format() {
        FrameFormat word = inner.format();
        // The shortest run that is both whole symbols and whole blocks stays together on the page.
        int blocks = word.symbolBits() / IntMath.gcd(word.symbolBits(), modulation.blockBits());
        int runs = IntMath.divide(word.length(), blocks * modulation.blockBits(), RoundingMode.CEILING);
        int pixels = blocks * modulation.blockPixels();
        return new FrameFormat(word.payloadBits(), runs * pixels, pixels, Precision.FLOAT, word.classes());
    }

    @Override
    public Optional<InnerWords> innerWords() {
        return Optional.of(new InnerWords(inner, 1, Optional.of(modulation), 0));
    }

    @Override
    public Codec open() {
        return new Modem(inner, modulation, format().length() / modulation.blockPixels());
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(inner.notes());
        notes.add("The modulation writes " + modulation.blockBits() + " bits as " + modulation.blockPixels()
                + " pixels, so a word of " + inner.format().length() + " bits takes " + format().length() + ".");
        return notes;
    }

    private static final class Modem implements Codec {
        private final Modulation modulation;
        private final FrameFormat format;
        private final Codec codec;
        private final FramePool pool;

        /** A word, and the zeros that fill its last block. */
        private final Bits padded;

        private final SoftWord soft;

        Modem(Scheme inner, Modulation modulation, int blocks) {
            this.modulation = modulation;
            format = inner.format();
            codec = inner.open();
            pool = new FramePool(format);
            padded = new Bits(blocks * modulation.blockBits());
            soft = new SoftWord(padded.length(), format.precision());
        }

        @Override
        public void encode(List<Frame> frames) {
            List<Frame> words = pool.first(frames.size());
            for (int i = 0; i < frames.size(); i++) {
                frames.get(i).payload().copyTo(0, words.get(i).payload(), 0, format.payloadBits());
            }
            codec.encode(words);
            for (int i = 0; i < frames.size(); i++) {
                modulate(words.get(i).sent(), frames.get(i).sent());
            }
        }

        @Override
        public void decode(List<Frame> frames) {
            List<Frame> words = pool.first(frames.size());
            for (int i = 0; i < frames.size(); i++) {
                modulation.demodulate(frames.get(i).received(), soft);
                soft.copyTo(0, words.get(i).received(), 0, format.length());
            }
            codec.decode(words);
            for (int i = 0; i < frames.size(); i++) {
                Frame word = words.get(i);
                Frame frame = frames.get(i);
                word.decodedPayload().copyTo(0, frame.decodedPayload(), 0, format.payloadBits());
                for (int index = 0; index < format.classes().size(); index++) {
                    word.reading(index).copyTo(0, frame.reading(index), 0, format.payloadBits());
                }
                modulate(word.decodedWord(), frame.decodedWord());
                frame.setOutcome(word.outcome());
            }
        }

        private void modulate(Bits word, Bits pixels) {
            word.copyTo(0, padded, 0, format.length());
            modulation.modulate(padded, pixels);
        }

        /** An erased bit leaves all the pixels of its block undecided. */
        private void modulate(Decision word, Decision pixels) {
            modulate(word.bits(), pixels.bits());
            pixels.erased().clear();
            for (int bit = word.erased().weight() == 0 ? format.length() : 0; bit < format.length(); bit++) {
                int first = bit / modulation.blockBits() * modulation.blockPixels();
                for (int pixel = 0; word.erased().get(bit) && pixel < modulation.blockPixels(); pixel++) {
                    pixels.erased().set(first + pixel, true);
                }
            }
        }
    }
}
