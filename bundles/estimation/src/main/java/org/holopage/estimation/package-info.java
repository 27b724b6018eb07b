/** Error rates by importance sampling: pilot rounds choose the noise, and a last round gives the figures. */
@NullMarked
package org.holopage.estimation;

import org.jspecify.annotations.NullMarked;
