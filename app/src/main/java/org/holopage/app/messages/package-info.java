/** The numbers and failures that every stage tells its user of. */
@NullMarked
package org.holopage.app.messages;

import org.jspecify.annotations.NullMarked;
