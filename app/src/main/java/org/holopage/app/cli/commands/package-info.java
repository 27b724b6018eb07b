/** What all commands share. */
@NullMarked
package org.holopage.app.cli.commands;

import org.jspecify.annotations.NullMarked;
