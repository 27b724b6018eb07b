package org.holopage.vhm.registration;

/** An upright rectangle of a capture's pixels. The right column and the bottom row lie just outside it. */
record Box(int left, int top, int right, int bottom) {
    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    Box transposed() {
        return new Box(top, left, bottom, right);
    }
}
