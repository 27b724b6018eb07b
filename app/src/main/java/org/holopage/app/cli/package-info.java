/** The entry points of the command line. */
@NullMarked
package org.holopage.app.cli;

import org.jspecify.annotations.NullMarked;
