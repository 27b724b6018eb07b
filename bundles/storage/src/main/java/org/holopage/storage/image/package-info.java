/** Image files: finds them, and reads their grey levels. It knows nothing of pages. */
@NullMarked
package org.holopage.storage.image;

import org.jspecify.annotations.NullMarked;
