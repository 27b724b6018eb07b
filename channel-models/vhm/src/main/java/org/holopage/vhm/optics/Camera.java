package org.holopage.vhm.optics;

import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.memoryless.gaussian.GaussianChannel;

/**
 * Takes pictures of pages: I = ⟨|E + n|²⟩ + d, the mean over a detector pixel. The field E is real and the scatter n is
 * constant over the pixel, so I = ⟨E²⟩ + 2·⟨E⟩·Re(n) + |n|² + d. For one thread.
 */
final class Camera {
    /** The LLR of a 0 at this Es/N0 is 2 + 2·z, which makes the Gaussian channel a fast source of normal z. */
    private static final double UNIT_VARIANCE_DB = -10 * StrictMath.log10(2);

    private final Optics optics;
    private final Blur.Pass blur;
    private final float[][] page;
    private final Bits before;
    private final Bits after;
    private final Link normals = GaussianChannel.uniform().open(UNIT_VARIANCE_DB);
    private final Bits zeros;
    private final RegionMap oneRegion;
    private final SoftWord drawn;

    Camera(Optics optics) {
        this.optics = optics;
        blur = optics.blur.open();
        page = new float[optics.height][optics.width];
        before = new Bits(optics.width * optics.height);
        after = new Bits(before.length());
        zeros = new Bits(optics.width);
        oneRegion = new RegionMap(optics.width, 1, pixel -> 0);
        drawn = new SoftWord(optics.width, Precision.FLOAT);
    }

    /** Fills in the intensity of each pixel. */
    void capture(Bits written, CameraNoise noise, RandomStream random, float[] image) {
        normals.restart(random);
        modulate(written, random);
        float lit = (float) written.weight() / written.length();
        float pageMean = lit * optics.fields[1] + (1 - lit) * optics.fields[0];
        float[] mean = new float[optics.width];
        float[] intensity = new float[optics.width];
        for (int y = 0; y < optics.height; y++) {
            blur.row(page, pageMean, y, mean, intensity);
            illuminate(optics.amplitudes[y], mean, intensity);
            addInPhase(draw(noise.optical()), mean, intensity);
            addSquares(draw(noise.optical()), intensity);
            add(draw(noise.detector()), intensity);
            System.arraycopy(intensity, 0, image, y * optics.width, optics.width);
        }
        for (int pixel : optics.deadPixels) {
            image[pixel] = 0;
        }
    }

    private void modulate(Bits written, RandomStream random) {
        before.randomise(random);
        after.randomise(random);
        float[] fields = optics.fields;
        for (int y = 0; y < optics.height; y++) {
            float[] row = page[y];
            for (int from = 0; from < row.length; from += 64) {
                int count = Math.min(64, row.length - from);
                long own = written.read(y * row.length + from, count);
                long first = before.read(y * row.length + from, count);
                long second = after.read(y * row.length + from, count);
                for (int i = 0; i < count; i++) {
                    row[from + i] = fields[(int) ((own >>> i & 1) | (first >>> i & 1) << 1 | (second >>> i & 1) << 2)];
                }
            }
        }
    }

    /** Returns a row of normal samples, which the next call overwrites. */
    private float[] draw(double deviation) {
        normals.transmit(zeros, oneRegion, drawn);
        float[] samples = drawn.floats();
        float scale = (float) deviation / 2;
        for (int x = 0; x < samples.length; x++) {
            samples[x] = (samples[x] - 2) * scale;
        }
        return samples;
    }

    private static void illuminate(float[] beam, float[] mean, float[] meanSquare) {
        for (int x = 0; x < beam.length; x++) {
            mean[x] *= beam[x];
            meanSquare[x] *= beam[x] * beam[x];
        }
    }

    private static void addInPhase(float[] scatter, float[] mean, float[] intensity) {
        for (int x = 0; x < intensity.length; x++) {
            intensity[x] += scatter[x] * (2 * mean[x] + scatter[x]);
        }
    }

    private static void addSquares(float[] scatter, float[] intensity) {
        for (int x = 0; x < intensity.length; x++) {
            intensity[x] += scatter[x] * scatter[x];
        }
    }

    private static void add(float[] noise, float[] intensity) {
        for (int x = 0; x < intensity.length; x++) {
            intensity[x] += noise[x];
        }
    }
}
