/** Error rates below the reach of simulation, from frames whose noise is made worse on purpose. */
@Export
@Version("1.0.0")
@NullMarked
package org.holopage.api.estimate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
