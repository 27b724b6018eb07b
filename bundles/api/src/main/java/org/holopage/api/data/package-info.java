/** Bits, soft values and random streams: what flows between parts. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
