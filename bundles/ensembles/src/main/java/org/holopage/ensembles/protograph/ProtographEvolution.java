package org.holopage.ensembles.protograph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.RegionLaw;
import org.holopage.ensembles.evolution.ParallelChannels;
import org.holopage.ensembles.evolution.Residual;
import org.holopage.ensembles.solve.Bisection;

/**
 * Sum-product decoding on an infinite lifting of a protograph: Thorpe, "Low-Density Parity-Check (LDPC) Codes
 * Constructed from Protographs", Section III. For one thread.
 */
public final class ProtographEvolution<M> {
    /** Decoding has succeeded when the beliefs' mean Bhattacharyya parameter, which bounds the BER, is under this. */
    private static final double GOAL = 1e-7;

    private static final double DB_RESOLUTION = 2e-3;
    private static final double RELATIVE_RESOLUTION = 5e-5;
    private static final double FIRST_STRIDE_DB = 0.01;

    /** How far from its threshold a code's iterations are counted, to tell what whole densities would cost. */
    private static final double COUNTING_DB = 0.005;

    /** Iterations times edge types that one level may take, with a number for each message. About two seconds. */
    private static final long SCALAR_WORK = 10_000_000;

    private static final double NEGLIGIBLE_ERROR = 1e-12;

    private final Protograph base;
    private final ParallelChannels channels;
    private final DoubleFunction<MessageModel<M>> modelAt;
    private final long mostIterations;

    /** Less progress than this in an iteration is a fixed point. */
    private final double stalled;

    private final OptionalDouble guess;

    /** Where decoding last failed. Any better level passes those messages, so it may start from them. */
    private List<M> stuck = List.of();

    private long iterations;

    private ProtographEvolution(
            Protograph base,
            ParallelChannels channels,
            DoubleFunction<MessageModel<M>> modelAt,
            long mostIterations,
            OptionalDouble guess) {
        this.base = base;
        this.channels = channels;
        this.modelAt = modelAt;
        this.mostIterations = Math.max(1000, mostIterations);
        this.guess = guess;
        stalled = channels.axis() == Axis.ERASURE ? 1e-9 : 1e-6;
    }

    /**
     * Follows one number for each edge: exact on erasure channels, and the reciprocal channel approximation on others.
     */
    public static ProtographEvolution<?> scalar(Protograph base, ParallelChannels channels) {
        return new ProtographEvolution<>(
                base,
                channels,
                level -> channels.axis() == Axis.ERASURE
                        ? new ErasureModel(channels.laws(level))
                        : new ReciprocalModel(channels.laws(level)),
                SCALAR_WORK / base.edges().size(),
                OptionalDouble.empty());
    }

    /**
     * Returns the evolution of whole densities, unless it is needless or would take too long.
     *
     * @param threshold this evolution's own
     * @param work the iterations times edge types that a level near the threshold may take. Each takes 25 µs
     */
    public Optional<ProtographEvolution<?>> withDensities(double threshold, long work) {
        stuck = List.of();
        long affordable = work / base.edges().size();
        if (channels.axis() == Axis.ERASURE
                || !converges(channels.improved(threshold, COUNTING_DB))
                || iterations > affordable) {
            return Optional.empty();
        }
        return Optional.of(new ProtographEvolution<>(
                base,
                channels,
                level -> new DensityModel(channels.densities(level)),
                4 * iterations,
                OptionalDouble.of(threshold)));
    }

    /** Returns the worst level at which the errors die out, to 0.002 dB or 5 parts in 100,000. */
    public OptionalDouble threshold() {
        stuck = List.of();
        if (guess.isEmpty()) {
            return converges(channels.cleanest())
                    ? OptionalDouble.of(bisect(channels.cleanest(), channels.noisiest()))
                    : OptionalDouble.empty();
        }
        double near = guess.getAsDouble();
        boolean passes = converges(near);
        for (double stride = FIRST_STRIDE_DB; stride < 100; stride *= 2) {
            double next = channels.improved(near, passes ? -stride : stride);
            if (converges(next) != passes) {
                return OptionalDouble.of(passes ? bisect(near, next) : bisect(next, near));
            }
            near = next;
        }
        return OptionalDouble.empty();
    }

    private double bisect(double converging, double failing) {
        return Bisection.lastPassing(this::converges, converging, failing, good -> switch (channels.axis()) {
            case SNR_DB -> DB_RESOLUTION;
            case CROSSOVER -> 5 * RELATIVE_RESOLUTION * good;
            case ERASURE -> RELATIVE_RESOLUTION * good;
        });
    }

    private boolean converges(double level) {
        EdgeMessages<M> messages = new EdgeMessages<>(base, modelAt.apply(level), stuck);
        double before = Double.POSITIVE_INFINITY;
        for (iterations = 0; iterations < mostIterations; iterations++) {
            double now = messages.iterate();
            if (now <= GOAL) {
                return true;
            }
            if (now > before * (1 - stalled)) {
                break;
            }
            before = now;
        }
        stuck = messages.fromChecks();
        return false;
    }

    /** Returns what is left before the first iteration and after each. The list ends early below 1e-12. */
    public List<Residual> residuals(double level, int count) {
        EdgeMessages<M> messages = new EdgeMessages<>(base, modelAt.apply(level), List.of());
        List<Residual> residuals = new ArrayList<>(List.of(new Residual(
                channels.laws(level).stream().map(RegionLaw::rawBer).toList(),
                messages.residual().punctured())));
        while (residuals.size() <= count && residuals.get(residuals.size() - 1).worst() > NEGLIGIBLE_ERROR) {
            messages.iterate();
            residuals.add(messages.residual());
        }
        return residuals;
    }
}
