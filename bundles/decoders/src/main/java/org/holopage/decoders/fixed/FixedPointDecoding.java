package org.holopage.decoders.fixed;

import java.util.Arrays;
import org.holopage.api.code.Decoding;
import org.holopage.api.code.Outcome;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.SoftWord;
import org.holopage.decoders.soft.Schedule;

/** Min-sum, one edge at a time. The manual's "Fixed-point min-sum" is its specification. */
public final class FixedPointDecoding implements Decoding {
    private final ParityCheckMatrix matrix;
    private final Schedule schedule;
    private final int maxIterations;
    private final FixedPointFormat format;
    private final int[] read;
    private final int[] posteriors;

    /** What flooding adds this iteration's messages to. */
    private final int[] sums;

    private final byte[] messages;

    public FixedPointDecoding(ParityCheckMatrix matrix, Schedule schedule, int maxIterations, FixedPointFormat format) {
        this.matrix = matrix;
        this.schedule = schedule;
        this.maxIterations = maxIterations;
        this.format = format;
        read = new int[matrix.length()];
        posteriors = new int[read.length];
        sums = new int[read.length];
        messages = new byte[matrix.edges()];
    }

    @Override
    public Outcome decode(SoftWord word) {
        Arrays.setAll(read, column -> format.quantise(word.get(column)));
        System.arraycopy(read, 0, posteriors, 0, read.length);
        Arrays.fill(messages, (byte) 0);
        int iterations = 0;
        boolean converged = false;
        for (; !converged && iterations < maxIterations; iterations++) {
            iterate();
            converged = isCodeword();
        }
        for (int column = 0; column < read.length; column++) {
            // A sign bit takes 0 for bit 0, but to the caller an exact 0 would be an erasure.
            word.set(column, (float) (format.step() * (posteriors[column] == 0 ? 0.25 : posteriors[column])));
        }
        return new Outcome(converged, iterations);
    }

    private void iterate() {
        System.arraycopy(read, 0, sums, 0, read.length);
        for (int check = 0, first = 0; check < matrix.checks(); first += matrix.row(check++).length) {
            update(matrix.row(check), first);
        }
        if (schedule == Schedule.FLOODING) {
            Arrays.setAll(posteriors, column -> saturate(sums[column]));
        }
    }

    private void update(int[] row, int first) {
        int smallest = format.largestMessage();
        int second = smallest;
        int parity = 0;
        for (int i = 0; i < row.length; i++) {
            int input = posteriors[row[i]] - messages[first + i];
            second = Math.min(second, Math.max(smallest, Math.abs(input)));
            smallest = Math.min(smallest, Math.abs(input));
            parity ^= input;
        }
        int toSmallest = format.corrected(second);
        int toOthers = format.corrected(smallest);
        for (int i = 0; i < row.length; i++) {
            int input = posteriors[row[i]] - messages[first + i];
            int negative = (parity ^ input) >> 31;
            int message = ((Math.abs(input) == smallest ? toSmallest : toOthers) ^ negative) - negative;
            messages[first + i] = (byte) message;
            if (schedule == Schedule.LAYERED) {
                posteriors[row[i]] = saturate(input + message);
            } else {
                sums[row[i]] += message;
            }
        }
    }

    private int saturate(int posterior) {
        return Math.max(-format.largestPosterior(), Math.min(format.largestPosterior(), posterior));
    }

    private boolean isCodeword() {
        int parity = 0;
        for (int check = 0; parity >= 0 && check < matrix.checks(); check++) {
            parity = 0;
            for (int column : matrix.row(check)) {
                parity ^= posteriors[column];
            }
        }
        return parity >= 0;
    }
}
