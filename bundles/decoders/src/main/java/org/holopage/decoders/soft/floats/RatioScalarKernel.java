package org.holopage.decoders.soft.floats;

import org.holopage.api.data.SoftWord;
import org.holopage.decoders.soft.BeliefLayout;

/** The scalar twin of {@link RatioVectorKernel}: the same operations in the same order, so the same bits. */
final class RatioScalarKernel extends RatioKernel {
    private final int lanes;

    RatioScalarKernel(BeliefLayout layout) {
        super(layout);
        lanes = layout.lanes();
    }

    @Override
    public void enter(SoftWord word) {
        float[] values = word.floats();
        for (int i = 0; i < word.length(); i++) {
            float exponent = -Math.max(Math.min(values[i], MAX_READ), -MAX_READ);
            float rounded = exponent * (1 / LN2) + ROUNDER;
            float x = exponent - (rounded - ROUNDER) * LN2;
            float power = ((((x * EXP4 + EXP3) * x + EXP2) * x + EXP1) * x + 1) * x + 1;
            values[i] = Float.intBitsToFloat(Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << 23));
        }
    }

    @Override
    public void leave(SoftWord word) {
        float[] values = word.floats();
        for (int i = 0; i < word.length(); i++) {
            int bits = Float.floatToRawIntBits(values[i]);
            int exponent = (bits - SQRT_HALF_BITS) >> 23;
            float mantissa = Float.intBitsToFloat(bits - (exponent << 23));
            float s = (mantissa - 1) / (mantissa + 1);
            float square = s * s;
            values[i] = (float) exponent * -LN2 - (((square * (2f / 7) + 2f / 5) * square + 2f / 3) * square + 2) * s;
        }
    }

    @Override
    void readLayer(int[] reads, int fromRow, int toRow) {
        int[] starts = layout.rowStarts();
        int first = starts[fromRow] * lanes;
        for (int row = fromRow; row < toRow; row++) {
            for (int lane = 0; lane < lanes; lane++) {
                float product = running[lane] != 0 ? SUREST : 0;
                for (int edge = starts[row], at = LEAD + edge * lanes + lane;
                        edge < starts[row + 1];
                        edge++, at += lanes) {
                    float input = beliefs[reads[edge] + lane] * (resumed[lane] != 0 ? messages[at] : 1);
                    if (inputs.length > 0) {
                        inputs[at - first] = input;
                    }
                    messages[at] = (1 - input + LEAST) / (1 + input);
                    product *= messages[at];
                }
                products[(row - fromRow) * lanes + lane] = product;
            }
        }
    }

    @Override
    void writeLayer(int fromRow, int toRow) {
        int[] starts = layout.rowStarts();
        int first = starts[fromRow] * lanes;
        for (int row = fromRow; row < toRow; row++) {
            for (int lane = 0; lane < lanes; lane++) {
                float product = products[(row - fromRow) * lanes + lane];
                for (int edge = starts[row], at = LEAD + edge * lanes + lane;
                        edge < starts[row + 1];
                        edge++, at += lanes) {
                    float belief = clamp(inputs[at - first] * ((messages[at] - product) / (messages[at] + product)));
                    messages[at] = inputs[at - first] / belief;
                    beliefs[layout.writes()[edge] + lane] = belief;
                }
            }
        }
    }

    @Override
    public void addChanges(int[] reads, int[] edges, int[] earlier) {
        for (int i = 0; i < edges.length; i++) {
            for (int lane = 0; lane < lanes; lane++) {
                int at = LEAD + edges[i] * lanes + lane;
                int to = layout.writes()[edges[i]] + lane;
                float other = beliefs[earlier[i] + lane];
                float change = beliefs[to] / beliefs[reads[edges[i]] + lane];
                beliefs[to] = clamp(other * change);
                messages[at] = messages[at] * change * (other / beliefs[to]);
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
    void multiplyMessages() {
        int[] starts = layout.rowStarts();
        for (int row = 0; row < layout.rows(); row++) {
            for (int lane = 0; lane < lanes; lane++) {
                float product = products[row * lanes + lane];
                for (int edge = starts[row], at = LEAD + edge * lanes + lane;
                        edge < starts[row + 1];
                        edge++, at += lanes) {
                    messages[at] = (messages[at] + product) / (messages[at] - product);
                    int to = layout.writes()[edge] + lane;
                    beliefs[to] = clamp(beliefs[to] / messages[at]);
                }
            }
        }
    }

    @Override
    public void markUnmet(int fromRow, int toRow) {
        int[] starts = layout.rowStarts();
        for (int row = fromRow; row < toRow; row++) {
            for (int lane = 0; lane < lanes; lane++) {
                int parity = 0;
                for (int edge = starts[row]; edge < starts[row + 1]; edge++) {
                    parity ^= ONE_BITS - Float.floatToRawIntBits(beliefs[layout.settled()[edge] + lane]);
                }
                marks[lane] |= parity;
            }
        }
    }

    @Override
    public void markUndecided() {
        for (int place : layout.covering()) {
            for (int lane = 0; lane < lanes; lane++) {
                marks[lane] |= beliefs[place + lane] == 1 ? -1 : 0;
            }
        }
    }

    private static float clamp(float belief) {
        return Math.max(Math.min(belief, MAX_BELIEF), 1 / MAX_BELIEF);
    }
}
