package org.holopage.vhm;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.memoryless.coherent.CoherentChannel;
import org.holopage.memoryless.gaussian.GaussianChannel;
import org.osgi.service.component.annotations.Component;

/**
 * Offers {@code vhm-regions}: the page of Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error Correction Using
 * Low-Density Parity-Check Codes", section II-A.
 */
@Component(service = Part.class)
public final class RegionsPart implements Part<Channel> {
    /** Shares printed to two digits may miss 1 by this much. */
    private static final double ROUNDING = 0.0201;

    private static final Parameter<List<Double>> OFFSETS = Parameter.of(
                    "offsets_db",
                    ValueTypes.listOf(ValueTypes.number(0, 100)),
                    "Each ring's SNR above the worst, from the corners inwards.")
            .orElse(List.of(0, 1.61, 2.80, 3.74));
    private static final Parameter<List<Double>> SHARES = Parameter.of(
                    "shares",
                    ValueTypes.listOf(ValueTypes.number(0, 1)),
                    "Each ring's share of the pixels; equal if left out.")
            .optional();
    private static final Parameter<Double> SNR = Parameter.of(
                    "snr_db",
                    ValueTypes.number(-100, 100),
                    "The worst ring's Es/N0, needed only while another number is swept.")
            .optional();

    @Override
    public Declaration<Channel> declaration() {
        return Declaration.of(
                Kind.CHANNEL,
                "vhm-regions",
                "A holographic page cut into rings of Gaussian noise, worst at the corners.",
                PageParameters.WIDTH,
                PageParameters.HEIGHT,
                OFFSETS,
                SHARES,
                CoherentChannel.PIXELS,
                SNR);
    }

    @Override
    public Channel create(Arguments arguments, Context context) {
        List<Double> offsets = offsets(arguments);
        Page page = Rings.cut(
                arguments.get(PageParameters.WIDTH),
                arguments.get(PageParameters.HEIGHT),
                shares(arguments, offsets.size()));
        for (int region = 0; region < offsets.size(); region++) {
            if (page.regions().size(region) == 0) {
                throw arguments.refuse(
                        SHARES,
                        "leave region " + (region + 1) + " with no pixel. Raise its share, or enlarge the page.");
            }
        }
        GaussianChannel onOff = GaussianChannel.on(
                page, offsets, arguments.find(SNR).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        return CoherentChannel.of(onOff, arguments, context);
    }

    private static List<Double> offsets(Arguments arguments) {
        List<Double> offsets = arguments.get(OFFSETS);
        if (offsets.size() > RegionMap.MAX_REGIONS) {
            throw arguments.refuse(
                    OFFSETS, "has " + offsets.size() + " items. Give at most " + RegionMap.MAX_REGIONS + ".");
        }
        if (offsets.get(0) != 0) {
            throw arguments.refuse(
                    OFFSETS,
                    "starts with " + offsets.get(0) + ". List the worst region first, at 0: snr_db is its SNR.");
        }
        if (!offsets.equals(offsets.stream().sorted().toList())) {
            System.getLogger(RegionsPart.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "offsets_db do not rise. Rings keep this order, from the corners inwards,"
                                    + " and a code's first degree goes to the first.");
        }
        return offsets;
    }

    private static List<Double> shares(Arguments arguments, int regions) {
        List<Double> shares = arguments.find(SHARES).orElse(Collections.nCopies(regions, 1.0 / regions));
        if (shares.size() != regions) {
            throw arguments.refuse(
                    SHARES, "has " + shares.size() + " items for " + regions + " offsets_db. Give one for each.");
        }
        double sum = shares.stream().mapToDouble(share -> share).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw arguments.refuse(SHARES, String.format(Locale.ROOT, "sum to %.3f. Make them sum to 1.", sum));
        }
        return shares;
    }
}
