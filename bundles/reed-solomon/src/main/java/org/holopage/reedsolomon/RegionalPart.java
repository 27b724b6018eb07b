package org.holopage.reedsolomon;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.holopage.api.channel.Axis;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Page;
import org.holopage.api.input.InputException;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Scheme;
import org.osgi.service.component.annotations.Component;

/** Offers the scheme {@code reed-solomon-regions}. */
@Component(service = Part.class)
public final class RegionalPart implements Part<Scheme> {
    private static final Parameter<List<OptionalInt>> K = Parameter.of(
                    "k",
                    ValueTypes.listOf(ReedSolomonParameters.NUMBER_OR_BEST),
                    "Payload symbols in each region's word, worst first, or best; a shortened word keeps its n − k")
            .orElse("best");

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(
                Kind.SCHEME,
                "reed-solomon-regions",
                "One Reed-Solomon code for each region of the page, under the matched interleaver",
                ReedSolomonParameters.N,
                K,
                ReedSolomonParameters.SYMBOL_BITS,
                ReedSolomonParameters.ERASE_BELOW);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        Channel channel = context.channel();
        Page page = channel.page()
                .orElseThrow(() -> new InputException(
                        "reed-solomon-regions needs a channel with a page. Use reed-solomon on this one."));
        int n = arguments.get(ReedSolomonParameters.N);
        RegionalWords cut = RegionalWords.of(page, n, ReedSolomonParameters.symbolBits(arguments));
        if (cut.shortest() < 3) {
            throw new InputException("a region of this page has no room for a word. Enlarge it, or use fewer regions.");
        }
        boolean erasing = channel.axis() == Axis.ERASURE;
        double eraseBelow = ReedSolomonParameters.eraseBelow(arguments, channel);
        List<OptionalInt> k = arguments.get(K);
        if (!k.equals(List.of(OptionalInt.empty()))) {
            return new RegionalScheme(cut.words(parities(arguments, cut, n), erasing, eraseBelow), List.of());
        }
        ReedSolomonParameters.requireFormula(arguments, K, channel);
        List<Scheme> candidates = cut.balanced(channel).stream()
                .<Scheme>map(parities -> new RegionalScheme(cut.words(parities, erasing, eraseBelow), List.of()))
                .toList();
        return new RegionalScheme(
                cut.words(Collections.nCopies(cut.lengths().size(), 2), erasing, eraseBelow), candidates);
    }

    private static List<Integer> parities(Arguments arguments, RegionalWords cut, int n) {
        List<OptionalInt> k = arguments.get(K);
        if (k.size() != cut.lengths().size() || k.contains(OptionalInt.empty())) {
            throw arguments.refuse(
                    K,
                    "does not fit. Give a number for each of the "
                            + cut.lengths().size() + " regions, or best.");
        }
        return IntStream.range(0, k.size())
                .mapToObj(region -> {
                    int parity = n - k.get(region).getAsInt();
                    if (parity < 1 || parity >= cut.shortest(region)) {
                        throw arguments.refuse(
                                K,
                                "is " + (n - parity) + " in region " + (region + 1) + ", whose words have "
                                        + cut.shortest(region) + " symbols. Give " + (n - cut.shortest(region) + 1)
                                        + " to " + (n - 1) + ".");
                    }
                    return parity;
                })
                .toList();
    }
}
