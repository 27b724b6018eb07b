/** Show: results as text and tables for a terminal. */
@NullMarked
package org.holopage.app.show.text;

import org.jspecify.annotations.NullMarked;
