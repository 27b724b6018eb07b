/** The commands that work on page images. */
@NullMarked
package org.holopage.app.cli.commands.pages;

import org.jspecify.annotations.NullMarked;
