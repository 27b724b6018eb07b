package org.holopage.app.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.holopage.app.capacity.ClosedForms;
import org.holopage.app.capacity.Medium;
import org.holopage.app.capacity.OperatingPoint;
import org.holopage.app.capacity.ReadRate;
import org.holopage.app.capacity.ShannonLimit;
import org.holopage.app.container.BundleId;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found. Each name is a key of results.json, in snake_case, and what is null is left out.
 *
 * @param capacity of the schemes for which one can be given
 * @param bestRates for each code that is sent at several rates
 * @param limit null, like the medium, unless capacity is reported
 * @param pageViews for the first few schemes, on a channel with a page
 * @param notes on the study as a whole
 * @param candidates that {@code holopage best} tried on its way to the study
 */
public record Results(
        int format,
        String name,
        long seed,
        List<SchemeInfo> schemes,
        List<Point> points,
        List<EstimatedPoint> estimates,
        List<FloorPoint> floors,
        List<Capacity> capacity,
        List<BestRates> bestRates,
        @Nullable ShannonLimit limit,
        @Nullable Medium medium,
        @Nullable PageSketch page,
        List<PageView> pageViews,
        Environment environment,
        List<String> notes,
        List<JudgedScheme> candidates) {
    public static final int FORMAT = 1;

    /** A file may be older than a key. */
    public Results {
        estimates = Objects.requireNonNullElse(estimates, List.of());
        notes = Objects.requireNonNullElse(notes, List.of());
        candidates = Objects.requireNonNullElse(candidates, List.of());
    }

    /** The constructor of the first release. */
    public Results(
            int format,
            String name,
            long seed,
            List<SchemeInfo> schemes,
            List<Point> points,
            List<FloorPoint> floors,
            List<Capacity> capacity,
            List<BestRates> bestRates,
            @Nullable ShannonLimit limit,
            @Nullable Medium medium,
            @Nullable PageSketch page,
            List<PageView> pageViews,
            Environment environment,
            List<String> notes) {
        this(
                format,
                name,
                seed,
                schemes,
                points,
                List.of(),
                floors,
                capacity,
                bestRates,
                limit,
                medium,
                page,
                pageViews,
                environment,
                notes,
                List.of());
    }

    /** Returns these results with what a search tried and has to say. */
    public Results withSearch(List<JudgedScheme> tried, List<String> remarks) {
        return new Results(
                format,
                name,
                seed,
                schemes,
                points,
                estimates,
                floors,
                capacity,
                bestRates,
                limit,
                medium,
                page,
                pageViews,
                environment,
                Stream.concat(notes.stream(), remarks.stream()).toList(),
                tried);
    }

    /** Tells whether the points show snr_db to be the SNR of a page's worst region. On optics it is only nominal. */
    public boolean sweepsWorstRegion() {
        return page != null
                && !points.isEmpty()
                && points.stream()
                        .allMatch(point -> point.regions().stream()
                                .limit(1)
                                .map(Region::regionSnrDb)
                                .anyMatch(worst ->
                                        worst != null && worst.equals(point.at().get("snr_db"))));
    }

    /**
     * A scheme. One that could not be built has no shape.
     *
     * @param axis the key of its points that was swept
     * @param threshold of sum-product decoding at infinite length, on that axis
     * @param shannonLimit where the channel's capacity equals its rate, on that axis
     * @param noCapacity why it has none
     * @param stageSeconds the time that this run spent in each stage, summed over threads
     * @param key the name of its counts in the journal, which changes with all that they depend on
     */
    public record SchemeInfo(
            String scheme,
            String axis,
            @Nullable Double rate,
            @Nullable Integer length,
            @Nullable Integer payloadBits,
            @Nullable Double threshold,
            @Nullable Double shannonLimit,
            List<String> notes,
            @Nullable String noCapacity,
            @Nullable String failure,
            Map<String, Double> stageSeconds,
            @Nullable String key) {}

    /**
     * One scheme at one level. Intervals are 95%.
     *
     * @param at its place on each axis, the swept one first; in JSON these are keys of the point itself
     * @param meanIterations of the decoder, or of the inner one of an improved decoder
     * @param meanWork all passes over the graph, divided by those iterations: 1 unless the decoder is an improved one
     * @param worstWork the passes of the costliest frame, divided by the mean iterations; 1 where nothing iterates
     * @param failedBatches the first few that held a wrong frame, for {@code replay}
     */
    public record Point(
            String scheme,
            double rate,
            Map<String, Double> at,
            long frames,
            long frameErrors,
            long undetectedFrameErrors,
            long bits,
            long bitErrors,
            double fer,
            double ferLow,
            double ferHigh,
            double ber,
            double berLow,
            double berHigh,
            double meanIterations,
            double meanWork,
            double worstWork,
            double seconds,
            double payloadMbps,
            List<Region> regions,
            List<ClassErrors> classes,
            List<Long> failedBatches) {
        /** Returns its place on an axis that it has, such as its scheme's. */
        public double on(String axis) {
            return Objects.requireNonNull(at.get(axis), axis);
        }
    }

    /**
     * Errors among all the code bits stored in a region. See {@link RegionName}.
     *
     * @param capacity of the channel there, in bits per pixel
     * @param regionSnrDb its own SNR, on a channel that has one
     * @param berLow null only in an older file, like {@code berHigh}
     */
    public record Region(
            String name,
            double capacity,
            double rawBer,
            double ber,
            long bits,
            long bitErrors,
            long rawBitErrors,
            @Nullable Double regionSnrDb,
            @Nullable Double berLow,
            @Nullable Double berHigh,
            @Nullable Integer pageRegion,
            @Nullable Integer labelBit) {
        /** The constructor of the first release. */
        public Region(
                String name,
                double capacity,
                double rawBer,
                double ber,
                long bits,
                long bitErrors,
                long rawBitErrors,
                @Nullable Double regionSnrDb) {
            this(name, capacity, rawBer, ber, bits, bitErrors, rawBitErrors, regionSnrDb, null, null, null, null);
        }
    }

    /**
     * Errors among one class of payload bits.
     *
     * @param workShare of a class that is read on its own: that work over the mean work of decoding a frame
     */
    public record ClassErrors(
            String name,
            double ber,
            double berLow,
            double berHigh,
            long bits,
            long bitErrors,
            long frameErrors,
            @Nullable Double workShare) {}

    /**
     * The best rate against the number of pages, from one code.
     *
     * @param schemes all that send the code and have a capacity
     * @param steps by rising pages; a scheme that a higher rate outlasts has none
     */
    public record BestRates(List<String> schemes, List<RateStep> steps) {}

    /**
     * The page counts at which one rate is the highest that meets the target BER. The capacity rises in a straight line
     * between their ends.
     *
     * @param limitRate the channel's capacity at the last of them, in bits per pixel
     */
    public record RateStep(
            String scheme,
            double rate,
            long fromPages,
            long pages,
            double fromGbit,
            double gbit,
            String basis,
            double limitRate,
            double limitGbit) {}

    /** A BER that a formula or a fit gives. */
    public record Projected(double snrDb, double ber) {}

    /**
     * What a scheme stores at the target BER. A figure from a formula has no interval.
     *
     * @param curve the formula or the fit, from the measured points down to the target; empty if there is neither
     * @param regions as they are with that many pages
     * @param classes their BERs with that many pages, if they are known
     * @param limitedBy the waterfall or the floor; null for a formula or a measurement
     * @param notEstimated why the basis is {@code extrapolated}
     * @param lengthLimitGbit the most that any code as long as its frames stores; null only in an older file
     * @param byRate what the other rates store, if a formula chose this one
     * @param limitGbit the Shannon limit, if the scheme has pixels of its own
     * @param readGbps null, and {@code byReadRate} empty, unless the medium has a read time
     * @param mediumExtrapolated whether the medium's SNR with that many pages is a guess
     */
    public record Capacity(
            String scheme,
            double rate,
            double snrDb,
            long pages,
            double gbit,
            String basis,
            double fractionOfLimit,
            long bitsPerPage,
            @Nullable Double snrDbLow,
            @Nullable Double snrDbHigh,
            @Nullable Double gbitLow,
            @Nullable Double gbitHigh,
            OperatingPoint.@Nullable Fit fit,
            OperatingPoint.@Nullable FloorCheck floor,
            List<Projected> curve,
            List<RawRegion> regions,
            List<EstimatedPoint.NamedBer> classes,
            @Nullable String limitedBy,
            @Nullable String notEstimated,
            @Nullable Double lengthLimitGbit,
            List<ClosedForms.AtRate> byRate,
            @Nullable Double limitGbit,
            @Nullable Double readGbps,
            List<ReadRate> byReadRate,
            boolean mediumExtrapolated) {

        public Capacity {
            byRate = Objects.requireNonNullElse(byRate, List.of());
            byReadRate = Objects.requireNonNullElse(byReadRate, List.of());
            classes = Objects.requireNonNullElse(classes, List.of());
            regions = Objects.requireNonNullElse(regions, List.of());
        }

        /** The constructor of the first release. */
        public Capacity(
                String scheme,
                double rate,
                double snrDb,
                long pages,
                double gbit,
                String basis,
                double fractionOfLimit,
                long bitsPerPage,
                @Nullable Double snrDbLow,
                @Nullable Double snrDbHigh,
                @Nullable Double gbitLow,
                @Nullable Double gbitHigh,
                OperatingPoint.@Nullable Fit fit,
                OperatingPoint.@Nullable FloorCheck floor,
                List<Projected> curve,
                List<RawRegion> regions) {
            this(
                    scheme,
                    rate,
                    snrDb,
                    pages,
                    gbit,
                    basis,
                    fractionOfLimit,
                    bitsPerPage,
                    snrDbLow,
                    snrDbHigh,
                    gbitLow,
                    gbitHigh,
                    fit,
                    floor,
                    curve,
                    regions,
                    List.of(),
                    null,
                    null,
                    null,
                    List.of(),
                    null,
                    null,
                    List.of(),
                    false);
        }

        /** Tells whether the error floor sets it. In an older file, only such a capacity is {@code estimated}. */
        public boolean isOnFloor() {
            return limitedBy == null ? basis.equals("estimated") : limitedBy.equals("floor");
        }
    }

    /**
     * A region of a full medium.
     *
     * @param rawBer by the channel's law
     * @param ber after decoding, by a formula or an estimate; null if neither tells. If a few frames carry an estimate,
     *     its interval starts at 0
     */
    public record RawRegion(
            String name,
            double regionSnrDb,
            double rawBer,
            @Nullable Double ber,
            @Nullable Double berLow,
            @Nullable Double berHigh,
            @Nullable Integer pageRegion,
            @Nullable Integer labelBit) {
        public RawRegion(String name, double regionSnrDb, double rawBer) {
            this(name, regionSnrDb, rawBer, null, null, null, null, null);
        }
    }

    /**
     * What the run ran on.
     *
     * @param kernels "vector" or "scalar" for each that was used
     */
    public record Environment(String java, int threads, Map<String, String> kernels, List<BundleId> bundles) {}

    public List<Point> pointsOf(SchemeInfo scheme) {
        return points.stream()
                .filter(point -> point.scheme().equals(scheme.scheme()))
                .toList();
    }

    public List<EstimatedPoint> estimatesOf(SchemeInfo scheme) {
        return estimates.stream()
                .filter(point -> point.scheme().equals(scheme.scheme()))
                .toList();
    }
}
