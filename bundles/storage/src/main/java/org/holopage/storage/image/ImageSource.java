package org.holopage.storage.image;

import java.io.IOException;

/** An image that has been found in a file, and is decoded on demand. */
interface ImageSource {
    /** Decodes the image. The message of a failure says why, in a clause. */
    GreyImage read() throws IOException;

    /** Returns an image that cannot be read, so that it is named in its turn like any other. */
    static ImageSource unreadable(IOException why) {
        return () -> {
            throw why;
        };
    }
}
