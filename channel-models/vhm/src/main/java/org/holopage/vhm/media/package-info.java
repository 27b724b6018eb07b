/** The media on offer: how the SNR falls as a volume takes more pages. */
@NullMarked
package org.holopage.vhm.media;

import org.jspecify.annotations.NullMarked;
