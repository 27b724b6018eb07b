/** The error floor: the search for trapping sets, and tilts of one set at a time. */
@NullMarked
package org.holopage.estimation.floor;

import org.jspecify.annotations.NullMarked;
