/** Decodes a run's failed frames again. */
@NullMarked
package org.holopage.app.replay;

import org.jspecify.annotations.NullMarked;
