/** Estimate: turns the counts and estimates of all schemes into the results. */
@NullMarked
package org.holopage.app.summary;

import org.jspecify.annotations.NullMarked;
