package org.holopage.app.best;

import java.util.Optional;
import org.holopage.api.input.Setting;

/**
 * What the user asks of a search.
 *
 * @param length the most bits in a codeword
 * @param effort 1 by default
 * @param decoder if the user has fixed it
 */
public record SearchOptions(int length, double effort, Optional<Setting> decoder) {}
