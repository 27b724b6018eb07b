package org.holopage.estimation.decode;

import org.holopage.api.data.Bits;
import org.holopage.estimation.noise.FrameNoise;

/** A payload with its codeword and its noise, and what decoding left wrong. Nothing in it is changed. */
public record Trial(Bits payload, Bits sent, FrameNoise noise, FrameErrors errors) {}
