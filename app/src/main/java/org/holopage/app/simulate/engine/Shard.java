package org.holopage.app.simulate.engine;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.holopage.api.input.InputException;
import org.holopage.app.study.StopRule;

/**
 * One of several shares of each point. Batches are dealt to the shards in turn, so a shard's batches do not depend on
 * the stop rule, and a tighter rule adds to them.
 *
 * @param index from 1
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MAX_COUNT = 100_000;
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Reads I/N. */
    public static Shard parse(String text) {
        Matcher fraction = FRACTION.matcher(text.strip());
        if (fraction.matches()) {
            Shard shard = new Shard(Integer.parseInt(fraction.group(1)), Integer.parseInt(fraction.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count && shard.count <= MAX_COUNT) {
                return shard;
            }
        }
        throw new InputException("--shard " + text + " does not fit. Give I/N, such as 2/8, with I from 1 to N and N"
                + " at most " + MAX_COUNT + ".");
    }

    public static List<Shard> all(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count))
                .toList();
    }

    /** Returns the number, among all the batches of a point, of one that is numbered within this shard. */
    long batch(long own) {
        return own * count + index - 1;
    }

    /** Returns this shard's part of a rule: its own frames, an equal share of the errors, and all the seconds. */
    StopRule share(StopRule stop, int batchFrames) {
        long whole = stop.frames() / batchFrames;
        long frames = (whole / count + (whole % count >= index ? 1 : 0)) * batchFrames
                + (whole % count == index - 1 ? stop.frames() % batchFrames : 0);
        return new StopRule(
                stop.frameErrors() == StopRule.NO_LIMIT ? StopRule.NO_LIMIT : (stop.frameErrors() - 1) / count + 1,
                stop.frames() == StopRule.NO_LIMIT ? StopRule.NO_LIMIT : frames,
                stop.seconds());
    }
}
