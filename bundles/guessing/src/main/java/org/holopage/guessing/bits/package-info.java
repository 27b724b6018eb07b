/** Algorithm D, which guesses unreliable bits and decodes again. */
@NullMarked
package org.holopage.guessing.bits;

import org.jspecify.annotations.NullMarked;
