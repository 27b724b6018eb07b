package org.holopage.reedsolomon;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Scheme;
import org.osgi.service.component.annotations.Component;

/** Offers the scheme {@code reed-solomon}. */
@Component(service = Part.class)
public final class ReedSolomonPart implements Part<Scheme> {
    private static final Parameter<OptionalInt> K = Parameter.of(
            "k", ReedSolomonParameters.NUMBER_OR_BEST, "Payload symbols in a word, or best for the k that stores most");

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(
                Kind.SCHEME,
                "reed-solomon",
                "A Reed-Solomon code, decoded for errors and erasures",
                ReedSolomonParameters.N,
                K,
                ReedSolomonParameters.SYMBOL_BITS,
                ReedSolomonParameters.ERASE_BELOW);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        int n = arguments.get(ReedSolomonParameters.N);
        int bits = ReedSolomonParameters.symbolBits(arguments);
        boolean erasing = context.channel().axis() == Axis.ERASURE;
        double eraseBelow = ReedSolomonParameters.eraseBelow(arguments, context.channel());
        OptionalInt k = arguments.get(K);
        if (k.isEmpty()) {
            ReedSolomonParameters.requireFormula(arguments, K, context.channel());
            return best(n, bits, erasing, eraseBelow);
        }
        if (k.getAsInt() >= n) {
            throw arguments.refuse(
                    K, "is " + k.getAsInt() + ", which leaves no parity in " + n + " symbols. Give a k under n.");
        }
        return new ReedSolomonScheme(n, k.getAsInt(), bits, erasing, eraseBelow, List.of());
    }

    private static Scheme best(int n, int bits, boolean erasing, double eraseBelow) {
        // An odd parity symbol corrects one more erasure, but no more errors.
        int step = erasing || eraseBelow > 0 ? 1 : 2;
        List<Scheme> candidates = IntStream.range(1, n)
                .filter(k -> (n - k) % step == 0)
                .<Scheme>mapToObj(k -> new ReedSolomonScheme(n, k, bits, erasing, eraseBelow, List.of()))
                .toList();
        return new ReedSolomonScheme(n, n - step, bits, erasing, eraseBelow, candidates);
    }
}
