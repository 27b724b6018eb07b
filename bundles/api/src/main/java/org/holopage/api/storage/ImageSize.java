package org.holopage.api.storage;

/** The pixels of an image, each way. */
public record ImageSize(int width, int height) {
    /** The most pixels along a side of any image that is read or written. */
    public static final int MAX_SIDE = 8192;

    @Override
    public String toString() {
        return width + " x " + height;
    }
}
