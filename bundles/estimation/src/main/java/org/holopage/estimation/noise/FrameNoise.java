package org.holopage.estimation.noise;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.FrameFormat;

/** The noise that was drawn for one frame: a bin for each bit, word after word. For one thread. */
public final class FrameNoise {
    /** For each 8 bits, a byte of ones in the place of each that is set. */
    private static final long[] SPREAD = IntStream.range(0, 256)
            .mapToLong(bits -> IntStream.range(0, 8)
                    .mapToLong(bit -> ((bits >> bit & 1L) * 0xff) << (8 * bit))
                    .sum())
            .toArray();

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long SIGNS = 0x8080808080808080L;

    private final ChannelNoise channel;
    private final FrameLayout layout;
    private final byte[] bins;

    /** The LLRs themselves, unless each bin is its byte. */
    private final float[] llrs;

    private final FrameLayout.Slot slot;

    /** Puts a frame in a random slot of the page. */
    public FrameNoise(ChannelNoise channel, RandomStream random) {
        this(
                channel,
                channel.layout()
                        .slots()
                        .get(random.nextInt(channel.layout().slots().size())));
    }

    private FrameNoise(ChannelNoise channel, FrameLayout.Slot slot) {
        this.channel = channel;
        this.slot = slot;
        layout = channel.layout();
        FrameFormat format = layout.scheme().format();
        bins = new byte[(format.length() + 7) & ~7];
        llrs = new float[format.precision() == Precision.BYTE && layout.words() == 1 ? 0 : format.length()];
    }

    public FrameNoise copy() {
        FrameNoise copy = new FrameNoise(channel, slot);
        System.arraycopy(bins, 0, copy.bins, 0, bins.length);
        System.arraycopy(llrs, 0, copy.llrs, 0, llrs.length);
        return copy;
    }

    public FrameLayout.Slot slot() {
        return slot;
    }

    public int bin(int index) {
        return bins[index] & 0xff;
    }

    public int regionOf(int index) {
        return layout.groups().get(slot.groupOf(index)).region();
    }

    /** Draws all of a word, each bit from the distribution of its group. */
    public void drawWord(int word, List<TiltedBins> groups, RandomStream random) {
        int end = (word + 1) * layout.wordLength();
        for (int index = word * layout.wordLength(); index < end; index = slot.runEnd(index)) {
            draw(index, slot.runEnd(index), groups.get(slot.groupOf(index)), random);
        }
    }

    public void drawBit(int index, TiltedBins distribution, RandomStream random) {
        draw(index, index + 1, distribution, random);
    }

    private void draw(int from, int to, TiltedBins distribution, RandomStream random) {
        distribution.draw(bins, from, to, random);
        if (llrs.length > 0) {
            LlrBins region = channel.ofGroup(slot.groupOf(from));
            for (int index = from; index < to; index++) {
                llrs[index] = region.draw(bin(index), random);
            }
        }
    }

    /** Writes the LLRs that a frame's sent bits arrive as. */
    public void deliver(Frame frame) {
        SoftWord received = frame.received();
        long[] sent = frame.sent().words();
        if (llrs.length == 0) {
            for (int index = 0; index < bins.length; index += 8) {
                long ones = SPREAD[(int) (sent[index >>> 6] >>> index) & 0xff];
                long flipped = (long) LONGS.get(bins, index) ^ ones;
                // Adds 1 to the flipped bytes, which negates them, with no carry from byte to byte.
                LONGS.set(received.bytes(), index, ((flipped & ~SIGNS) + ((ones & SIGNS) >>> 7)) ^ (flipped & SIGNS));
            }
            return;
        }
        for (int index = 0; index < llrs.length; index++) {
            int position = layout.position(index);
            int sign = 1 - 2 * (int) (sent[position >>> 6] >>> position & 1);
            // Adding 0 keeps an erasure from becoming -0.
            received.set(position, sign * llrs[index] + 0f);
        }
    }
}
