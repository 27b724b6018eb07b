package org.holopage.ldpc.stored;

import java.util.List;
import java.util.Optional;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;

/**
 * What a user says about a matrix file, where its content does not tell.
 *
 * @param lifting the size of a block, if the file holds shifts
 * @param firstIndex the number of the first row and column, 0 or 1
 * @param variable the matrix's name, in a file of several
 */
public record MatrixHints(
        Optional<MatrixLayout> layout,
        Optional<Integer> lifting,
        Optional<Integer> firstIndex,
        Optional<String> variable) {
    public static final MatrixHints NONE =
            new MatrixHints(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Words a hint both as a flag and as a key, for a message. */
    public static String option(String key, String value) {
        return "--" + key.replace('_', '-') + " " + value + " ('" + key + ": " + value + "' in a study)";
    }

    /** Refuses a lifting size for a file that holds no shifts. */
    public void checkNoLifting(String content, Origin origin) {
        if (lifting.isPresent()) {
            throw new InputException(
                    origin, "a lifting size is for a table of shifts, and this is " + content + ". Leave it out.");
        }
    }

    /** Picks the matrix among those that a file holds: the one asked for, the only one, or H. */
    public String pickVariable(List<String> names, Origin origin) {
        String name = variable.orElse(names.size() == 1 ? names.get(0) : "H");
        if (names.isEmpty()) {
            throw new InputException(origin, "holds no two-dimensional array of real numbers. Save the matrix as one.");
        }
        if (!names.contains(name)) {
            throw new InputException(
                    origin,
                    "holds the matrices " + String.join(", ", names).replaceAll("\\p{Cntrl}", "?") + ", and none named "
                            + name + ". Pick one with " + option("variable", "NAME") + ".");
        }
        return name;
    }
}
