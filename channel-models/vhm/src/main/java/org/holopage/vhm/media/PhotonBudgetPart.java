package org.holopage.vhm.media;

import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Page;
import org.holopage.api.input.InputException;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.osgi.service.component.annotations.Component;

/** Offers the medium {@code photon-budget}. */
@Component(service = Part.class)
public final class PhotonBudgetPart implements Part<RecordingMedium> {
    private static final Parameter<Double> M_NUMBER = Parameter.of(
                    "m_number", ValueTypes.number(0.001, 10_000), "M/#, the medium's dynamic range.")
            .orElse(2);
    private static final Parameter<Double> POWER = Parameter.of(
                    "read_power_mw", ValueTypes.number(1e-6, 1e6), "Of the reading beam at the medium.")
            .orElse(100);
    private static final Parameter<Double> EXPOSURE = Parameter.of(
                    "exposure_ms", ValueTypes.number(1e-6, 1e6), "The time in which a page is read.")
            .orElse(1);
    private static final Parameter<Double> WAVELENGTH = Parameter.of(
                    "wavelength_nm", ValueTypes.number(100, 10_000), "Of the laser.")
            .orElse(532);
    private static final Parameter<Double> EFFICIENCY = Parameter.of(
                    "quantum_efficiency",
                    ValueTypes.number(1e-6, 1),
                    "Electrons for each photon that reaches the camera.")
            .orElse(0.5);
    private static final Parameter<Double> READ_NOISE = Parameter.of(
                    "read_noise", ValueTypes.number(0, 1e6), "The camera's, in electrons rms.")
            .orElse(20);
    private static final Parameter<Double> SCATTER = Parameter.of(
                    "scatter",
                    ValueTypes.number(0, 1),
                    "The part of the reading beam that is scattered onto the camera.")
            .orElse(1e-7);

    @Override
    public Declaration<RecordingMedium> declaration() {
        return Declaration.of(
                Kind.MEDIUM,
                "photon-budget",
                "The SNR follows from the M/#, the laser and the camera.",
                M_NUMBER,
                POWER,
                EXPOSURE,
                WAVELENGTH,
                EFFICIENCY,
                READ_NOISE,
                SCATTER);
    }

    @Override
    public RecordingMedium create(Arguments arguments, Context context) {
        Channel channel = context.channel();
        Page page = channel.page()
                .orElseThrow(() -> new InputException("photon-budget shares the light among a page's pixels, and this"
                        + " channel has no page. Use a channel such as vhm-regions."));
        return new PhotonBudget(
                arguments.get(M_NUMBER),
                arguments.get(POWER) / 1e3,
                arguments.get(EXPOSURE) / 1e3,
                arguments.get(WAVELENGTH) / 1e9,
                arguments.get(EFFICIENCY),
                arguments.get(READ_NOISE),
                arguments.get(SCATTER),
                page.pixels() / channel.bitsPerPixel());
    }
}
