package org.holopage.app.best;

import java.util.Optional;
import org.holopage.api.input.Names;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.search.Family;
import org.holopage.api.search.Proposal;
import org.holopage.app.capacity.Medium;
import org.holopage.app.plan.Plan;
import org.holopage.app.results.JudgedScheme;

/**
 * What is known of one scheme in a search. It holds no matrix.
 *
 * @param snrDb at which it meets the target
 * @param waterfall absent if a formula gives the SNR
 * @param floor absent until it is estimated
 */
record Standing(
        Family family,
        Proposal proposal,
        Stage stage,
        FrameFormat format,
        long bitsPerPage,
        double snrDb,
        Optional<Waterfall> waterfall,
        Optional<FloorBer> floor) {
    /**
     * A floor counts so many times. Sets that were not listed add up to twice as much, and a search favours low
     * estimates.
     */
    private static final double FLOOR_MARGIN = 3;

    /** How far a scheme has come. */
    enum Stage {
        FORMULA,
        SCREENED,
        CHECKED,
        FINALIST
    }

    /** The BER of an error floor at an SNR in dB. */
    record FloorBer(double snrDb, double ber) {}

    static Standing byFormula(Family family, Proposal proposal, Plan plan, double snrDb) {
        return new Standing(
                family,
                proposal,
                Stage.FORMULA,
                plan.pipeline().scheme().format(),
                plan.bitsPerPage(),
                snrDb,
                Optional.empty(),
                Optional.empty());
    }

    static Standing of(Family family, Proposal proposal, Plan plan, Waterfall waterfall, Medium medium) {
        return new Standing(
                family,
                proposal,
                Stage.SCREENED,
                plan.pipeline().scheme().format(),
                plan.bitsPerPage(),
                waterfall.atBer(medium.targetBer()),
                Optional.of(waterfall),
                Optional.empty());
    }

    /** Returns this scheme at a later stage. */
    Standing at(Stage later, Waterfall line, Optional<FloorBer> found, Medium medium) {
        double meets = found.map(known -> line.atBer(medium.targetBer(), FLOOR_MARGIN * known.ber, known.snrDb))
                .orElse(line.atBer(medium.targetBer()));
        return new Standing(family, proposal, later, format, bitsPerPage, meets, Optional.of(line), found);
    }

    /** Pages are not rounded here, so that near rivals do not tie. */
    double gbit(Medium medium) {
        return medium.pagesAt(snrDb) * bitsPerPage / 1e9;
    }

    JudgedScheme describe(Medium medium) {
        return new JudgedScheme(
                proposal.name(),
                family.name(),
                Names.key(stage.name()),
                format.rate(),
                format.length(),
                snrDb,
                medium.gbit(snrDb, bitsPerPage),
                medium.gbit(
                        waterfall.map(line -> line.atBer(medium.targetBer())).orElse(snrDb), bitsPerPage),
                floor.map(FloorBer::ber).orElse(null),
                proposal.scheme().show());
    }
}
