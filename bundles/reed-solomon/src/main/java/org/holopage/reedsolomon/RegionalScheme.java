package org.holopage.reedsolomon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.holopage.api.channel.Channel;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.ErrorRates;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.analysis.BoundedDistance;

/** A frame of Reed-Solomon words, one after another, whose lengths make each fall into one region. */
record RegionalScheme(List<ReedSolomonScheme> words, List<Scheme> candidates) implements Scheme {

    @Override
    public FrameFormat format() {
        FrameFormat first = words.get(0).format();
        return new FrameFormat(
                words.stream().mapToInt(ReedSolomonScheme::k).sum() * first.symbolBits(),
                words.stream().mapToInt(ReedSolomonScheme::n).sum() * first.symbolBits(),
                first.symbolBits(),
                first.precision());
    }

    @Override
    public Codec open() {
        return new RegionalCodec(words);
    }

    @Override
    public Optional<DoubleFunction<ErrorRates>> closedForm(Channel channel, Placement placement) {
        return BoundedDistance.of(
                channel,
                placement,
                words.stream().map(ReedSolomonScheme::budget).toList(),
                words.get(0).eraseBelow());
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(words.stream()
                .map(word -> "RS(" + word.n() + "," + word.k() + ")")
                .distinct()
                .collect(Collectors.joining(
                        ", ", "A frame is " + words.size() + " words. From the worst region on, the codes are ", ".")));
        words.stream()
                .flatMap(word ->
                        word.miscorrections().map(note -> "RS(" + word.n() + "," + word.k() + ") " + note).stream())
                .distinct()
                .forEach(notes::add);
        return notes;
    }
}
