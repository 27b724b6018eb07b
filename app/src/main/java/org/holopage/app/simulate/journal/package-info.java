/** Simulate: the counts of each point, kept so that a run can continue. */
@NullMarked
package org.holopage.app.simulate.journal;

import org.jspecify.annotations.NullMarked;
