package org.holopage.reedsolomon;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.search.Family;
import org.holopage.api.search.Judge;
import org.holopage.api.search.Proposal;
import org.holopage.api.search.Requirements;
import org.holopage.api.search.Score;
import org.holopage.reedsolomon.codec.GaloisField;
import org.osgi.service.component.annotations.Component;

/** Enters Reed-Solomon codes in the search for the best scheme, and offers BCH codes against the floors of others. */
@Component(service = Family.class)
public final class ReedSolomonFamily implements Family {
    /** The LLRs in nats under which pixels are flagged. Flags gain about 1%, and 0.5 comes within a tenth of that. */
    private static final List<Double> FLAGS = List.of(0.0, 0.5);

    private static final List<Integer> OUTER_ERRORS = List.of(2, 4, 6, 8, 12, 16, 24, 32, 48, 64);

    /** The parts of a word that are parity, tried where no formula tells the best. */
    private static final List<Double> REDUNDANCIES = List.of(0.1, 0.16, 0.22, 0.28, 0.36);

    @Override
    public String name() {
        return "Reed-Solomon";
    }

    @Override
    public boolean isBaseline() {
        return true;
    }

    @Override
    public void search(Requirements requirements, Judge judge) {
        int n = IntStream.rangeClosed(GaloisField.MIN_BITS, ReedSolomonParameters.MAX_SYMBOL_BITS)
                .map(bits -> Math.min((1 << bits) - 1, requirements.length() / bits))
                .max()
                .orElseThrow();
        if (requirements.channel().independentPixels()) {
            byFormula(n, requirements, judge);
        } else {
            byShortRuns(n, judge);
        }
    }

    private static void byFormula(int n, Requirements requirements, Judge judge) {
        int regions = requirements.channel().shares().size();
        judge.check(FLAGS.stream()
                .flatMap(flag -> Stream.of(
                                single(n, "best", flag),
                                proposal("RS(" + n + ",k) for each region", "reed-solomon-regions", n, "best", flag))
                        .limit(regions > 1 && regions <= 24 ? 2 : 1))
                .toList());
    }

    private static void byShortRuns(int n, Judge judge) {
        List<Integer> payloads = REDUNDANCIES.stream()
                .map(part -> n - 2 * (int) Math.ceil(part * n / 2))
                .toList();
        List<Score> scores =
                judge.screen(payloads.stream().map(k -> single(n, k, 0)).toList());
        int k = payloads.get(scores.indexOf(Collections.max(scores, Comparator.comparingDouble(Score::gbit))));
        judge.check(FLAGS.stream().map(flag -> single(n, k, flag)).toList());
    }

    private static Proposal single(int n, Object k, double flag) {
        return proposal("RS(" + n + "," + (k instanceof Integer ? k : "k") + ")", "reed-solomon", n, k, flag);
    }

    private static Proposal proposal(String name, String type, int n, Object k, double flag) {
        return Proposal.of(
                name + (flag > 0 ? ", flags under " + flag : ""),
                Map.of("type", type, "n", n, "k", k, "erase_below", flag));
    }

    @Override
    public List<Proposal> outerCodes(int bits) {
        return OUTER_ERRORS.stream()
                .filter(t -> 4 * t * GaloisField.bitsFor(bits) < bits)
                .map(t -> Proposal.of("BCH t=" + t, Map.of("type", "bch", "n", bits, "t", t)))
                .toList();
    }
}
