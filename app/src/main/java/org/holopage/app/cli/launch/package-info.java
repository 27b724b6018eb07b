/** Starts further JVMs, and handles the operating system's signals. */
@NullMarked
package org.holopage.app.cli.launch;

import org.jspecify.annotations.NullMarked;
