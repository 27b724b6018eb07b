package org.holopage.app.messages;

/** A part threw on another machine. The message already says what and where. */
public final class RemoteFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RemoteFailure(String message) {
        super(message);
    }
}
