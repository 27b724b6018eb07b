/** The tail of the waterfall: tilts of all of a word's LLRs at once. */
@NullMarked
package org.holopage.estimation.tail;

import org.jspecify.annotations.NullMarked;
