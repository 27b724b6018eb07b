package org.holopage.puncturing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holopage.api.analysis.Findings;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Code;
import org.holopage.api.data.Bits;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Scheme;
import org.holopage.ldpc.LdpcScheme;

/** The mother's encoder and decoder, with only some of its bits sent. */
final class PuncturedScheme implements Scheme {
    private final RateCompatibleFamily family;
    private final LdpcScheme sending;
    private final Code described;

    PuncturedScheme(LdpcScheme scheme, RateCompatibleFamily family, int length) {
        this.family = family;
        Code mother = scheme.code().orElseThrow();
        Bits punctured = family.punctured(length);
        List<String> notes = new ArrayList<>(mother.notes());
        int lost = PuncturedBitRecovery.lost(mother.matrix(), punctured);
        if (lost > 0) {
            notes.add(lost + " punctured bits form a stopping set, so message passing cannot finish even without noise."
                    + " Use a lower rate, or another seed or pattern.");
        }
        sending = scheme.sending(new RateCompatibleFamily.Member(mother.matrix(), punctured, notes));
        described = family.merged(length, punctured, notes);
    }

    @Override
    public FrameFormat format() {
        return sending.format();
    }

    @Override
    public Codec open() {
        return sending.open();
    }

    @Override
    public Optional<Code> code() {
        return Optional.of(described);
    }

    @Override
    public Findings findings(Channel channel) {
        return new FamilyAnalysis(family, channel).at(format().length());
    }

    @Override
    public List<String> notes() {
        return sending.notes();
    }
}
