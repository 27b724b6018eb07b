/** The layouts of a matrix in a text file, and how they are told apart. */
@NullMarked
package org.holopage.ldpc.files.text;

import org.jspecify.annotations.NullMarked;
