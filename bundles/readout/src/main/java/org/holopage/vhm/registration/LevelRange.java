package org.holopage.vhm.registration;

import java.util.Arrays;
import org.holopage.vhm.registration.Capture.Box;

/** The levels that a page can have. Hot pixels and undiffracted light may lie far outside, and would outweigh it. */
record LevelRange(float low, float high) {
    private static final int SAMPLES_EACH_WAY = 90;
    private static final double TAIL = 0.02;

    /** The range reaches this far past the tails, in units of the span between them. */
    private static final float ROOM = 0.75f;

    static LevelRange of(Capture capture, Box box) {
        float[] samples = new float[SAMPLES_EACH_WAY * SAMPLES_EACH_WAY];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = capture.at(
                    box.left() + i % SAMPLES_EACH_WAY * box.width() / SAMPLES_EACH_WAY,
                    box.top() + (int) ((long) i * box.height() / samples.length));
        }
        Arrays.sort(samples);
        float dark = samples[(int) (TAIL * samples.length)];
        float lit = samples[(int) ((1 - TAIL) * samples.length)];
        return new LevelRange(dark - ROOM * (lit - dark), lit + ROOM * (lit - dark));
    }

    boolean isEmpty() {
        return !(high - low > 0 && Float.isFinite(high - low));
    }

    /** Returns a level on a scale from 0 to 1, and cuts it off there. */
    float scale(float level) {
        return level <= low ? 0 : level >= high ? 1 : (level - low) / (high - low);
    }
}
