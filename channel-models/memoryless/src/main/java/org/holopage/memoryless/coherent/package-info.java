/** Pixels of any constellation in Gaussian noise, under coherent detection. */
@Export
@Version("1.0.0")
@NullMarked
package org.holopage.memoryless.coherent;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
