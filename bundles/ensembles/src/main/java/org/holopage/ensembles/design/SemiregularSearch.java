package org.holopage.ensembles.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.channel.Axis;
import org.holopage.api.code.Ensemble;

/**
 * Chooses one degree for each region. Where the choices are few it tries them all. Otherwise it tries every change to
 * two regions at once, until none helps.
 */
final class SemiregularSearch {
    private static final int FEW_CHOICES = 3000;
    private static final int FEW_ERASURE_CHOICES = 100_000;
    /** With more regions than this, only neighbours are changed together. */
    private static final int FEW_REGIONS = 6;
    /** So many ensembles challenge the best at once. It is fixed, so that the threads do not change the result. */
    private static final int CHUNK = 24;

    private final DesignTarget target;
    private final int regions;
    private final Set<List<Integer>> tried = new HashSet<>();

    SemiregularSearch(DesignTarget target) {
        this.target = target;
        regions = target.groupShares().size();
    }

    Candidate run() {
        Candidate best = IntStream.rangeClosed(target.minDegree(), Math.min(target.maxDegree(), 4))
                .mapToObj(degree -> target.judge(ensemble(Collections.nCopies(regions, degree))))
                .flatMap(Optional::stream)
                .min(target.bestFirst())
                .orElseThrow(target::unmet);
        double choices = Math.pow(target.maxDegree() - target.minDegree() + 1, regions);
        if (choices <= (target.channels().axis() == Axis.ERASURE ? FEW_ERASURE_CHOICES : FEW_CHOICES)) {
            return vary(best, IntStream.range(0, regions).boxed().toList());
        }
        int before;
        do {
            before = tried.size();
            for (int first = 0; first < regions; first++) {
                int last = regions <= FEW_REGIONS ? regions - 1 : Math.min(first + 1, regions - 1);
                for (int second = first + 1; second <= last; second++) {
                    best = vary(best, List.of(first, second));
                }
            }
        } while (tried.size() > before);
        return best;
    }

    static List<Integer> degrees(Ensemble ensemble) {
        return ensemble.groups().stream()
                .map(group -> group.lambda().firstKey())
                .toList();
    }

    private Candidate vary(Candidate start, List<Integer> varied) {
        List<List<Integer>> choices = List.of(degrees(start.ensemble()));
        for (int region : varied) {
            choices = choices.stream()
                    .flatMap(degrees -> changes(degrees, region))
                    .toList();
        }
        List<List<Integer>> fresh = new ArrayList<>(choices);
        fresh.removeIf(tried::contains);
        tried.addAll(fresh);
        Candidate best = start;
        for (int from = 0; from < fresh.size(); from += CHUNK) {
            Candidate rival = best;
            best = fresh.subList(from, Math.min(from + CHUNK, fresh.size())).parallelStream()
                    .map(degrees -> target.challenge(ensemble(degrees), rival))
                    .flatMap(Optional::stream)
                    .min(target.bestFirst())
                    .orElse(rival);
            if (target.bestFirst().compare(best, rival) < 0) {
                target.report("Degrees " + degrees(best.ensemble()), best);
            }
        }
        return best;
    }

    private Stream<List<Integer>> changes(List<Integer> degrees, int region) {
        return IntStream.rangeClosed(target.minDegree(), target.maxDegree()).mapToObj(degree -> {
            List<Integer> changed = new ArrayList<>(degrees);
            changed.set(region, degree);
            return changed;
        });
    }

    private Ensemble ensemble(List<Integer> degrees) {
        return target.ensemble(IntStream.range(0, regions)
                .mapToObj(region ->
                        DesignTarget.group(target.groupShares().get(region), Map.of(degrees.get(region), 1.0)))
                .toList());
    }
}
