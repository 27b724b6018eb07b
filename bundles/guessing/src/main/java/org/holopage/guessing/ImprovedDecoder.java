package org.holopage.guessing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;

/**
 * Decodes a whole batch with the inner decoder, and hands the few words that fail to a post-processor.
 *
 * @param postProcessors makes one from the matrix and the inner decoder's working state
 * @param limits refuses a matrix that the post-processor cannot take
 */
public record ImprovedDecoder(
        Decoder inner,
        BiFunction<ParityCheckMatrix, Decoding, PostProcessor> postProcessors,
        Consumer<ParityCheckMatrix> limits)
        implements Decoder {
    /** For a post-processor that takes any matrix. */
    public ImprovedDecoder(Decoder inner, BiFunction<ParityCheckMatrix, Decoding, PostProcessor> postProcessors) {
        this(inner, postProcessors, matrix -> {});
    }

    /** Declares the parameter that names the inner decoder. */
    public static Parameter<Choice<Decoder>> innerParameter(String defaultName) {
        return Parameter.part("inner", Kind.DECODER, "The decoder that tries first")
                .orElse(defaultName);
    }

    /** Refuses a channel on which a bit that was read may be wrong. */
    public static void requireErasures(Declaration<Decoder> part, Channel channel) {
        if (channel.axis() != Axis.ERASURE) {
            throw new InputException(part.name() + " trusts every bit that was read, but this channel flips bits."
                    + " Use guess-bits or osd, or the channel bec.");
        }
    }

    @Override
    public Precision precision() {
        return inner.precision();
    }

    @Override
    public List<String> notes(ParityCheckMatrix matrix) {
        List<String> notes = new ArrayList<>(inner.notes(matrix));
        notes.add("The improved decoder takes over the words that its inner one fails.");
        return notes;
    }

    @Override
    public void checkLimits(ParityCheckMatrix matrix) {
        limits.accept(matrix);
        inner.checkLimits(matrix);
    }

    @Override
    public Decoding open(ParityCheckMatrix matrix) {
        checkLimits(matrix);
        Decoding first = inner.open(matrix);
        return new TwoStages(matrix, first, postProcessors.apply(matrix, first));
    }

    private final class TwoStages implements Decoding {
        private final ParityCheckMatrix matrix;
        private final Decoding first;
        private final PostProcessor postProcessor;
        private final List<SoftWord> received = new ArrayList<>();

        TwoStages(ParityCheckMatrix matrix, Decoding first, PostProcessor postProcessor) {
            this.matrix = matrix;
            this.first = first;
            this.postProcessor = postProcessor;
        }

        @Override
        public Outcome decode(SoftWord word) {
            Outcome[] outcome = new Outcome[1];
            decodeAll(List.of(word), outcome);
            return outcome[0];
        }

        @Override
        public void decodeAll(List<SoftWord> words, Outcome[] outcomes) {
            for (int i = 0; i < words.size(); i++) {
                if (i == received.size()) {
                    received.add(new SoftWord(matrix.length(), precision()));
                }
                words.get(i).copyTo(0, received.get(i), 0, matrix.length());
            }
            first.decodeAll(words, outcomes);
            List<FailedWord> failures = new ArrayList<>();
            for (int i = 0; i < words.size(); i++) {
                if (!outcomes[i].converged()) {
                    failures.add(new FailedWord(received.get(i), words.get(i), outcomes[i]));
                }
            }
            postProcessor.attempt(failures);
            for (int i = 0, next = 0; next < failures.size(); i++) {
                if (!outcomes[i].converged()) {
                    outcomes[i] = failures.get(next++).outcome(matrix.edges());
                }
            }
        }
    }
}
