/** What the commands write, expose, read and map do, from their input files to their output files. */
@NullMarked
package org.holopage.storage.workflow;

import org.jspecify.annotations.NullMarked;
