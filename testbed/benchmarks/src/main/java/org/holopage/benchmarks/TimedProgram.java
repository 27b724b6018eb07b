package org.holopage.benchmarks;

import java.io.IOException;

/** One of the two things that are compared. */
interface TimedProgram {
    /** Measures it once. The round, from 1, is its seed. */
    Timing measure(int round) throws IOException, InterruptedException;
}
