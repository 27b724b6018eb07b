/** Ordered-statistics decoding. */
@NullMarked
package org.holopage.guessing.osd;

import org.jspecify.annotations.NullMarked;
