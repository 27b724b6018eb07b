package org.holopage.reedsolomon;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.codec.GaloisField;
import org.holopage.reedsolomon.codec.RootConvention;
import org.osgi.service.component.annotations.Component;

/** Offers the scheme {@code reed-solomon}. */
@Component(service = Part.class)
public final class ReedSolomonPart implements Part<Scheme> {
    private static final Parameter<OptionalInt> K = Parameter.of(
            "k", ReedSolomonParameters.NUMBER_OR_BEST, "Payload symbols in a word, or best for the k that stores most");

    private static final Parameter<Integer> POLYNOMIAL = Parameter.of(
                    "polynomial",
                    ValueTypes.integer(1 << GaloisField.MIN_BITS, (2 << ReedSolomonParameters.MAX_SYMBOL_BITS) - 1),
                    "The field's primitive polynomial, with x^i as bit i. For 8 bits it is 0x11d by default")
            .optional();
    private static final Parameter<Integer> FIRST_ROOT = Parameter.of(
                    "first_root",
                    ValueTypes.integer(0, 1 << ReedSolomonParameters.MAX_SYMBOL_BITS),
                    "The power of α that is the generator's first root; 1 if left out")
            .optional();
    private static final Parameter<String> BIT_ORDER = Parameter.of(
                    "bit_order",
                    ValueTypes.choice("lsb-first", "msb-first"),
                    "Of a symbol in the payload and the word; lsb-first if left out")
            .optional();

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(
                Kind.SCHEME,
                "reed-solomon",
                "A Reed-Solomon code, decoded for errors and erasures",
                ReedSolomonParameters.N,
                K,
                ReedSolomonParameters.SYMBOL_BITS,
                ReedSolomonParameters.ERASE_BELOW,
                POLYNOMIAL,
                FIRST_ROOT,
                BIT_ORDER);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        int n = arguments.get(ReedSolomonParameters.N);
        RootConvention roots = convention(arguments);
        boolean erasing = context.channel().axis() == Axis.ERASURE;
        double eraseBelow = ReedSolomonParameters.eraseBelow(arguments, context.channel());
        OptionalInt k = arguments.get(K);
        if (k.isEmpty()) {
            ReedSolomonParameters.requireFormula(arguments, K, context.channel());
            return best(n, roots, erasing, eraseBelow);
        }
        if (k.getAsInt() >= n) {
            throw arguments.refuse(
                    K, "is " + k.getAsInt() + ", which leaves no parity in " + n + " symbols. Give a k under n.");
        }
        return new ReedSolomonScheme(n, k.getAsInt(), roots, erasing, eraseBelow, List.of());
    }

    private static RootConvention convention(Arguments arguments) {
        int bits = ReedSolomonParameters.symbolBits(arguments);
        int polynomial =
                arguments.find(POLYNOMIAL).orElse(RootConvention.usual(bits).polynomial());
        int degree = GaloisField.degree(polynomial);
        String given = "is 0x" + Integer.toHexString(polynomial);
        if (arguments.find(ReedSolomonParameters.SYMBOL_BITS).isPresent() ? degree != bits : degree < bits) {
            throw arguments.refuse(
                    POLYNOMIAL,
                    given + ", of degree " + degree + ", but the symbols have " + bits
                            + " bits. Give it with its term x^" + bits + ".");
        }
        if (!GaloisField.isPrimitive(polynomial)) {
            throw arguments.refuse(
                    POLYNOMIAL,
                    given + ", which is not primitive. Give one that is, such as 0x"
                            + Integer.toHexString(RootConvention.usual(degree).polynomial()) + ".");
        }
        return new RootConvention(
                polynomial,
                arguments.find(FIRST_ROOT).orElse(1),
                arguments.find(BIT_ORDER).equals(Optional.of("msb-first")));
    }

    private static Scheme best(int n, RootConvention roots, boolean erasing, double eraseBelow) {
        // An odd parity symbol corrects one more erasure, but no more errors.
        int step = erasing || eraseBelow > 0 ? 1 : 2;
        List<Scheme> candidates = IntStream.range(1, n)
                .filter(k -> (n - k) % step == 0)
                .<Scheme>mapToObj(k -> new ReedSolomonScheme(n, k, roots, erasing, eraseBelow, List.of()))
                .toList();
        return new ReedSolomonScheme(n, n - step, roots, erasing, eraseBelow, candidates);
    }
}
