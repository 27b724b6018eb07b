/** The search for the scheme that stores most: short runs of many, floors of some, and estimates of a few. */
@NullMarked
package org.holopage.app.best;

import org.jspecify.annotations.NullMarked;
