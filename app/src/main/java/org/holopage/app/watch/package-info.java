/** Runs a study again whenever its files or plugins change. */
@NullMarked
package org.holopage.app.watch;

import org.jspecify.annotations.NullMarked;
