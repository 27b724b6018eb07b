package org.holopage.app.simulate.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.holopage.pipeline.Tally;

/**
 * A run of batches to simulate, numbered within their shard.
 *
 * @param frameLimit the shard's, which may cut the last batch short
 * @param errorsLacking so many frame errors are sure to end the point; {@link Long#MAX_VALUE} if none do
 */
public record BatchRange(
        double level, long seed, Shard shard, long first, long batches, long frameLimit, long errorsLacking) {
    /** The counts of some batches in a row. No point can end inside them, and one that is cut short stands alone. */
    public record Piece(long first, long batches, Tally tally) {}

    /** Simulates the batches, or as many of them as the point can need. */
    public List<Piece> simulate(BatchSource source, int batchFrames) {
        List<Piece> pieces = new ArrayList<>();
        boolean joinable = false;
        long errors = 0;
        for (long batch = first; batch < first + batches && errors < errorsLacking; batch++) {
            int frames = (int) Math.min(batchFrames, frameLimit - batch * batchFrames);
            Tally tally = source.run(level, seed, shard.batch(batch), frames);
            if (joinable && frames == batchFrames) {
                Piece last = pieces.remove(pieces.size() - 1);
                pieces.add(new Piece(last.first, last.batches + 1, last.tally.plus(tally)));
            } else {
                pieces.add(new Piece(batch, 1, tally));
            }
            errors += tally.payload().frameErrors();
            joinable = errorsLacking == Long.MAX_VALUE || tally.payload().frameErrors() == 0;
        }
        return pieces;
    }

    /** Cuts the range into nearly equal ones, none of them empty. */
    List<BatchRange> split(int most) {
        long parts = Math.min(most, batches);
        return LongStream.range(0, parts)
                .mapToObj(part -> {
                    long from = batches * part / parts;
                    long to = batches * (part + 1) / parts;
                    return new BatchRange(level, seed, shard, first + from, to - from, frameLimit, errorsLacking);
                })
                .toList();
    }
}
