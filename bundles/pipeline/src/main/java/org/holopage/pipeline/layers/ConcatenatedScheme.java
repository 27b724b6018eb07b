package org.holopage.pipeline.layers;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.InnerWords;
import org.holopage.api.scheme.Scheme;

/**
 * An outer code whose words are the payload of an inner one. A frame is the fewest inner words that hold an outer word,
 * filled with as many outer words as fit. It offers no code to analysis, which would see only one of the two.
 */
record ConcatenatedScheme(Scheme outer, Scheme inner) implements Scheme {

    int innerCount() {
        return IntMath.divide(outer.format().length(), inner.format().payloadBits(), RoundingMode.CEILING);
    }

    int outerCount() {
        return room() / outer.format().length();
    }

    /** Returns the payload bits of a frame's inner words. */
    int room() {
        return innerCount() * inner.format().payloadBits();
    }

    @Override
    public FrameFormat format() {
        FrameFormat word = inner.format();
        return new FrameFormat(
                outerCount() * outer.format().payloadBits(),
                innerCount() * word.length(),
                word.symbolBits(),
                word.precision());
    }

    @Override
    public Optional<InnerWords> innerWords() {
        return Optional.of(new InnerWords(inner, innerCount(), Optional.empty(), outer.correctedErrors()));
    }

    @Override
    public Codec open() {
        return new ConcatenatedCodec(this);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(inner.notes());
        outer.notes().forEach(note -> notes.add("Outer code: " + note));
        int unused = room() % outer.format().length();
        notes.add("A frame has " + outerCount() + " outer and " + innerCount() + " inner words. Of their " + room()
                + " inner payload bits, " + unused + " are unused and count against the rate.");
        if (!inner.format().classes().isEmpty() || !outer.format().classes().isEmpty()) {
            notes.add("With an outer code, classes of bits are not tallied apart.");
        }
        return notes;
    }
}
