/** The LDPC scheme, and the parameters that schemes and codes built on it share. */
@Export
@Version("1.1.0")
@NullMarked
package org.holopage.ldpc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
