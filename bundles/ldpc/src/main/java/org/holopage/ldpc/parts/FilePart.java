package org.holopage.ldpc.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.data.Bits;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.ldpc.LdpcParameters;
import org.holopage.ldpc.files.MatrixFiles;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.ColumnRange;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.MatrixLayout;
import org.holopage.ldpc.stored.StoredCode;
import org.osgi.service.component.annotations.Component;

/** The code {@code file}. */
@Component(service = Part.class)
public final class FilePart implements Part<Code> {
    private static final Parameter<Path> PATH = Parameter.of(
            "path",
            ValueTypes.path(),
            "An alist, .qc, Matrix Market, NumPy, MATLAB or .pchk file, or a table of numbers");
    private static final Parameter<MatrixLayout> LAYOUT = Parameter.of(
                    "layout",
                    LdpcParameters.oneOf(MatrixLayout.class),
                    "Of a text file. Left out: the only one that fits")
            .optional();
    private static final Parameter<Integer> LIFTING = Parameter.of(
                    "lifting",
                    ValueTypes.integer(1, Limits.MAX_NODES),
                    "The block size Z, for a table of shifts that does not state it")
            .optional();
    private static final Parameter<Integer> FIRST_INDEX = Parameter.of(
                    "first_index",
                    ValueTypes.integer(0, 1),
                    "What a file of positions counts from. Left out: 0 if that occurs")
            .optional();
    private static final Parameter<String> VARIABLE = Parameter.of(
                    "variable",
                    ValueTypes.text(),
                    "The matrix's name in a .mat or .npz file. Left out: the only one, or H")
            .optional();
    private static final Parameter<List<ColumnRange>> PUNCTURED = Parameter.of(
                    "punctured", ColumnRange.LIST, "Columns that are not sent, besides those that the file marks")
            .optional();
    private static final Parameter<List<ColumnRange>> SHORTENED = Parameter.of(
                    "shortened", ColumnRange.LIST, "Columns that are always 0, and so are neither payload nor sent")
            .optional();

    @Override
    public Declaration<Code> declaration() {
        return Declaration.of(
                Kind.CODE,
                "file",
                "A parity-check matrix from a file",
                PATH,
                LAYOUT,
                LIFTING,
                FIRST_INDEX,
                VARIABLE,
                PUNCTURED,
                SHORTENED);
    }

    @Override
    public Code create(Arguments arguments, Context context) {
        StoredCode read = MatrixFiles.read(
                arguments.get(PATH),
                new MatrixHints(
                        arguments.find(LAYOUT),
                        arguments.find(LIFTING),
                        arguments.find(FIRST_INDEX),
                        arguments.find(VARIABLE)));
        int length = read.matrix().length();
        Bits punctured = ColumnRange.named(arguments, PUNCTURED, length);
        Bits shortened = ColumnRange.named(arguments, SHORTENED, length);
        IntStream.range(0, length)
                .filter(column -> punctured.get(column) && shortened.get(column))
                .findFirst()
                .ifPresent(column -> {
                    throw arguments.refuse(
                            SHORTENED, "names column " + (column + 1) + ", which is also punctured. Name it once.");
                });
        StoredCode code = read.puncturing(punctured);
        if (shortened.weight() > 0) {
            code = code.shortening(shortened)
                    .withNote(shortened.weight() + " of the file's " + length
                            + " columns are shortened. They are not part of the matrix, and later columns move up.");
        }
        if (code.punctured().weight() == code.matrix().length()) {
            throw arguments.refuse(PUNCTURED, "leaves no column to send. Puncture fewer.");
        }
        return code;
    }
}
