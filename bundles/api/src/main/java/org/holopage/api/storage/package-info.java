/** Files as page images, and back. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.storage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
