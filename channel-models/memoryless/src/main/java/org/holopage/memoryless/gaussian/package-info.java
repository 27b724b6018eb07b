/** Gaussian noise and its closed forms, for any channel made of Gaussian regions. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.memoryless.gaussian;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
