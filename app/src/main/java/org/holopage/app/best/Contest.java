package org.holopage.app.best;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.search.Family;
import org.holopage.api.search.Judge;
import org.holopage.api.search.Proposal;
import org.holopage.api.search.Score;
import org.holopage.app.capacity.Medium;
import org.holopage.app.container.Container;
import org.holopage.app.messages.Failures;
import org.holopage.app.messages.FatalException;
import org.holopage.app.messages.HaltedException;
import org.holopage.app.messages.Numbers;
import org.holopage.app.results.JudgedScheme;
import org.holopage.app.simulate.engine.EngineOptions;
import org.holopage.app.simulate.engine.Progress;
import org.holopage.app.simulate.journal.Journal;
import org.holopage.app.study.Study;

/** Lets each family put its schemes forward, and finds the best. Use it once. */
public final class Contest {
    /** Before any is known, a waterfall's top is expected this far above the Shannon limit. */
    private static final double USUAL_GAP_DB = 0.5;

    /** A scheme further than this behind the leader is no finalist. */
    private static final double CLOSE = 0.01;

    private final Study study;
    private final SearchSetup setup;
    private final Medium medium;
    private final Comparator<Standing> bestFirst;

    /** By the scheme's recipe, in the order in which they were proposed. */
    private final Map<String, Standing> standings = new LinkedHashMap<>();

    /** For each proposal that was checked, the Gbit of its best form. */
    private final Map<String, Double> checked = new HashMap<>();

    private final List<String> notes = new ArrayList<>();

    /**
     * What a search found.
     *
     * @param study its first scheme is the winner, and its second the best of the conventional ones
     * @param candidates all that were judged, the best first
     */
    public record Outcome(Study study, List<JudgedScheme> candidates, List<String> notes) {}

    /** @throws InputException if the study or the options are at fault */
    public Contest(Container container, Study study, SearchOptions options) {
        this.study = study;
        setup = new SearchSetup(container, study, options);
        medium = setup.medium();
        bestFirst = Comparator.comparingDouble(standing -> -standing.gbit(medium));
    }

    /**
     * Runs the search. It takes from the journal all that an earlier one has simulated.
     *
     * @throws HaltedException if it is halted
     */
    public Outcome run(Journal journal, EngineOptions options, Progress progress) {
        SideBySide examiners = new SideBySide(setup, journal, options, progress);
        for (Family family : setup.families()) {
            attempt("The family " + family.name() + " failed: ", notes::add, () -> {
                family.search(setup.requirements(), new FamilyJudge(family, examiners));
                return family;
            });
        }
        List<Standing> finalists = finalists();
        List<Standing> confirmed = examiners.map(
                "Confirming the best",
                finalists,
                (examiner, finalist) ->
                        finalist.waterfall().isEmpty() ? finalist : told(examiner.confirm(finalist), examiners));
        confirmed.forEach(this::record);
        Optional<Standing> baseline =
                eligible().filter(standing -> standing.family().isBaseline()).findFirst();
        return new Outcome(
                BestStudy.of(study, setup, Collections.min(confirmed, bestFirst), baseline),
                standings.values().stream()
                        .sorted(bestFirst)
                        .map(standing -> standing.describe(medium))
                        .toList(),
                List.copyOf(notes));
    }

    private Stream<Standing> eligible() {
        return standings.values().stream()
                .filter(standing -> standing.stage() != Standing.Stage.SCREENED)
                .sorted(bestFirst);
    }

    private List<Standing> finalists() {
        Standing leader = eligible()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no scheme of at most " + setup.requirements().length()
                                + " bits was found that reaches the target. Allow a longer --length. "
                                + String.join(" ", notes)));
        return eligible()
                .filter(standing -> standing.gbit(medium) >= (1 - CLOSE) * leader.gbit(medium))
                .limit(Math.max(1, Math.round(2 * Math.sqrt(setup.requirements().effort()))))
                .toList();
    }

    private void record(Standing standing) {
        standings.put(standing.proposal().scheme().show(), standing);
    }

    private Standing told(Standing standing, SideBySide examiners) {
        JudgedScheme judged = standing.describe(medium);
        examiners.tell(judged.scheme() + ": " + Numbers.fixed(judged.gbit(), 3) + " Gbit, " + judged.stage()
                + (judged.floorBer() == null ? "" : ", with a floor of BER " + Numbers.rate(judged.floorBer())));
        return standing;
    }

    /** Returns what a step gives. A part's fault must not end the search, so it is only told of. */
    private static <T> Optional<T> attempt(String subject, Consumer<String> faults, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (HaltedException | FatalException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            faults.accept(subject + Failures.describe(e));
            return Optional.empty();
        }
    }

    /** Only what earlier calls found steers a call, so the threads do not change its scores. */
    private final class FamilyJudge implements Judge {
        private final Family family;
        private final SideBySide examiners;

        /** Each proposal as it was screened, or nothing if it dropped out. */
        private final Map<Proposal, Optional<Standing>> screened = new HashMap<>();

        FamilyJudge(Family family, SideBySide examiners) {
            this.family = family;
            this.examiners = examiners;
        }

        @Override
        public List<Score> screen(List<Proposal> proposals) {
            double gapDb = standings.values().stream()
                    .filter(standing -> standing.family().equals(family)
                            && standing.waterfall().isPresent())
                    .min(bestFirst)
                    .map(best -> best.waterfall().orElseThrow().top()
                            - setup.shannonLimit(best.format().rate()))
                    .orElse(USUAL_GAP_DB);
            List<Proposal> fresh = proposals.stream()
                    .distinct()
                    .filter(proposal -> !screened.containsKey(proposal))
                    .toList();
            List<Optional<Standing>> found = examiners.map(
                    "Screening " + family.name(),
                    fresh,
                    (examiner, proposal) -> attempt(
                            proposal.name() + " is left out: ",
                            this::tell,
                            () -> told(examiner.screen(family, setup.resolve(proposal), gapDb), examiners)));
            for (int i = 0; i < fresh.size(); i++) {
                screened.put(fresh.get(i), found.get(i));
                found.get(i)
                        .ifPresent(standing -> standings.putIfAbsent(
                                standing.proposal().scheme().show(), standing));
            }
            return proposals.stream()
                    .map(proposal -> new Score(
                            proposal,
                            standing(proposal)
                                    .map(standing -> standing.gbit(medium))
                                    .orElse(0.0)))
                    .toList();
        }

        private Optional<Standing> standing(Proposal proposal) {
            return screened.getOrDefault(proposal, Optional.empty());
        }

        @Override
        public List<Score> check(List<Proposal> proposals) {
            screen(proposals);
            double rival = eligible()
                    .findFirst()
                    .map(leader -> (1 - CLOSE / 2) * leader.gbit(medium))
                    .orElse(0.0);
            List<Standing> fresh = proposals.stream()
                    .flatMap(proposal -> standing(proposal).stream())
                    .distinct()
                    .filter(standing ->
                            !checked.containsKey(standing.proposal().scheme().show()))
                    .toList();
            List<List<Standing>> found = examiners.map(
                    "Checking " + family.name(),
                    fresh,
                    (examiner, standing) -> standing.waterfall().isEmpty()
                            ? List.of(standing)
                            : attempt(
                                            standing.proposal().name() + " is left out: ",
                                            this::tell,
                                            () -> examiner.check(standing, rival))
                                    .orElse(List.of())
                                    .stream()
                                    .map(form -> told(form, examiners))
                                    .toList());
            for (int i = 0; i < fresh.size(); i++) {
                found.get(i).forEach(Contest.this::record);
                checked.put(
                        fresh.get(i).proposal().scheme().show(),
                        found.get(i).stream()
                                .mapToDouble(form -> form.gbit(medium))
                                .max()
                                .orElse(0));
            }
            return proposals.stream()
                    .map(proposal -> new Score(
                            proposal,
                            standing(proposal)
                                    .map(standing -> checked.get(
                                            standing.proposal().scheme().show()))
                                    .orElse(0.0)))
                    .toList();
        }

        @Override
        public void tell(String sentence) {
            examiners.tell(sentence);
        }
    }
}
