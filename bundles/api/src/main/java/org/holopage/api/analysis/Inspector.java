package org.holopage.api.analysis;

import java.nio.charset.StandardCharsets;
import org.holopage.api.code.Code;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that describes a code's matrix and writes it out. Safe for all threads. */
@ConsumerType
public interface Inspector {
    /**
     * Describes a code. The result does not depend on the machine.
     *
     * @param effort scales the work of the searches; 1 is about two seconds in all
     */
    CodeReport inspect(Code code, double effort);

    /**
     * Returns the text of a matrix file, in the format that the name's ending asks for.
     *
     * @throws org.holopage.api.input.InputException if there is no such format, or it cannot hold the code
     */
    String format(Code code, String fileName);

    /** Returns the bytes of a matrix file, as {@link #format} does, but also in formats that are not text. */
    default byte[] file(Code code, String fileName) {
        return format(code, fileName).getBytes(StandardCharsets.UTF_8);
    }
}
