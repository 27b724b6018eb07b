package org.holopage.ensembles.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holopage.api.code.Ensemble;

/** Writes an ensemble as the {@code code} of a study. */
final class EnsembleYaml {
    private static final int DECIMALS = 6;
    /** A smaller fraction of the edges is less than one column of a practical code. */
    private static final double SMALLEST = 5e-5;

    private EnsembleYaml() {}

    /** Returns the ensemble that a study gets from the printed fractions. */
    static Ensemble rounded(Ensemble ensemble) {
        return new Ensemble(
                ensemble.groups().stream()
                        .map(group -> new Ensemble.Group(group.share(), rounded(group.lambda())))
                        .toList(),
                rounded(ensemble.rho()));
    }

    static Map<String, Object> code(EnsembleFamily family, Ensemble ensemble, double rate, int length) {
        Map<String, Object> code = new LinkedHashMap<>();
        code.put("type", family.type());
        if (family == EnsembleFamily.SEMIREGULAR) {
            code.put("degrees", SemiregularSearch.degrees(ensemble));
            code.put("rate", rate);
        } else {
            List<Map<Integer, String>> lambdas = ensemble.groups().stream()
                    .map(group -> printed(group.lambda()))
                    .toList();
            code.put("lambda", lambdas.size() == 1 ? lambdas.get(0) : lambdas);
            code.put("rho", printed(ensemble.rho()));
        }
        code.put("length", length);
        return code;
    }

    private static SortedMap<Integer, Double> rounded(SortedMap<Integer, Double> fractions) {
        SortedMap<Integer, Double> kept = new TreeMap<>(fractions);
        kept.values().removeIf(fraction -> fraction < SMALLEST);
        kept.replaceAll((degree, fraction) -> decimal(fraction).doubleValue());
        double rest =
                1 - kept.values().stream().mapToDouble(fraction -> fraction).sum();
        kept.merge(
                Collections.max(kept.entrySet(), Map.Entry.comparingByValue()).getKey(), rest, Double::sum);
        return kept;
    }

    private static Map<Integer, String> printed(SortedMap<Integer, Double> fractions) {
        Map<Integer, String> texts = new TreeMap<>();
        fractions.forEach(
                (degree, fraction) -> texts.put(degree, decimal(fraction).toPlainString()));
        return texts;
    }

    private static BigDecimal decimal(double fraction) {
        return BigDecimal.valueOf(fraction)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }
}
