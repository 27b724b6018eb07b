/** Passes frames with chosen noise through a scheme's own encoder and decoder. */
@NullMarked
package org.holopage.estimation.decode;

import org.jspecify.annotations.NullMarked;
