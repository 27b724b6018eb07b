/** What users write, where they wrote it, and how it is read or refused. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
