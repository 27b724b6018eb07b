/** Show: the sections of the HTML report. */
@NullMarked
package org.holopage.app.show.report;

import org.jspecify.annotations.NullMarked;
