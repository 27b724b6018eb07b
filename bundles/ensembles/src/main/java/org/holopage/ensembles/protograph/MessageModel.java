package org.holopage.ensembles.protograph;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How a message is described, at one level of the channel, and how nodes combine two that are independent. */
interface MessageModel<M> {
    /** Returns what is read of a bit that lies in each region with these shares. The last share is punctured. */
    M received(List<Double> regions);

    /** Returns the message that changes nothing at a column. */
    M silentAtColumn();

    /** Returns the message that changes nothing at a check, in the form that checks combine. */
    M silentAtCheck();

    M atColumn(M first, M second);

    M atCheck(M first, M second);

    /** Changes a message from the form that one kind of node combines to that of the other. */
    M across(M message);

    double bhattacharyya(M message);

    /** Returns the probability that a bit with this belief is wrong or erased. */
    double error(M message);

    /** Returns the sum of a value for each region, weighted by the shares that {@link #received} takes. */
    static double mean(List<Double> regions, IntToDoubleFunction ofRegion, double ofPunctured) {
        int last = regions.size() - 1;
        return regions.get(last) * ofPunctured
                + IntStream.range(0, last)
                        .mapToDouble(region -> regions.get(region) * ofRegion.applyAsDouble(region))
                        .sum();
    }
}
