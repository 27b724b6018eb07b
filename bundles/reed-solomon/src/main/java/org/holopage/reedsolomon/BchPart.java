package org.holopage.reedsolomon;

import org.holopage.api.channel.Axis;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Scheme;
import org.holopage.reedsolomon.codec.BchGenerator;
import org.holopage.reedsolomon.codec.GaloisField;
import org.osgi.service.component.annotations.Component;

/** Offers the scheme {@code bch}. */
@Component(service = Part.class)
public final class BchPart implements Part<Scheme> {
    private static final Parameter<Integer> N = Parameter.of(
            "n",
            ValueTypes.integer(3, (1 << GaloisField.MAX_BITS) - 1),
            "Bits in a word. For an outer code, give the inner one's payload bits");
    private static final Parameter<Integer> T =
            Parameter.of("t", ValueTypes.integer(1, 500), "Wrong bits that it corrects");

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(Kind.SCHEME, "bch", "A binary BCH code, decoded for errors and erasures", N, T);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        int n = arguments.get(N);
        int t = arguments.get(T);
        int bits = GaloisField.bitsFor(n);
        if (2 * t >= n || BchGenerator.degree(bits, t) >= n) {
            throw arguments.refuse(
                    T,
                    "is " + t + ", which leaves no payload in " + n + " bits: each error takes up to " + bits
                            + " parity bits. Lower t, or raise n.");
        }
        return new BchScheme(n, t, new BchGenerator(bits, t), context.channel().axis() == Axis.ERASURE);
    }
}
