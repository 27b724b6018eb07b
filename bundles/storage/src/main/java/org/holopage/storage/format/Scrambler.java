package org.holopage.storage.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;

/** Turns bytes into scrambled bits and back, lowest bit first. */
final class Scrambler {
    private Scrambler() {}

    /** Fills a row with bytes and then zeros, scrambled so that half its bits are 1 whatever the bytes. */
    static void scramble(byte[] bytes, Bits bits, RandomStream key) {
        long[] words = bits.words();
        ByteBuffer.wrap(Arrays.copyOf(bytes, 8 * words.length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .get(words);
        for (int i = 0; i < words.length; i++) {
            words[i] ^= key.nextLong();
        }
        bits.trim();
    }

    static byte[] unscramble(Bits bits, int length, RandomStream key) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * bits.words().length).order(ByteOrder.LITTLE_ENDIAN);
        for (long word : bits.words()) {
            bytes.putLong(word ^ key.nextLong());
        }
        return Arrays.copyOf(bytes.array(), length);
    }
}
