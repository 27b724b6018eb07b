package org.holopage.reedsolomon.codec;

import java.util.ArrayList;
import java.util.List;
import org.holopage.api.data.Decision;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;

/** Erases unreliable pixels before a systematic decoder sees them. A word that then fails is left as it was read. */
public final class FlaggingCodec implements Codec {
    private final Codec codec;
    private final float threshold;
    private final List<Decision> asRead = new ArrayList<>();

    /** Takes the LLR in nats under which a pixel is erased. Frames must hold floats. */
    public FlaggingCodec(Codec codec, double threshold) {
        this.codec = codec;
        this.threshold = (float) threshold;
    }

    @Override
    public void encode(List<Frame> frames) {
        codec.encode(frames);
    }

    @Override
    public void decode(List<Frame> frames) {
        for (int i = 0; i < frames.size(); i++) {
            if (i == asRead.size()) {
                asRead.add(new Decision(frames.get(i).sent().length()));
            }
            frames.get(i).received().decide(asRead.get(i));
            float[] llrs = frames.get(i).received().floats();
            for (int bit = 0; bit < llrs.length; bit++) {
                if (Math.abs(llrs[bit]) < threshold) {
                    llrs[bit] = 0;
                }
            }
        }
        codec.decode(frames);
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            if (!frame.outcome().converged()) {
                asRead.get(i).copyTo(0, frame.decodedWord(), 0, frame.sent().length());
                asRead.get(i)
                        .copyTo(0, frame.decodedPayload(), 0, frame.payload().length());
            }
        }
    }
}
