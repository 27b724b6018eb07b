package org.holopage.api.part;

import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Constellation;
import org.holopage.api.code.Code;
import org.holopage.api.code.Decoder;
import org.holopage.api.medium.RecordingMedium;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Modulation;
import org.holopage.api.scheme.Scheme;

/**
 * A sort of part.
 *
 * @param type what parts of this kind create
 */
public record Kind<T>(String name, Class<T> type) {
    public static final Kind<Channel> CHANNEL = new Kind<>("channel", Channel.class);
    public static final Kind<Scheme> SCHEME = new Kind<>("scheme", Scheme.class);
    public static final Kind<Code> CODE = new Kind<>("code", Code.class);
    public static final Kind<Decoder> DECODER = new Kind<>("decoder", Decoder.class);
    public static final Kind<Interleaver> INTERLEAVER = new Kind<>("interleaver", Interleaver.class);
    public static final Kind<Modulation> MODULATION = new Kind<>("modulation", Modulation.class);
    public static final Kind<Constellation> CONSTELLATION = new Kind<>("constellation", Constellation.class);
    public static final Kind<RecordingMedium> MEDIUM = new Kind<>("medium", RecordingMedium.class);
}
