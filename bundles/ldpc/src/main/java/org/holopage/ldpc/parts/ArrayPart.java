package org.holopage.ldpc.parts;

import java.math.BigInteger;
import org.holopage.api.code.Code;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.ShiftTable;
import org.osgi.service.component.annotations.Component;

/**
 * The code {@code array}: block (i, j) is the identity rotated by i·j. In the triangular form, block row i moves i
 * blocks to the right and is zero before them. Source: Arslan, "Low Density Parity Check Codes", Section 4.
 */
@Component(service = Part.class)
public final class ArrayPart implements Part<Code> {
    private static final Parameter<Integer> PRIME =
            Parameter.of("prime", ValueTypes.integer(2, Limits.MAX_NODES), "The side of a block");
    private static final Parameter<Integer> ROWS =
            Parameter.of("rows", DrawnCodeParameters.DEGREE, "Block rows: the bits' degree");
    private static final Parameter<Integer> COLUMNS =
            Parameter.of("columns", DrawnCodeParameters.DEGREE, "Block columns: the checks' degree, at most the prime");
    private static final Parameter<Boolean> TRIANGULAR = Parameter.of(
                    "triangular", ValueTypes.flag(), "Whether to use the form that back-substitution encodes")
            .orElse(false);

    @Override
    public Declaration<Code> declaration() {
        return Declaration.of(
                Kind.CODE,
                "array",
                "An array code: rotated identities, with no 4-cycles",
                PRIME,
                ROWS,
                COLUMNS,
                TRIANGULAR);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        int prime = arguments.get(PRIME);
        int rows = arguments.get(ROWS);
        int columns = arguments.get(COLUMNS);
        boolean triangular = arguments.get(TRIANGULAR);
        int next = BigInteger.valueOf(prime - 1L).nextProbablePrime().intValue();
        if (next != prime) {
            throw arguments.refuse(PRIME, "is " + prime + ", which is not a prime. The next is " + next + ".");
        }
        if (columns > prime) {
            throw arguments.refuse(
                    COLUMNS,
                    "is " + columns + ", but shifts repeat after " + prime + " blocks. Give at most " + prime
                            + ", or a larger prime.");
        }
        if (rows >= columns) {
            throw arguments.refuse(
                    ROWS, "is " + rows + ", which leaves no rate. Give fewer than the " + columns + " columns.");
        }
        Limits.check(
                (long) columns * prime,
                (long) rows * prime,
                (long) rows * columns * prime,
                arguments.given().origin());
        ShiftTable table = new ShiftTable(rows, columns, prime);
        for (int i = 0; i < rows; i++) {
            for (int j = triangular ? i : 0; j < columns; j++) {
                table.add(i, j, i * (triangular ? j - i : j) % prime);
            }
        }
        return table.code();
    }
}
