package org.holopage.app.messages;

import com.google.common.base.Throwables;
import org.holopage.api.input.InputException;

/** Puts what was thrown into one line for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable thrown) {
        Throwable cause = Throwables.getRootCause(thrown);
        if (cause instanceof InputException || cause instanceof RemoteFailure) {
            return String.valueOf(cause.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory. Use fewer --threads, or allow more with HOLOPAGE_JAVA_OPTS=-Xmx8g.";
        }
        StackTraceElement[] trace = cause.getStackTrace();
        return cause + (trace.length > 0 ? ", at " + trace[0] : "");
    }
}
