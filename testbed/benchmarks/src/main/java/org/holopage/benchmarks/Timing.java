package org.holopage.benchmarks;

/**
 * What one program did in one round.
 *
 * @param speed in the comparison's own unit; more is better
 */
record Timing(double speed, long frames, long frameErrors) {}
