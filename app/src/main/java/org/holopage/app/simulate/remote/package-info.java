/** Simulate: what is sent to a cluster's machines, and what runs there. */
@NullMarked
package org.holopage.app.simulate.remote;

import org.jspecify.annotations.NullMarked;
