/** Writes files as page images and reads them back, in the format of docs/reference/page-format.md. */
@NullMarked
package org.holopage.storage;

import org.jspecify.annotations.NullMarked;
