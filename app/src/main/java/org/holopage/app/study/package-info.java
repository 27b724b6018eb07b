/** Read: the study file, and its checking, overriding and writing. */
@NullMarked
package org.holopage.app.study;

import org.jspecify.annotations.NullMarked;
