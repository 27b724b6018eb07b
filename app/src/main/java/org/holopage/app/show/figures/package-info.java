/** Show: plots and pictures as data, and their SVG and PNG files. */
@NullMarked
package org.holopage.app.show.figures;

import org.jspecify.annotations.NullMarked;
