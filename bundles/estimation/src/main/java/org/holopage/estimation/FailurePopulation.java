package org.holopage.estimation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.holopage.api.data.RandomStream;
import org.holopage.estimation.decode.BatchDecoder;
import org.holopage.estimation.decode.Trial;
import org.holopage.estimation.tail.Annealing;
import org.holopage.estimation.tail.Tilt;

/**
 * Failed frames that are carried from a tilt at which they are common to the channel's own noise. At each step they are
 * weighed, the heavy ones are copied in place of the light, and some bits of each are drawn anew, which is kept only if
 * the frame still fails. So they drift to whatever kind of failure is the likeliest there. The weights have no bias:
 * Del Moral, Doucet and Jasra, "Sequential Monte Carlo Samplers". Use it once.
 */
final class FailurePopulation {
    /** Errors outside the payload count only for the regions, and must not crowd out the others. */
    private static final double INTEREST_IN_PARITY = 0.05;

    /** The failures are resampled when their effective number falls under this part of the population. */
    private static final double RESAMPLE_BELOW = 0.7;

    private final SampledPoint point;
    private final Annealing annealing;
    private final SampledPoint.Batch batch;
    private List<Member> members = new ArrayList<>();

    /**
     * A failure, which stands for so much probability.
     *
     * @param root the frame that it descends from. Failures of different roots are as good as independent
     */
    record Member(Trial trial, double weight, int root) {
        Member weighing(double other) {
            return new Member(trial, other, root);
        }
    }

    FailurePopulation(SampledPoint point, Annealing annealing, SampledPoint.Batch batch) {
        this.point = point;
        this.annealing = annealing;
        this.batch = batch;
    }

    /** Returns the failures under the channel's own noise. */
    List<Member> run() {
        List<Tilt> tilts = annealing.tilts();
        for (int drawn = 0; drawn < annealing.roots(); drawn += BatchDecoder.FRAMES) {
            batch.decodeAll(unused -> tilts.get(0).draw(batch.random())).stream()
                    .filter(trial -> interest(trial) > 0)
                    .forEach(trial ->
                            members.add(new Member(trial, interest(trial) / annealing.roots(), members.size())));
        }
        for (int step = 1; step < tilts.size() && !members.isEmpty(); step++) {
            reweigh(tilts.get(step - 1), tilts.get(step));
            if (step < tilts.size() - 1) {
                resample();
                for (int move = 0; move < annealing.moves(); move++) {
                    move(step);
                }
            }
        }
        return members.stream()
                .map(member -> member.weighing(member.weight / interest(member.trial)))
                .toList();
    }

    /** The failures follow the tilted noise times this. */
    private double interest(Trial trial) {
        if (point.hasFailed(trial)) {
            return 1;
        }
        return point.bitClass().isEmpty() && trial.errors().word().weight() > 0 ? INTEREST_IN_PARITY : 0;
    }

    private void reweigh(Tilt from, Tilt to) {
        members.replaceAll(
                member -> member.weighing(member.weight * FastMath.exp(to.logRatioTo(from, member.trial.noise()))));
    }

    /** Systematic resampling. */
    private void resample() {
        int size = annealing.population();
        double total = members.stream().mapToDouble(Member::weight).sum();
        double squares = members.stream()
                .mapToDouble(member -> member.weight / total)
                .map(share -> share * share)
                .sum();
        if (members.size() == size && 1 / squares >= RESAMPLE_BELOW * size) {
            return;
        }
        List<Member> chosen = new ArrayList<>();
        double reached = -batch.random().nextDouble();
        for (Member member : members) {
            reached += size * member.weight / total;
            while (chosen.size() < Math.min(size, reached)) {
                chosen.add(member.weighing(total / size));
            }
        }
        members = chosen;
    }

    /** A Metropolis step. The bits are drawn from the tilt itself, so only the failure decides. */
    private void move(int step) {
        RandomStream random = batch.random();
        Tilt tilt = annealing.tilts().get(step);
        List<Trial> before = members.stream().map(Member::trial).toList();
        List<Trial> after = batch.decoder()
                .again(
                        before,
                        before.stream()
                                .map(trial -> tilt.redraw(trial.noise(), annealing.redrawnPart(step, random), random))
                                .toList());
        for (int i = 0; i < members.size(); i++) {
            if (random.nextDouble() * interest(before.get(i)) < interest(after.get(i))) {
                members.set(i, new Member(after.get(i), members.get(i).weight, members.get(i).root));
            }
        }
    }
}
