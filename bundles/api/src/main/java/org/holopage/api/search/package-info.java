/** The search for the scheme that stores most: families put schemes forward, and the host judges them. */
@Export
@Version("1.0.0")
@NullMarked
package org.holopage.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
