package org.holopage.app.best;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holopage.api.analysis.Analyzer;
import org.holopage.api.channel.Channel;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.search.Family;
import org.holopage.api.search.Proposal;
import org.holopage.api.search.Requirements;
import org.holopage.app.capacity.LengthLimit;
import org.holopage.app.capacity.Medium;
import org.holopage.app.container.Container;
import org.holopage.app.plan.Plan;
import org.holopage.app.plan.Planner;
import org.holopage.app.study.FloorSettings;
import org.holopage.app.study.StopRule;
import org.holopage.app.study.Study;
import org.holopage.pipeline.catalog.Assembly;
import org.holopage.pipeline.catalog.Catalog;

/**
 * What all stages of a search share. Its noise is not that of the study's seed, whose frames thus stay fresh. Safe for
 * all threads.
 */
final class SearchSetup {
    /** Frames of one floor's estimate hold about so many bits at an effort of 1. */
    private static final double FLOOR_BITS = 1 << 25;

    private final Catalog catalog;
    private final List<Family> families;
    private final Planner planner;
    private final Requirements requirements;

    /** @throws InputException if the study's channel is no storage medium, or the decoder is refused */
    SearchSetup(Container container, Study study, SearchOptions options) {
        catalog = container.catalog();
        families = container.services(Family.class).stream()
                .sorted(Comparator.comparing(Family::name))
                .toList();
        int floorFrames =
                (int) Math.max(512, Math.min(8192, FLOOR_BITS * Math.sqrt(options.effort()) / options.length()));
        planner = new Planner(
                container,
                study.with(
                        study.name(),
                        RandomStream.of(study.seed(), 1).nextLong(),
                        List.of(),
                        FloorSettings.withFrames(floorFrames),
                        Optional.empty()));
        Channel channel = planner.channel();
        if (!study.reportsCapacity() || !Medium.describes(channel)) {
            throw new InputException(
                    study.origin(),
                    study.reportsCapacity()
                            ? "this channel has no page with an SNR, so nothing is stored on it. Give a"
                                    + " channel such as vhm-regions, vhm-map or vhm-optics."
                            : "best needs a medium, and this study has 'capacity: false'. Remove that line.");
        }
        Optional<Setting> decoder =
                options.decoder().map(given -> catalog.resolve(new Choice<>(Kind.DECODER, given), Path.of("")));
        decoder.ifPresent(given -> assembly().create(new Choice<>(Kind.DECODER, given)));
        int length = Math.min(options.length(), channel.page().orElseThrow().freePixels());
        requirements = new Requirements(
                channel, length, LengthLimit.of(medium(), channel, length).rate(), options.effort(), decoder);
    }

    List<Family> families() {
        return families;
    }

    Planner planner() {
        return planner;
    }

    Requirements requirements() {
        return requirements;
    }

    Medium medium() {
        return planner.study().medium();
    }

    /** Returns a proposal with its scheme in full. */
    Proposal resolve(Proposal proposal) {
        return new Proposal(
                proposal.name(), catalog.resolve(new Choice<>(Kind.SCHEME, proposal.scheme()), Path.of("")));
    }

    Plan plan(Proposal proposal) {
        return planner.plan(new Study.Entry(
                proposal.name(),
                new Choice<>(Kind.SCHEME, resolve(proposal).scheme()),
                Optional.empty(),
                StopRule.DEFAULT));
    }

    Scheme scheme(Proposal proposal) {
        return assembly().create(new Choice<>(Kind.SCHEME, proposal.scheme()));
    }

    private Assembly assembly() {
        return new Assembly(catalog, Path.of("")).on(planner.channel());
    }

    /** Returns the outer codes of all families, by falling rate. */
    List<Proposal> outerCodes(int bits) {
        return families.stream()
                .flatMap(family -> family.outerCodes(bits).stream())
                .sorted(Comparator.comparingDouble(
                        outer -> -scheme(outer).format().rate()))
                .toList();
    }

    /** Returns the SNR in dB at which the channel's capacity is a rate, or 0 if that is not known. */
    double shannonLimit(double rate) {
        return planner.service(Analyzer.class)
                .map(analyzer -> analyzer.shannonLimit(planner.channel(), rate).orElse(0))
                .orElse(0.0);
    }
}
