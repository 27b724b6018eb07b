package org.holopage.app.contracts;

import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** Makes and reads the soft words that the contracts use. */
final class SampleWords {
    /** The ratio of a bit that is beyond doubt, in nats. */
    static final float SURE = 12;

    private SampleWords() {}

    static void clean(Bits sent, SoftWord word) {
        for (int i = 0; i < sent.length(); i++) {
            word.set(i, sent.get(i) ? -SURE : SURE);
        }
    }

    /** Damages each bit with some probability, in the way of an axis: erased, or else wrong. */
    static void noisy(Bits sent, SoftWord word, Axis axis, double damage, RandomStream random) {
        for (int i = 0; i < sent.length(); i++) {
            boolean hit = random.nextDouble() < damage;
            float size = axis == Axis.SNR_DB ? (float) (0.3 + random.nextDouble() * (hit ? 2 : 6)) : 3;
            float right = sent.get(i) ? -size : size;
            word.set(i, axis == Axis.ERASURE ? (hit ? 0 : Math.copySign(SURE, right)) : hit ? -right : right);
        }
    }

    static Decision decide(SoftWord word) {
        Decision decision = new Decision(word.length());
        word.decide(decision);
        return decision;
    }

    static boolean isExactly(Decision decision, Bits truth) {
        return decision.erased().weight() == 0 && decision.bits().equals(truth);
    }

    /** Returns a decision as 0, 1 and ?, since the value of an erased bit means nothing. */
    static String text(Decision decision) {
        StringBuilder text = new StringBuilder(decision.bits().toString());
        for (int i = 0; i < text.length(); i++) {
            if (decision.erased().get(i)) {
                text.setCharAt(i, '?');
            }
        }
        return text.toString();
    }

    static List<Float> values(SoftWord word) {
        return IntStream.range(0, word.length()).mapToObj(word::get).toList();
    }
}
