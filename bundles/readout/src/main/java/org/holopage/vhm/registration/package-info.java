/**
 * Finds a page in a camera's image by its known pixels, and resamples it to one value for each page pixel. Places are
 * in pixels from the top left corner, so the centre of the first pixel is at (0.5, 0.5).
 */
@Export
@Version("1.0.0")
@NullMarked
package org.holopage.vhm.registration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
