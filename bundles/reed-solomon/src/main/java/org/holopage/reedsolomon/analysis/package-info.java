/** The error rates of bounded-distance decoding, in closed form. */
@NullMarked
package org.holopage.reedsolomon.analysis;

import org.jspecify.annotations.NullMarked;
