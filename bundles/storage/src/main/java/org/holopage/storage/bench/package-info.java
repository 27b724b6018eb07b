/** The two ends of an optical bench: the modulator that shows a page, and a simulated camera that sees it. */
@NullMarked
package org.holopage.storage.bench;

import org.jspecify.annotations.NullMarked;
