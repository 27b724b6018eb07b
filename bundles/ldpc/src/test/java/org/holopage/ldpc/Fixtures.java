package org.holopage.ldpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionLaw;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.ldpc.encode.Encoder;

/** What the tests of this bundle share. */
public final class Fixtures {
    /** The (7,4) Hamming code as an alist. */
    public static final String HAMMING =
            "7 3/3 4/2 2 2 3 1 1 1/4 4 4/1 2 0/1 3 0/2 3 0/1 2 3/1 0 0/2 0 0/3 0 0/1 2 4 5/1 3 4 6/2 3 4 7/"
                    .replace('/', '\n');

    private Fixtures() {}

    /** Returns the matrix whose rows are written as zeros and ones. */
    public static ParityCheckMatrix matrix(String... rows) {
        return new ParityCheckMatrix(
                rows[0].length(),
                Arrays.stream(rows)
                        .map(row -> IntStream.range(0, row.length())
                                .filter(i -> row.charAt(i) == '1')
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** Returns the matrix that has these shifts, with −1 for a block of zeros. */
    public static ParityCheckMatrix expand(int[][] shifts, int size) {
        int[][] rows = new int[shifts.length * size][];
        Arrays.setAll(
                rows,
                check -> IntStream.range(0, shifts[0].length)
                        .filter(block -> shifts[check / size][block] >= 0)
                        .map(block -> block * size + (shifts[check / size][block] + check) % size)
                        .toArray());
        return new ParityCheckMatrix(shifts[0].length * size, rows);
    }

    public static ParityCheckMatrix hamming() {
        return matrix("1101100", "1011010", "0111001");
    }

    /** Returns a matrix from beside the project, and skips the test where there is none. */
    public static Path shared(String name) {
        Path file = Path.of(System.getProperty("holopage.root"), "..", "shared", "matrices", name);
        assumeTrue(Files.exists(file));
        return file;
    }

    /** Encodes random payloads, checks that each word is a codeword that holds its payload, and returns the words. */
    public static List<Bits> assertEncodes(ParityCheckMatrix matrix, Encoder encoder, int count) {
        int dimension = encoder.information().count();
        RandomStream random = new RandomStream(count);
        List<Bits> payloads =
                Stream.generate(() -> new Bits(dimension)).limit(count).toList();
        List<Bits> words =
                Stream.generate(() -> new Bits(matrix.length())).limit(count).toList();
        payloads.forEach(payload -> payload.randomise(random));
        words.forEach(word -> word.randomise(random));
        encoder.open().encode(payloads, words);
        Bits back = new Bits(dimension);
        for (int i = 0; i < count; i++) {
            encoder.information().gather(words.get(i), back);
            assertThat(matrix.accepts(words.get(i))).isTrue();
            assertThat(back).isEqualTo(payloads.get(i));
        }
        return words;
    }

    /** Returns a context whose channel has regions of these shares, and that builds no other part. */
    public static Context regions(Double... shares) {
        Channel channel = new Channel() {
            @Override
            public Axis axis() {
                return Axis.SNR_DB;
            }

            @Override
            public List<Double> shares() {
                return List.of(shares);
            }

            @Override
            public List<RegionLaw> laws(double level) {
                throw new UnsupportedOperationException();
            }

            @Override
            public Link open(double level) {
                throw new UnsupportedOperationException();
            }
        };
        return new Context() {
            @Override
            public <T> T create(Choice<T> choice) {
                throw new UnsupportedOperationException();
            }

            @Override
            public Channel channel() {
                return channel;
            }
        };
    }
}
