/** The constellations on offer. */
@NullMarked
package org.holopage.memoryless.constellation;

import org.jspecify.annotations.NullMarked;
