package org.holopage.estimation;

import org.holopage.api.scheme.ErrorRates;
import org.holopage.estimation.tail.Boundary;

/**
 * What the pilot rounds have learnt about the waterfall.
 *
 * @param expected the rates of its failures with many wrong bits, in the boundary's model
 */
record Tail(Boundary boundary, ErrorRates expected) {}
