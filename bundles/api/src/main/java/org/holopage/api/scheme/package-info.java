/** Coding schemes, their frames, and where the frames lie on a page. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.scheme;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
