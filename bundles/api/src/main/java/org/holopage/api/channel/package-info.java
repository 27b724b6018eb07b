/** Channels, and the pages and regions that they act on. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.channel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
