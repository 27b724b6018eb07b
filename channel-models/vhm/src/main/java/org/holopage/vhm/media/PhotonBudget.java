package org.holopage.vhm.media;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import org.holopage.api.medium.RecordingMedium;

/**
 * The SNR that a medium's dynamic range, a laser and a camera allow. With M pages, each diffracts (M/# / M)² of the
 * light: Mok, Burr and Psaltis, "System Metric for Holographic Memory Systems". In electrons, of N pixels half lit:
 *
 * <pre>
 * E = quantum efficiency · power · exposure · wavelength / hc
 * S = E · (M/# / M)² / (N/2)       signal in a lit pixel
 * B = E · scatter / N              coherent scatter in any pixel
 * σ0² = B² + B + read noise²,  σ1² = σ0² + 2SB + S
 * snr_db = 10·log10(q²/2),  q = S / (σ1 + σ0)
 * </pre>
 *
 * @param readNoise in electrons
 * @param scatter the part of the light that is scattered onto the camera
 */
record PhotonBudget(
        double mNumber,
        double watts,
        double seconds,
        double metres,
        double quantumEfficiency,
        double readNoise,
        double scatter,
        int pixels)
        implements RecordingMedium {
    /** Planck's constant times the speed of light, in J·m. */
    private static final double HC = 6.62607015e-34 * 299_792_458;

    @Override
    public double snrDb(double pages) {
        double electrons = quantumEfficiency * watts * seconds * metres / HC;
        // A hologram cannot diffract more than all of the light.
        double amplitude = Math.min(1, mNumber / pages);
        double signal = electrons * amplitude * amplitude / (pixels / 2.0);
        double background = electrons * scatter / pixels;
        double darkVariance = background * background + background + readNoise * readNoise;
        double litVariance = darkVariance + 2 * signal * background + signal;
        double q = signal / (Math.sqrt(litVariance) + Math.sqrt(darkVariance));
        return 10 * StrictMath.log10(q * q / 2);
    }

    @Override
    public String description() {
        return "Its M/# is " + brief(mNumber) + " and its scatter " + brief(scatter) + ". It is read with "
                + brief(1e3 * watts) + " mW at " + brief(1e9 * metres) + " nm for " + brief(1e3 * seconds)
                + " ms, by a camera with a quantum efficiency of " + brief(quantumEfficiency) + " and a read noise of "
                + brief(readNoise) + " electrons.";
    }

    private static String brief(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return value >= 1 ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
    }

    @Override
    public OptionalDouble readSeconds() {
        return OptionalDouble.of(seconds);
    }

    @Override
    public RecordingMedium readIn(double other) {
        return new PhotonBudget(mNumber, watts, other, metres, quantumEfficiency, readNoise, scatter, pixels);
    }
}
