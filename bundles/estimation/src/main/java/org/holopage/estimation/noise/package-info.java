/** A frame's noise as discrete LLRs, whose probabilities are known exactly under any tilt. */
@NullMarked
package org.holopage.estimation.noise;

import org.jspecify.annotations.NullMarked;
