package org.holopage.app.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags of every command that reads a matrix file with no study. They are the parameters of the code {@code file}.
 */
public final class MatrixOptions {
    @Option(
            names = "--lifting",
            paramLabel = "Z",
            description = "The block size, for a table of shifts that does not state it.")
    @Nullable
    String lifting;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "Of a text file: alist, qc, shifts, dense, row-lists, column-lists, pairs or triplets.")
    @Nullable
    String layout;

    @Option(names = "--first-index", paramLabel = "0|1", description = "What a file of positions counts from.")
    @Nullable
    String firstIndex;

    @Option(names = "--variable", paramLabel = "NAME", description = "The matrix's name in a .mat or .npz file.")
    @Nullable
    String variable;

    @Option(
            names = "--punctured",
            paramLabel = "COLUMNS",
            description = "Columns that are not sent, from 1, such as 1-768,1000.")
    @Nullable
    String punctured;

    @Option(names = "--shortened", paramLabel = "COLUMNS", description = "Columns that are always 0.")
    @Nullable
    String shortened;

    /** Tells by its name whether a file is a study, and not a matrix. */
    public static boolean isStudy(Path file) {
        return file.toString().matches("(?is).*\\.(ya?ml|json)");
    }

    /** Returns the code as a study would give it. */
    public Map<String, Object> code(Path matrix) {
        Map<String, Object> code = new LinkedHashMap<>(Map.of("type", "file", "path", matrix));
        code.putAll(given());
        return code;
    }

    /** Refuses these flags beside a study, which has its own keys for them. */
    public void checkUnused() {
        given().forEach((key, value) -> {
            throw new InputException(
                    value.origin(), "is for a matrix file. In a study, give '" + key + "' in the code.");
        });
    }

    private Map<String, Setting> given() {
        Map<String, Setting> given = new LinkedHashMap<>();
        put(given, "lifting", lifting);
        put(given, "layout", layout);
        put(given, "first_index", firstIndex);
        put(given, "variable", variable);
        put(given, "punctured", punctured);
        put(given, "shortened", shortened);
        return given;
    }

    private static void put(Map<String, Setting> given, String key, @Nullable String value) {
        Flags.typed("--" + key.replace('_', '-'), value).ifPresent(setting -> given.put(key, setting));
    }
}
