package org.holopage.ldpc.files.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.ldpc.graph.Limits;
import org.holopage.ldpc.stored.Entries;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.StoredCode;

/**
 * The parity-check file of Radford Neal's LDPC software. Its little-endian integers are a mark, the numbers of rows and
 * columns, each row's number negated and then its columns, all from 1, and a last 0.
 */
public final class Pchk {
    private static final int HEADER = 3;

    private Pchk() {}

    public static StoredCode read(byte[] file, Origin origin, MatrixHints hints) {
        hints.checkNoLifting("a sparse matrix", origin);
        IntBuffer numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        int last = numbers.limit() - 1;
        if (last >= HEADER - 1) {
            Limits.check(numbers.get(2), numbers.get(1), 0, origin);
        }
        if (last < HEADER || file.length % Integer.BYTES != 0 || numbers.get(last) != 0) {
            throw new InputException(origin, "does not end as a .pchk file does. It may be cut short: copy it again.");
        }
        return new Entries(numbers.get(1), numbers.get(2), origin, visitor -> {
                    long row = 0;
                    for (int i = HEADER; i < last; i++) {
                        long number = numbers.get(i);
                        if (number < 0) {
                            row = -number;
                        } else {
                            visitor.visit(row - 1, number - 1, 1);
                        }
                    }
                })
                .matrix();
    }
}
