/** Estimate: what the counts alone do not show, such as thresholds, error floors and the operating point. */
@NullMarked
package org.holopage.app.estimate;

import org.jspecify.annotations.NullMarked;
