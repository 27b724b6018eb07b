/** Simulate: runs the batches of one point, on threads or on a cluster, until its stop rule is met. */
@NullMarked
package org.holopage.app.simulate.engine;

import org.jspecify.annotations.NullMarked;
