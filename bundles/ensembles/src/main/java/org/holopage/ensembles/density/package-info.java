/** Quantised densities of messages, and their convolutions at variable and check nodes. */
@Export
@Version("1.0.0")
@NullMarked
package org.holopage.ensembles.density;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
