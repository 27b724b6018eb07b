package org.holopage.app.store;

import com.google.common.base.CaseFormat;
import java.util.stream.Stream;

/** Names the files of figures. No text of the user's is in them, and a run can tell them from the user's own files. */
public enum FigureName {
    BER,
    FER,
    BER_ALL,
    BER_PROJECTED,
    CAPACITY,
    CAPACITY_BY_RATE,
    CAPACITY_BY_PARAMETER,
    CAPACITY_BY_READ_RATE,
    BEST_RATE,
    REGIONS,
    CLASSES,
    EXIT_CHART,
    PAGE,
    RECEIVED,
    LEVELS,
    CONSTELLATION,
    RAW_ERRORS,
    DECODED_ERRORS;

    /** Returns the name with no ending. */
    public String file() {
        return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, name());
    }

    /** Returns the name of one of several, counted from 0. */
    public String file(int index) {
        return file() + "-" + (index + 1);
    }

    /** Tells whether a file has the name of a figure. */
    static boolean isFigure(String name) {
        return Stream.of(values()).anyMatch(kind -> name.matches(kind.file() + "(-\\d+)?\\.(svg|png)"));
    }
}
