/** Quantised densities of messages, and their convolutions at variable and check nodes. */
@NullMarked
package org.holopage.ensembles.density;

import org.jspecify.annotations.NullMarked;
