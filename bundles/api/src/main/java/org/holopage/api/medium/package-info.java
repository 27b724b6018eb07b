/** The volume that pages share, which turns a number of pages into an SNR. */
@Export
@Version("1.0.0")
@NullMarked
package org.holopage.api.medium;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
