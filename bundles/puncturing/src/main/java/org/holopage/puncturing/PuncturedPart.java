package org.holopage.puncturing;

import java.util.Locale;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Scheme;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.LdpcScheme;
import org.osgi.service.component.annotations.Component;

/** The scheme {@code punctured}. */
@Component(service = Part.class)
public final class PuncturedPart implements Part<Scheme> {
    /** Rounded degrees and dependent checks lift a mother's true rate up to this far above the one that was meant. */
    private static final double RATE_TOLERANCE = 0.005;

    private static final Parameter<Double> RATE = Parameter.of(
            "rate",
            LdpcParameters.RATE.type(),
            "Payload bits over bits sent, from the mother's rate to its cutoff rate");
    private static final Parameter<RateCompatibleFamily.Pattern> PATTERN = Parameter.of(
                    "pattern",
                    LdpcParameters.oneOf(RateCompatibleFamily.Pattern.class),
                    "Designed chooses the degrees by a linear program, and bits that are recovered early")
            .orElse("random");
    private static final Parameter<Long> SEED = Parameter.of(
                    "seed",
                    ValueTypes.count(0, Long.MAX_VALUE),
                    "Picks the random pattern, and breaks the designed one's ties")
            .orElse(1);

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(
                Kind.SCHEME,
                "punctured",
                "An LDPC code with some bits left out, so that one mother code serves many rates",
                LdpcParameters.CODE,
                LdpcParameters.DECODER,
                RATE,
                PATTERN,
                SEED);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        LdpcScheme mother = new LdpcScheme(
                context.create(arguments.get(LdpcParameters.CODE)), LdpcParameters.decoder(arguments, context));
        RateCompatibleFamily family = new RateCompatibleFamily(mother, arguments.get(PATTERN), arguments.get(SEED));
        double rate = arguments.get(RATE);
        if (rate > family.cutoffRate()) {
            throw arguments.refuse(
                    RATE,
                    String.format(
                            Locale.ROOT,
                            "is %s, above this code's cutoff rate of %.4f, where decoding fails on any channel."
                                    + " Use a lower rate, or a mother with a higher erasure threshold.",
                            rate,
                            family.cutoffRate()));
        }
        if (rate < mother.format().rate() - RATE_TOLERANCE) {
            throw arguments.refuse(
                    RATE,
                    String.format(
                            Locale.ROOT,
                            "is %s, but puncturing only raises the code's rate of %.4f."
                                    + " Use the code split to lower it.",
                            rate,
                            mother.format().rate()));
        }
        return new PuncturedScheme(mother, family, family.lengthAt(rate));
    }
}
