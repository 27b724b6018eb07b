package org.holopage.decoders.soft.bytes;

import org.holopage.decoders.soft.BeliefLayout;
import org.holopage.decoders.soft.CheckRule;

/** The scalar twin of {@link ByteVectorKernel}: one lane at a time, and the same bits. */
final class ByteScalarKernel extends ByteKernel {
    private final int lanes;

    ByteScalarKernel(BeliefLayout layout, CheckRule rule) {
        super(layout, rule);
        lanes = layout.lanes();
    }

    @Override
    void clamp(byte[] values, byte limit) {
        for (int i = 0; i < values.length; i++) {
            values[i] = clamp(values[i], limit);
        }
    }

    @Override
    void readTwoSmallest(int[] reads, int fromRow, int toRow) {
        read(reads, fromRow, toRow, false);
    }

    @Override
    void readFourSmallest(int[] reads, int fromRow, int toRow) {
        read(reads, fromRow, toRow, true);
    }

    private void read(int[] reads, int fromRow, int toRow, boolean four) {
        int[] starts = layout.rowStarts();
        for (int row = fromRow; row < toRow; row++) {
            for (int lane = 0; lane < lanes; lane++) {
                int parity = 0;
                int first = MAX_BELIEF;
                int second = MAX_BELIEF;
                int third = MAX_BELIEF;
                int fourth = MAX_BELIEF;
                for (int edge = starts[row], at = LEAD + edge * lanes + lane;
                        edge < starts[row + 1];
                        edge++, at += lanes) {
                    byte input = (byte) (beliefs[reads[edge] + lane] - (messages[at] & resumed[lane]));
                    messages[at] = input;
                    parity ^= input;
                    int magnitude = Math.abs(input);
                    if (four) {
                        fourth = Math.min(fourth, Math.max(third, magnitude));
                        third = Math.min(third, Math.max(second, magnitude));
                    }
                    second = Math.min(second, Math.max(first, magnitude));
                    first = Math.min(first, magnitude);
                }
                int check = check(row - fromRow, lane);
                checks[check] = (byte) parity;
                checks[check + lanes] = (byte) first;
                checks[check + 2 * lanes] = (byte) second;
                checks[check + 3 * lanes] = (byte) third;
                checks[check + 4 * lanes] = (byte) fourth;
            }
        }
    }

    @Override
    void minSum(int rows, int scale, byte offset) {
        for (int i = 0; i < rows * lanes; i++) {
            int check = check(i / lanes, i % lanes);
            int first = checks[check + lanes];
            int second = checks[check + 2 * lanes];
            answer(check, ((second * scale) >> 8) - offset, ((first * scale) >> 8) - offset);
        }
    }

    @Override
    void boxPlus(int rows) {
        for (int i = 0; i < rows * lanes; i++) {
            int check = check(i / lanes, i % lanes);
            int others = boxPlus(halfSteps(check, 2), boxPlus(halfSteps(check, 3), halfSteps(check, 4)));
            answer(check, others >> 1, boxPlus(halfSteps(check, 1), others) >> 1);
        }
    }

    private int check(int rowInLayer, int lane) {
        return LEAD + rowInLayer * CHECK_VECTORS * lanes + lane;
    }

    private int halfSteps(int check, int rank) {
        return 2 * Math.min(checks[check + rank * lanes], MAX_BOXED);
    }

    private static int boxPlus(int a, int b) {
        int smaller = Math.min(a, b);
        int gap = Math.max(a, b) - smaller;
        return Math.max(0, smaller - correction(gap) + correction(Math.min(a, MAX_BOXED) + Math.min(b, MAX_BOXED)));
    }

    private static int correction(int halfSteps) {
        return Math.max(Math.max(STEEP - (halfSteps >> 1), SHALLOW - (halfSteps >> 3)), 0);
    }

    private void answer(int check, int toSmallest, int toOthers) {
        int runs = running[(check - LEAD) % lanes];
        int smallest = checks[check + lanes];
        checks[check + lanes] = (byte) ((Math.max(Math.min(toSmallest, MAX_MESSAGE), 0) + smallest) & runs);
        checks[check + 2 * lanes] = (byte) (Math.max(Math.min(toOthers, MAX_MESSAGE), 0) & runs);
    }

    @Override
    void writeLayer(int fromRow, int toRow) {
        int[] starts = layout.rowStarts();
        int[] writes = layout.writes();
        for (int row = fromRow; row < toRow; row++) {
            for (int lane = 0; lane < lanes; lane++) {
                int check = check(row - fromRow, lane);
                for (int edge = starts[row], at = LEAD + edge * lanes + lane;
                        edge < starts[row + 1];
                        edge++, at += lanes) {
                    byte input = messages[at];
                    int room = MAX_BELIEF - Math.abs(input);
                    int message = message(check, input);
                    messages[at] = (byte) (input < 0 ? Math.max(message, -room) : Math.min(message, room));
                    beliefs[writes[edge] + lane] = (byte) (input + messages[at]);
                }
            }
        }
    }

    @Override
    public void addChanges(int[] reads, int[] edges, int[] earlier) {
        for (int i = 0; i < edges.length; i++) {
            for (int lane = 0; lane < lanes; lane++) {
                int to = layout.writes()[edges[i]] + lane;
                int sum = beliefs[earlier[i] + lane] + beliefs[to] - beliefs[reads[edges[i]] + lane];
                beliefs[to] = clamp(sum, MAX_BELIEF);
                messages[LEAD + edges[i] * lanes + lane] += (byte) (beliefs[to] - sum);
            }
        }
    }

    @Override
    void restartRunningBeliefs() {
        for (int i = LEAD; i < layout.size(); i++) {
            if (running[(i - LEAD) % lanes] != 0) {
                beliefs[i] = read[i];
            }
        }
    }

    @Override
    void addMessages() {
        int[] starts = layout.rowStarts();
        int[] writes = layout.writes();
        for (int row = 0; row < layout.rows(); row++) {
            for (int lane = 0; lane < lanes; lane++) {
                for (int edge = starts[row], at = LEAD + edge * lanes + lane;
                        edge < starts[row + 1];
                        edge++, at += lanes) {
                    messages[at] = message(check(row, lane), messages[at]);
                    beliefs[writes[edge] + lane] = clamp(beliefs[writes[edge] + lane] + messages[at], MAX_BELIEF);
                }
            }
        }
    }

    private byte message(int check, byte input) {
        int magnitude = Math.max(checks[check + 2 * lanes], checks[check + lanes] - Math.abs(input));
        int negative = (input ^ checks[check]) >> 7;
        return (byte) ((magnitude ^ negative) - negative);
    }

    @Override
    public void markUnmet(int fromRow, int toRow) {
        int[] starts = layout.rowStarts();
        int[] settled = layout.settled();
        for (int row = fromRow; row < toRow; row++) {
            for (int lane = 0; lane < lanes; lane++) {
                int parity = 0;
                for (int edge = starts[row]; edge < starts[row + 1]; edge++) {
                    parity ^= beliefs[settled[edge] + lane];
                }
                marks[lane] |= (byte) parity;
            }
        }
    }

    @Override
    public void markUndecided() {
        for (int place : layout.covering()) {
            for (int lane = 0; lane < lanes; lane++) {
                marks[lane] |= (byte) (Math.abs(beliefs[place + lane]) - 1);
            }
        }
    }

    private static byte clamp(int value, byte limit) {
        return (byte) Math.max(Math.min(value, limit), -limit);
    }
}
