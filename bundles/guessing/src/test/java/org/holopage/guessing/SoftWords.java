package org.holopage.guessing;

import java.util.stream.IntStream;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** Received words for the tests of soft decoders. */
public final class SoftWords {
    private SoftWords() {}

    public static SoftWord noise(int length, RandomStream random) {
        SoftWord word = new SoftWord(length, Precision.FLOAT);
        IntStream.range(0, length).forEach(bit -> word.set(bit, (float) (8 * random.nextDouble() - 4)));
        return word;
    }

    public static SoftWord copy(SoftWord word) {
        SoftWord copy = new SoftWord(word.length(), word.precision());
        word.copyTo(0, copy, 0, word.length());
        return copy;
    }

    public static double cost(long codeword, SoftWord received) {
        return IntStream.range(0, received.length())
                .mapToDouble(bit -> (codeword >> bit & 1) * received.get(bit))
                .sum();
    }
}
