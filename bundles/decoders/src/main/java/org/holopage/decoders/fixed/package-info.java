/** Min-sum in whole numbers of few bits, as a reference for hardware. */
@NullMarked
package org.holopage.decoders.fixed;

import org.jspecify.annotations.NullMarked;
