/** Takes a study through the stages in order: plan, simulate, estimate, store and show. */
@NullMarked
package org.holopage.app.run;

import org.jspecify.annotations.NullMarked;
