package org.holopage.app.messages;

import org.jspecify.annotations.Nullable;

/** The engine cannot go on. That is no fault of a scheme, and ends the whole run. The message is for the user. */
public class FatalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FatalException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
