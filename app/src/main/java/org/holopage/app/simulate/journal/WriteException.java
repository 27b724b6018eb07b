package org.holopage.app.simulate.journal;

import java.io.IOException;
import java.nio.file.Path;
import org.holopage.app.messages.FatalException;

/** A file of the results folder cannot be written, as on a full disk. */
public final class WriteException extends FatalException {
    private static final long serialVersionUID = 1L;

    public WriteException(Path file, IOException cause) {
        super(
                "cannot write " + file + " (" + cause.getMessage()
                        + "). Make room, and run the same command to continue.",
                cause);
    }
}
