/** Files of frames that other programs and hardware write and read: bits and LLRs, a frame to a line or row. */
@NullMarked
package org.holopage.app.frames;

import org.jspecify.annotations.NullMarked;
