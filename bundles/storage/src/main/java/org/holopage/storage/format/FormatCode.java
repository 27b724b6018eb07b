package org.holopage.storage.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Scheme;
import org.holopage.ldpc.ClassedCode;
import org.holopage.ldpc.LdpcScheme;

/**
 * A code of the page format. It is stored in full, with its information positions, so that no change to a construction
 * or to the encoder's choices can alter it. Its resource has a line with the size of the circulants, a line with a 1
 * for each information position, and the columns of the first check of each row of circulants.
 */
record FormatCode(ParityCheckMatrix matrix, Bits information) implements ClassedCode {

    static FormatCode load(String name) {
        try (InputStream in = new GZIPInputStream(FormatCode.class.getResourceAsStream(name + ".txt.gz"))) {
            return parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FormatCode parse(List<String> lines) {
        int size = Integer.parseInt(lines.get(0));
        Bits information = new Bits(lines.get(1).length());
        IntStream.range(0, information.length())
                .forEach(i -> information.set(i, lines.get(1).charAt(i) == '1'));
        int[][] rows = lines.stream()
                .skip(2)
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .flatMap(first -> IntStream.range(0, size)
                        .mapToObj(turn -> Arrays.stream(first)
                                .map(column -> column - column % size + (column + turn) % size)
                                .toArray()))
                .toArray(int[][]::new);
        return new FormatCode(new ParityCheckMatrix(information.length(), rows), information);
    }

    Scheme scheme(Context context) {
        return new LdpcScheme(this, context.create(Choice.of(Kind.DECODER, "sum-product")));
    }

    @Override
    public List<ColumnClass> classes() {
        return List.of();
    }
}
