package org.holopage.app.cli.launch;

/** Ctrl-C, or the signal with which a scheduler ends a job. A command that heeds it gets time to write its results. */
public final class Interruption {
    private volatile boolean requested;
    private volatile boolean heeded;
    private volatile boolean expected;

    /** Asks the command to end, and tells whether it will. */
    public boolean request() {
        requested = true;
        return heeded;
    }

    public boolean isRequested() {
        return requested;
    }

    /**
     * Promises to end soon after a request.
     *
     * @param usualEnd whether the command has no other, so that its own exit status stands in place of the signal's
     */
    public void heed(boolean usualEnd) {
        expected = usualEnd;
        heeded = true;
    }

    boolean isUsualEnd() {
        return expected;
    }
}
