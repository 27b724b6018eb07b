package org.holopage.decoders;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;

/** Matrices and noisy words for tests. */
public final class Samples {
    /** The (7,4) Hamming code. */
    public static final ParityCheckMatrix HAMMING =
            new ParityCheckMatrix(7, new int[][] {{0, 1, 3, 4}, {0, 2, 3, 5}, {1, 2, 3, 6}});

    private Samples() {}

    /** Returns 4 × 12 blocks with random shifts, each block column lacking one at most. */
    public static ParityCheckMatrix quasiCyclic(int size) {
        RandomStream random = new RandomStream(size);
        int[][] rows = new int[4 * size][];
        for (int blockRow = 0; blockRow < 4; blockRow++) {
            int skipped = blockRow;
            int[] first = IntStream.range(0, 12)
                    .filter(block -> block % 5 != skipped)
                    .map(block -> block * size + random.nextInt(size))
                    .toArray();
            for (int i = 0; i < size; i++) {
                int shift = i;
                rows[blockRow * size + i] = IntStream.of(first)
                        .map(column -> column / size * size + (column + shift) % size)
                        .toArray();
            }
        }
        return new ParityCheckMatrix(12 * size, rows);
    }

    /**
     * Returns an IRA matrix by the rule of DVB-S2, with a stride of 4 and eight groups of columns of weight 3.
     *
     * @param sharing whether two or three ones of some columns lie in the same block row
     */
    public static ParityCheckMatrix ira(int size, boolean sharing) {
        RandomStream random = new RandomStream(size);
        int checks = 4 * size;
        List<List<Integer>> rows = IntStream.range(0, checks)
                .<List<Integer>>mapToObj(check -> new ArrayList<>())
                .toList();
        for (int group = 0; group < 8; group++) {
            for (int one = 0; one < 3; one++) {
                int blockRow = (group + (sharing ? Math.min(one, group % 4) : one)) % 4;
                int first = blockRow + 4 * (one * (size / 3) + random.nextInt(size / 3));
                for (int i = 0; i < size; i++) {
                    rows.get((first + 4 * i) % checks).add(group * size + i);
                }
            }
        }
        for (int check = 0; check < checks; check++) {
            rows.get(check).add(8 * size + check);
            if (check > 0) {
                rows.get(check).add(8 * size + check - 1);
            }
        }
        return new ParityCheckMatrix(
                12 * size,
                rows.stream()
                        .map(row -> row.stream().mapToInt(column -> column).toArray())
                        .toArray(int[][]::new));
    }

    /** Returns noisy zero words: some easy, some hopeless, and with erased and certain values among them. */
    public static List<SoftWord> words(int count, int length, Precision precision) {
        Random random = new Random(length);
        List<SoftWord> words = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            SoftWord word = new SoftWord(length, precision);
            double deviation = 2.4 + 0.3 * (i % 7);
            for (int bit = 0; bit < length; bit++) {
                float llr = (float) (deviation * (deviation / 2 + random.nextGaussian()));
                int special = random.nextInt(100);
                word.set(bit, special == 0 ? 0 : special == 1 ? llr * Float.POSITIVE_INFINITY : llr);
            }
            words.add(word);
        }
        return words;
    }

    public static SoftWord word(Precision precision, float... llrs) {
        SoftWord word = new SoftWord(llrs.length, precision);
        for (int i = 0; i < llrs.length; i++) {
            word.set(i, llrs[i]);
        }
        return word;
    }

    /** Decodes a batch, and returns each word's outcome and beliefs as text. */
    public static List<String> decodeAll(Decoding decoding, List<SoftWord> words) {
        Outcome[] outcomes = new Outcome[words.size()];
        decoding.decodeAll(words, outcomes);
        return IntStream.range(0, outcomes.length)
                .mapToObj(i -> outcomes[i] + " " + digest(words.get(i)))
                .toList();
    }

    private static int digest(SoftWord word) {
        return IntStream.range(0, word.length())
                .map(i -> Float.floatToIntBits(word.get(i)))
                .reduce(0, (a, b) -> 31 * a + Integer.rotateLeft(b, 13) + (a >>> 7));
    }
}
