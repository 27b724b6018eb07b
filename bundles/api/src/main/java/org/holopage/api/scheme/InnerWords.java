package org.holopage.api.scheme;

import java.util.Optional;

/**
 * The words of another scheme that make up a frame, as under an outer code or a modulation.
 *
 * @param count in a frame; they take turns, symbol by symbol
 * @param modulation that turns their bits into the frame's pixels
 * @param correctedErrors so many wrong payload bits in them are always mended by the outer code
 */
public record InnerWords(Scheme scheme, int count, Optional<Modulation> modulation, int correctedErrors) {}
