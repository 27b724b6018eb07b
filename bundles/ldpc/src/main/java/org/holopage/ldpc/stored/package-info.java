/** Codes that are given in full: by their entries, or by the shifts of their circulants. */
@NullMarked
package org.holopage.ldpc.stored;

import org.jspecify.annotations.NullMarked;
