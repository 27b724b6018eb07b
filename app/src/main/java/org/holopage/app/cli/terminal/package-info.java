/** Prints progress and results. */
@NullMarked
package org.holopage.app.cli.terminal;

import org.jspecify.annotations.NullMarked;
