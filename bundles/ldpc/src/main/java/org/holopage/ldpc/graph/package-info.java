/** Constructions of Tanner graphs. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.ldpc.graph;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
