/** Algorithms B and C, which guess erased bits where peeling is stuck. */
@NullMarked
package org.holopage.guessing.erasures;

import org.jspecify.annotations.NullMarked;
