package org.holopage.api.search;

import java.util.Optional;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.Setting;

/**
 * What a scheme is sought for.
 *
 * @param channel it has a page, and its level is an SNR in dB
 * @param length the most bits in a codeword
 * @param rate at which the best possible code of that length stores most; a place to start
 * @param effort 1 by default. The number of proposals should grow with it
 * @param decoder as a study gives it, if the user has fixed it. It binds every scheme that takes a decoder
 */
public record Requirements(Channel channel, int length, double rate, double effort, Optional<Setting> decoder) {}
