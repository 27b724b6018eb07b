package org.holopage.decoders.hard;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.SoftWord;

/**
 * Hard-decision message passing, flooding. A message is +1 for bit 0, −1 for bit 1, or 0 while a punctured or erased
 * bit is unknown. A bit's final value is the majority of its checks, and what was read breaks a tie.
 */
public final class GallagerDecoding implements Decoding {
    private final ParityCheckMatrix matrix;
    private final int maxIterations;
    private final FlipThreshold threshold;
    private final byte[] read;
    /** From check to bit, in row order. */
    private final byte[] votes;

    /** For each bit, the sum of its checks' votes; and that of the iteration under way. */
    private int[] sums;

    private int[] nextSums;
    /** By column degree: the margin against what was read at which the other checks win. A tie never does. */
    private final int[] margins;

    GallagerDecoding(ParityCheckMatrix matrix, int maxIterations, FlipThreshold threshold) {
        this.matrix = matrix;
        this.maxIterations = maxIterations;
        this.threshold = threshold;
        read = new byte[matrix.length()];
        votes = new byte[matrix.edges()];
        sums = new int[matrix.length()];
        nextSums = new int[matrix.length()];
        int heaviest = IntStream.range(0, matrix.length())
                .map(column -> matrix.column(column).length)
                .max()
                .orElse(0);
        margins = new int[heaviest + 1];
    }

    public static Decoder decoder(int maxIterations, FlipThreshold threshold) {
        return new HardDecoder(matrix -> new GallagerDecoding(matrix, maxIterations, threshold));
    }

    @Override
    public Outcome decode(SoftWord word) {
        byte[] values = word.bytes();
        for (int column = 0; column < read.length; column++) {
            read[column] = (byte) Integer.signum(values[column]);
        }
        Arrays.fill(votes, (byte) 0);
        Arrays.fill(sums, 0);
        Arrays.fill(margins, 1);
        double readLlr = 0;
        int iterations = 0;
        for (; !isCodeword(values); iterations++) {
            if (iterations == maxIterations) {
                return new Outcome(false, iterations);
            }
            // A check is unmet about as often as its vote is wrong, so its bias 1 − 2p can be read off the graph.
            double voteBias = 1 - 2.0 * vote() / matrix.checks();
            if (iterations == 0) {
                readLlr = llr(StrictMath.pow(Math.max(voteBias, 0), (double) matrix.checks() / matrix.edges()));
            }
            for (int degree = 1; degree < margins.length; degree++) {
                margins[degree] = Math.max(1, 2 * threshold.of(degree - 1, readLlr / llr(voteBias)) - (degree - 1));
            }
            for (int column = 0; column < read.length; column++) {
                values[column] = (byte) Integer.signum(2 * sums[column] + read[column]);
            }
        }
        return new Outcome(true, iterations);
    }

    /** Updates all votes, and returns how many checks their inputs left unmet. */
    private int vote() {
        Arrays.fill(nextSums, 0);
        int unmet = 0;
        for (int check = 0, first = 0; check < matrix.checks(); first += matrix.row(check++).length) {
            int[] row = matrix.row(check);
            int product = 1;
            int unknown = 0;
            for (int i = 0; i < row.length; i++) {
                int message = message(row[i], sums[row[i]] - votes[first + i]);
                votes[first + i] = (byte) message;
                product *= message | 1;
                unknown += 1 - (message & 1);
            }
            for (int i = 0; i < row.length; i++) {
                int own = votes[first + i];
                votes[first + i] = (byte) (unknown == 1 - (own & 1) ? product * (own | 1) : 0);
                nextSums[row[i]] += votes[first + i];
            }
            unmet += product < 0 ? 1 : 0;
        }
        int[] spent = sums;
        sums = nextSums;
        nextSums = spent;
        return unmet;
    }

    private int message(int column, int others) {
        if (read[column] == 0) {
            return Integer.signum(others);
        }
        return -others * read[column] >= margins[matrix.column(column).length] ? -read[column] : read[column];
    }

    private boolean isCodeword(byte[] values) {
        for (int check = 0; check < matrix.checks(); check++) {
            int signs = 0;
            for (int column : matrix.row(check)) {
                signs ^= values[column];
            }
            if (signs < 0) {
                return false;
            }
        }
        return IntStream.range(0, read.length).allMatch(column -> values[column] != 0);
    }

    /** Returns ln((1 − p) / p) for the bias 1 − 2p, kept positive and finite. */
    private static double llr(double bias) {
        double kept = Math.min(Math.max(bias, 1e-6), 1 - 1e-6);
        return StrictMath.log((1 + kept) / (1 - kept));
    }
}
