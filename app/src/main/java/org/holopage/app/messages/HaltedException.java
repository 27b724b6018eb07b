package org.holopage.app.messages;

/** The journal lacks counts that are needed to go on, and the engine is halted. */
public final class HaltedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
