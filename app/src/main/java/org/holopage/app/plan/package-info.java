/** Plan: builds a study's channel and schemes from parts, and gives their counts a key. */
@NullMarked
package org.holopage.app.plan;

import org.jspecify.annotations.NullMarked;
