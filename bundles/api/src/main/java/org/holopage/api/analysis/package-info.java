/** What can be known about a scheme without simulating it, and the design of codes. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
