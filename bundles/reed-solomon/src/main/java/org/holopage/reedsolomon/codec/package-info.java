/** Encodes and decodes Reed-Solomon words. */
@NullMarked
package org.holopage.reedsolomon.codec;

import org.jspecify.annotations.NullMarked;
