package org.holopage.ensembles.density;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Combines a density with itself any number of times, by squaring, and remembers the results. */
public final class ConvolutionPowers {
    private final Map<Integer, Density> known = new HashMap<>();
    private final BinaryOperator<Density> combine;

    private ConvolutionPowers(Density neutral, Density once, BinaryOperator<Density> combine) {
        this.combine = combine;
        known.put(0, neutral);
        known.put(1, once);
    }

    public static ConvolutionPowers atVariable(Density message) {
        return new ConvolutionPowers(Density.UNKNOWN, message, Density::atVariable);
    }

    public static ConvolutionPowers atCheck(Density message) {
        return new ConvolutionPowers(Density.KNOWN, message, Density::atCheck);
    }

    public Density times(int count) {
        Density result = known.get(count);
        if (result == null) {
            int part = count % 2 == 1 || known.containsKey(count - 1) ? 1 : count / 2;
            result = combine.apply(times(count - part), times(part));
            known.put(count, result);
        }
        return result;
    }
}
