package org.holopage.ldpc.parts;

import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.graph.LiftedCode;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.ColumnRange;
import org.osgi.service.component.annotations.Component;

/** The code {@code protograph}. */
@Component(service = Part.class)
public final class ProtographPart implements Part<Code> {
    private static final int MAX_MULTIPLICITY = 64;

    private static final Parameter<List<List<Integer>>> BASE = Parameter.of(
            "base",
            ValueTypes.listOf(ValueTypes.listOf(ValueTypes.integer(0, MAX_MULTIPLICITY))),
            "A row for each check, with its number of edges to each column");
    private static final Parameter<Integer> LIFTING =
            Parameter.of("lifting", ValueTypes.integer(1, Limits.MAX_NODES), "Copies of each node");
    private static final Parameter<List<ColumnRange>> PUNCTURED = Parameter.of(
                    "punctured", ColumnRange.LIST, "Base columns that are not sent")
            .optional();
    private static final Parameter<Integer> PRELIFT = Parameter.of(
                    "prelift",
                    ValueTypes.integer(1, Limits.MAX_NODES),
                    "The first of two liftings; 1 gives sums of circulants. Left out: a divisor of lifting, from 4")
            .optional();

    @Override
    public Declaration<Code> declaration() {
        return Declaration.of(
                Kind.CODE,
                "protograph",
                "A base matrix, lifted to a quasi-cyclic one",
                BASE,
                LIFTING,
                PUNCTURED,
                PRELIFT,
                LdpcParameters.SEED);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        List<List<Integer>> base = arguments.get(BASE);
        int[][] checksOf = checksOf(base, arguments);
        int multiplicity = base.stream().flatMap(List::stream).reduce(0, Math::max);
        int lifting = arguments.get(LIFTING);
        if (lifting < multiplicity) {
            throw arguments.refuse(
                    LIFTING, "is " + lifting + ", too few copies to part " + multiplicity + " edges. Give more.");
        }
        int prelift = arguments.find(PRELIFT).orElseGet(() -> LiftedCode.prelift(lifting, multiplicity));
        if (lifting % prelift != 0 || (prelift > 1 && prelift < multiplicity)) {
            throw arguments.refuse(
                    PRELIFT,
                    "is " + prelift + ". Give 1, or a divisor of " + lifting + " that is at least " + multiplicity
                            + ".");
        }
        return LiftedCode.of(
                new LiftedCode.Plan(checksOf, base.size(), lifting, prelift, arguments.get(LdpcParameters.SEED)),
                ColumnRange.named(arguments, PUNCTURED, checksOf.length));
    }

    private static int[][] checksOf(List<List<Integer>> base, Arguments arguments) {
        int columns = base.get(0).size();
        if (base.stream().anyMatch(row -> row.size() != columns) || base.size() >= columns) {
            throw arguments.refuse(
                    BASE, "needs rows of one length, and more columns than rows, such as [[1, 2, 1], [2, 1, 1]].");
        }
        int[][] checksOf = new int[columns][];
        for (int column = 0; column < columns; column++) {
            int at = column;
            checksOf[column] = IntStream.range(0, base.size())
                    .flatMap(row ->
                            IntStream.generate(() -> row).limit(base.get(row).get(at)))
                    .toArray();
            if (checksOf[column].length == 0) {
                throw arguments.refuse(BASE, "has no edge in column " + (column + 1) + ". Give it one, or remove it.");
            }
        }
        return checksOf;
    }
}
