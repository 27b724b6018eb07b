/** The commands that simulate a study, or work on its results. */
@NullMarked
package org.holopage.app.cli.commands.simulation;

import org.jspecify.annotations.NullMarked;
