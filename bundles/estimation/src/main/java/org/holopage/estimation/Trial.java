package org.holopage.estimation;

import org.holopage.api.data.Bits;
import org.holopage.estimation.noise.FrameNoise;

/** A payload with its codeword and its noise, and what decoding left wrong. Nothing in it is changed. */
record Trial(Bits payload, Bits sent, FrameNoise noise, FrameErrors errors) {}
