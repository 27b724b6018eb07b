/**
 * The read side of a page: from a camera's grey levels to soft values, with no model of the channel. Plugins import the
 * package by this name, so it keeps it outside the bundle of the channel models.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.vhm.readout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
