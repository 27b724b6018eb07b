package org.holopage.decoders.soft;

import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;

/** Settles the bits that a failed decoding leaves at exactly 0, as coarse steps often do. */
final class TieBreaking {
    private TieBreaking() {}

    /** Gives each such bit the side that was read. Only a bit that was read as erased stays erased. */
    static void settle(SoftWord decoded, SoftWord read) {
        if (decoded.precision() == Precision.BYTE) {
            byte[] values = decoded.bytes();
            for (int i = 0; i < decoded.length(); i++) {
                if (values[i] == 0) {
                    values[i] = (byte) Integer.signum(read.bytes()[i]);
                }
            }
        }
    }
}
