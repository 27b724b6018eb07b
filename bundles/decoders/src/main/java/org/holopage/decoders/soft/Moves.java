package org.holopage.decoders.soft;

/** Copies of {@code count} adjacent values each, to be made in order. */
@SuppressWarnings("ArrayRecordComponent") // Kernels index these in their inner loops.
public record Moves(int[] from, int[] to, int count) {}
