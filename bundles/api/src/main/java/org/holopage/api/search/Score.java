package org.holopage.api.search;

/**
 * What a proposal stores at the target BER, as far as it has been judged.
 *
 * @param gbit 0 if it cannot be built or does not reach the target
 */
public record Score(Proposal proposal, double gbit) {}
