/** Store: the results folder and the formats of its files. */
@NullMarked
package org.holopage.app.store;

import org.jspecify.annotations.NullMarked;
