package org.holopage.vhm.optics;

/** All that lies between the modulator and the camera's output. Immutable. */
final class Optics {
    final int width;
    final int height;
    final Blur blur;
    final float[][] amplitudes;
    final int[] deadPixels;

    /** What a pixel sends, by its own bit and then those of the two neighbouring pages. */
    final float[] fields = new float[8];

    private final double corner;
    private final double dark;
    private final double detectorShare;

    /**
     * Puts optics together.
     *
     * @param contrast the field of a lit pixel over that of a dark one
     * @param crosstalk the intensity that the two neighbouring pages together leak in, over the page's own
     */
    Optics(Blur blur, Beam beam, double contrast, double crosstalk, double detectorShare) {
        this.blur = blur;
        this.detectorShare = detectorShare;
        width = beam.width();
        height = beam.height();
        amplitudes = beam.amplitudes();
        deadPixels = beam.deadPixels();
        corner = Math.sqrt(beam.corner());
        dark = 1 / contrast;
        double[] levels = {dark, 1};
        // The neighbours lie on either side of a null of the Bragg curve, so they leak with opposite signs.
        for (int bits = 0; bits < fields.length; bits++) {
            double leak = Math.sqrt(crosstalk / 2) * (levels[bits >> 1 & 1] - levels[bits >> 2]);
            fields[bits] = (float) (levels[bits & 1] + leak);
        }
    }

    /** Returns the noise that would give the darkest corner an SNR, with no blur, misalignment or crosstalk. */
    CameraNoise noiseAt(double snrDb) {
        return CameraNoise.at(snrDb, corner, corner * dark, detectorShare);
    }
}
