package org.holopage.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A matrix, and the points at which it is decoded on uniform Gaussian noise, all as Eb/N0 in dB.
 *
 * @param clean where errors are rare, which is where a simulator spends its time
 * @param waterfall where the peer's FER is near 1e-2
 */
record Workload(String name, String file, int n, int k, double clean, Map<Rule, Double> waterfall) {
    static final int ITERATIONS = 20;
    static final double CURVE_STEP_DB = 0.1;

    static final Workload PAGE = new Workload(
            "page", "page_10240.alist", 10240, 8704, 4.0, Map.of(Rule.MIN_SUM, 3.68, Rule.SUM_PRODUCT, 3.59));
    static final List<Workload> ALL = List.of(
            new Workload(
                    "ira",
                    "PureIRA_R_9_10_N16k_H.alist",
                    16640,
                    14976,
                    4.4,
                    Map.of(Rule.MIN_SUM, 4.0, Rule.SUM_PRODUCT, 3.95)),
            new Workload(
                    "mackay",
                    "MACKAY_4000_8000.alist",
                    8000,
                    4000,
                    2.2,
                    Map.of(Rule.MIN_SUM, 1.73, Rule.SUM_PRODUCT, 1.5)),
            PAGE);

    /** Further matrices, from AFF3CT's configuration files. */
    static final List<Workload> OTHERS = List.of(
            new Workload("wifi", "WIFI_540_648.alist", 648, 540, 4.8, Map.of()),
            new Workload("mackay-1008", "MACKAY_504_1008.alist", 1008, 504, 3.0, Map.of()),
            new Workload("ethernet", "10GBPS-ETHERNET_1723_2048.alist", 2048, 1723, 4.3, Map.of()),
            new Workload("dvb-1/2", "DVB-S2_64800x32400.alist", 64800, 32400, 2.2, Map.of()),
            new Workload("dvb-9/10", "DVB-S2_64800x6480.alist", 64800, 58320, 4.4, Map.of()));

    /** A check rule, and its name in each simulator. */
    enum Rule {
        MIN_SUM("min-sum", "-p 16 --qnt-implem FAST --dec-implem NMS --dec-norm 0.75"),
        SUM_PRODUCT("sum-product", "-p 32 --dec-implem SPA");

        final String part;
        final String aff3ctFlags;

        Rule(String part, String aff3ctFlags) {
            this.part = part;
            this.aff3ctFlags = aff3ctFlags;
        }

        /** Returns AFF3CT's layered decoders that have this rule. */
        List<String> aff3ctDecoders() {
            return this == MIN_SUM
                    ? List.of("BP_HORIZONTAL_LAYERED", "BP_HORIZONTAL_LAYERED_LEGACY")
                    : List.of("BP_HORIZONTAL_LAYERED");
        }
    }

    /** Returns the six points of a job with min-sum. The last lies some steps past the peer's FER of 1e-2. */
    List<Double> curve(int further) {
        return IntStream.rangeClosed(further - 5, further)
                .mapToObj(step ->
                        Math.round(100 * (waterfall.getOrDefault(Rule.MIN_SUM, Double.NaN) + step * CURVE_STEP_DB))
                                / 100.0)
                .toList();
    }

    /** Returns the scheme as a study gives it. */
    Map<String, Object> scheme(Path matrices, Rule rule) {
        return Map.of(
                "type", "ldpc",
                "code", Map.of("type", "file", "path", matrices.resolve(file).toString()),
                "decoder", Map.of("type", rule.part, "iterations", ITERATIONS));
    }
}
