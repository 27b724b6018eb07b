/** Density evolution on a base matrix, with a message for each of its edges. */
@NullMarked
package org.holopage.ensembles.protograph;

import org.jspecify.annotations.NullMarked;
