/** The page format: how bytes, headers and parity become pixels, and come back. Stored pages depend on it. */
@NullMarked
package org.holopage.storage.format;

import org.jspecify.annotations.NullMarked;
