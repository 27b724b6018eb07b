/** Simulate: goes through a scheme's points, and chooses them if the study does not. */
@NullMarked
package org.holopage.app.simulate.sweep;

import org.jspecify.annotations.NullMarked;
