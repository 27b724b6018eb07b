/** Codes given by a parity-check matrix, and their decoders. */
@Export
@Version("1.2.0")
@NullMarked
package org.holopage.api.code;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
