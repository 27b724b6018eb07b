/** Parts: the named factories that bundles register, and the parameters that they declare. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.part;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
