/** A Tanner graph while it is built, and the cycles that a new edge would close in it. */
@NullMarked
package org.holopage.ldpc.tanner;

import org.jspecify.annotations.NullMarked;
