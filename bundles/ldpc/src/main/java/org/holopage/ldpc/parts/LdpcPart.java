package org.holopage.ldpc.parts;

import java.util.Optional;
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
import org.holopage.ldpc.encode.Method;
import org.osgi.service.component.annotations.Component;

/** The scheme {@code ldpc}. */
@Component(service = Part.class)
public final class LdpcPart implements Part<Scheme> {
    private static final Parameter<Method> ENCODER = Parameter.of(
                    "encoder",
                    LdpcParameters.oneOf(Method.class),
                    "Left out: the fastest that fits. All give the same words")
            .optional();

    private static final Parameter<String> PAYLOAD = Parameter.of(
                    "payload",
                    ValueTypes.choice("any", "first"),
                    "The payload's columns. Left out: any, which encodes fastest")
            .optional();

    @Override
    public Declaration<Scheme> declaration() {
        return Declaration.of(
                Kind.SCHEME,
                "ldpc",
                "A low-density parity-check code with a systematic encoder",
                LdpcParameters.CODE,
                LdpcParameters.DECODER,
                ENCODER,
                PAYLOAD);
    }

    @Override
    public Scheme create(Arguments arguments, Context context) {
        LdpcScheme scheme = new LdpcScheme(
                context.create(arguments.get(LdpcParameters.CODE)),
                LdpcParameters.decoder(arguments, context),
                arguments.find(ENCODER));
        return arguments.find(PAYLOAD).equals(Optional.of("first"))
                ? scheme.withPayloadFirst(arguments.find(ENCODER))
                : scheme;
    }
}
