/** The commands that analyse, design and describe codes. */
@NullMarked
package org.holopage.app.cli.commands.codes;

import org.jspecify.annotations.NullMarked;
