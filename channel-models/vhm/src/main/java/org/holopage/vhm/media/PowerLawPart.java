package org.holopage.vhm.media;

import org.holopage.api.input.ValueTypes;
import org.holopage.api.medium.PowerLaw;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.vhm.Snr;
import org.osgi.service.component.annotations.Component;

/** Offers the medium {@code power-law}. */
@Component(service = Part.class)
public final class PowerLawPart implements Part<RecordingMedium> {
    private static final Parameter<Integer> PAGES = Parameter.of(
                    "pages", ValueTypes.integer(1, 1_000_000_000), "A number of pages at which the noise is known.")
            .orElse(1000);
    private static final Parameter<Double> RAW_BER = Parameter.of(
                    "raw_ber",
                    ValueTypes.number(1e-15, 0.4),
                    "Of on-off pixels in the worst region, with that many pages.")
            .orElse(1e-3);
    private static final Parameter<Double> EXPONENT = Parameter.of(
                    "exponent",
                    ValueTypes.number(1.1, 10),
                    "2 where optical noise dominates, 4 where detector noise does.")
            .orElse(2);

    @Override
    public Declaration<RecordingMedium> declaration() {
        return Declaration.of(
                Kind.MEDIUM, "power-law", "The SNR falls as a power of the number of pages.", PAGES, RAW_BER, EXPONENT);
    }

    @Override
    public RecordingMedium create(Arguments arguments, Context context) {
        return new PowerLaw(arguments.get(PAGES), Snr.ofRawBer(arguments.get(RAW_BER)), arguments.get(EXPONENT));
    }
}
