package org.holopage.decoders;

import java.util.Optional;
import org.holopage.api.input.Names;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Parameter;
import org.holopage.decoders.soft.Schedule;

/** The parameters that several decoders share. */
final class DecoderParameters {
    static final Parameter<Integer> ITERATIONS = Parameter.of(
                    "iterations",
                    ValueTypes.integer(1, 1_000_000),
                    "The most passes over the graph; it stops at a codeword.")
            .orElse(50);

    static final Parameter<Schedule> SCHEDULE = Parameter.of(
                    "schedule",
                    ValueTypes.scalar("layered or flooding", text -> switch (Names.key(text)) {
                        case "layered" -> Optional.of(Schedule.LAYERED);
                        case "flooding" -> Optional.of(Schedule.FLOODING);
                        default -> Optional.<Schedule>empty();
                    }),
                    "Layered passes each check's result on at once, and needs about half the iterations.")
            .orElse("layered");

    static final Parameter<Arithmetic> PRECISION = Parameter.of(
            "precision",
            ValueTypes.scalar("8, float or double", DecoderParameters::arithmetic),
            "Bits a message: 8 is the fastest, and double is the slow reference that never saturates.");

    /** What messages are held in. */
    enum Arithmetic {
        BYTE,
        FLOAT,
        DOUBLE
    }

    private DecoderParameters() {}

    static Optional<Arithmetic> arithmetic(String precision) {
        return switch (Names.key(precision)) {
            case "8", "byte", "int8" -> Optional.of(Arithmetic.BYTE);
            case "32", "float" -> Optional.of(Arithmetic.FLOAT);
            case "64", "double" -> Optional.of(Arithmetic.DOUBLE);
            default -> Optional.empty();
        };
    }
}
