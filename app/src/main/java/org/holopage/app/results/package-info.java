/** What commands find, as plain records. The library returns them, and their accessors are released. */
@NullMarked
package org.holopage.app.results;

import org.jspecify.annotations.NullMarked;
