/** Matrices in the binary files of NumPy, SciPy, MATLAB and Radford Neal's programs. */
@NullMarked
package org.holopage.ldpc.files.binary;

import org.jspecify.annotations.NullMarked;
