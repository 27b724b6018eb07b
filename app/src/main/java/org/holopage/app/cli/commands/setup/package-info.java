/** The commands that help a user to start. */
@NullMarked
package org.holopage.app.cli.commands.setup;

import org.jspecify.annotations.NullMarked;
