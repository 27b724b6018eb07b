package org.holopage.estimation.floor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.InnerWords;
import org.holopage.api.scheme.Scheme;
import org.holopage.estimation.noise.ChannelNoise;
import org.holopage.estimation.noise.FrameLayout;
import org.holopage.estimation.noise.Once;
import org.holopage.estimation.noise.TiltedBins;

/** The code of a frame's words, seen column by column, with its trapping sets. Safe for all threads. */
public final class PlacedCode {
    static final int NOT_SENT = -1;

    /** A visit to a column in the search takes about as long as decoding this many edges of a frame. */
    private static final double EDGES_PER_VISIT = 12;

    /** Visits are slower in a matrix that outgrows the cache. */
    private static final double MOST_VISITS_PER_FRAME = 2e5;

    private static final double FEWEST_VISITS = 5e6;

    /** Each failure is weighed against all the sets kept, so only the most harmful are. */
    private static final int FEWEST_SETS = 2000;

    private static final int FRAMES_PER_SET = 4;

    final FrameLayout layout;
    final ParityCheckMatrix matrix;

    /** The side of the quasi-cyclic blocks, or 1. Rotating all blocks alike maps the code onto itself. */
    final int circulant;

    /** The column of each bit of a word. */
    final int[] columnOf;

    /** The bit of a word that holds each column. */
    final int[] bitOf;

    private final boolean erasures;
    private final int mendedErrors;
    private final Supplier<BitSet> payloadColumns;
    private final int frames;
    private final Supplier<List<TrappingSet>> found;

    /**
     * Takes a layout that has a code.
     *
     * @param noise by which the search weighs one region against another
     * @param frames the search is given about as much work as decoding so many
     */
    public PlacedCode(ChannelNoise noise, int frames) {
        this.frames = frames;
        layout = noise.layout();
        erasures = noise.erases();
        Code code = layout.code().orElseThrow();
        matrix = code.matrix();
        circulant = matrix.circulantSize();
        columnOf = FrameLayout.sentColumns(code);
        bitOf = new int[matrix.length()];
        Arrays.setAll(bitOf, column -> Math.max(NOT_SENT, Arrays.binarySearch(columnOf, column)));
        Optional<InnerWords> inner = layout.scheme().innerWords();
        mendedErrors = inner.map(InnerWords::correctedErrors).orElse(0);
        payloadColumns = new Once<>(() -> payloadColumns(inner.orElseThrow().scheme()));
        double visits = frames * Math.min(MOST_VISITS_PER_FRAME, matrix.edges() / EDGES_PER_VISIT);
        found = new Once<>(
                () -> new SetSearch(matrix, erasures, strengths(noise)).run(Math.max(FEWEST_VISITS, visits)));
    }

    /** In a systematic code, a column that carries a payload bit equals it in each of 64 random words. */
    private BitSet payloadColumns(Scheme inner) {
        RandomStream random = RandomStream.of(0);
        List<Frame> words = Stream.generate(() -> new Frame(inner.format()))
                .limit(Long.SIZE)
                .toList();
        words.forEach(word -> word.payload().randomise(random));
        inner.open().encode(words);
        long[] payload = IntStream.range(0, inner.format().payloadBits())
                .mapToLong(bit -> across(words, Frame::payload, bit))
                .sorted()
                .toArray();
        return IntStream.range(0, columnOf.length)
                .filter(bit -> Arrays.binarySearch(payload, across(words, Frame::sent, bit)) >= 0)
                .map(bit -> columnOf[bit])
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static long across(List<Frame> words, Function<Frame, Bits> row, int bit) {
        long values = 0;
        for (Frame word : words) {
            values = values << 1 | row.apply(word).read(bit, 1);
        }
        return values;
    }

    /** Tells whether an outer code mends the errors of a set. */
    boolean isMended(TrappingSet set) {
        return mendedErrors > 0
                && IntStream.of(set.columns).filter(payloadColumns.get()::get).count() <= mendedErrors;
    }

    /** Returns the frames that an estimate of its floor alone would take. */
    public int frames() {
        return frames;
    }

    List<TrappingSet> worstSets(FailureModel model) {
        return model.worst(found.get(), Math.max(FEWEST_SETS, frames / FRAMES_PER_SET));
    }

    /**
     * Returns each column's strength, −ln of its Bhattacharyya parameter, as a mean over the page's words and the
     * column's block. A codeword is mistaken with a probability of about e^−(the sum over its columns).
     */
    double[] strengths(ChannelNoise noise) {
        double[] groups = IntStream.range(0, layout.groups().size())
                .mapToObj(noise::ofGroup)
                .mapToDouble(bins -> -new TiltedBins(bins, bin -> -bins.llr(bin) / 2).logMoment())
                .toArray();
        double[] blocks = new double[matrix.length() / circulant];
        for (FrameLayout.Slot slot : layout.slots()) {
            for (int index = 0; index < layout.words() * columnOf.length; index++) {
                blocks[columnOf[index % columnOf.length] / circulant] += groups[slot.groupOf(index)];
            }
        }
        return IntStream.range(0, matrix.length())
                .mapToDouble(
                        column -> blocks[column / circulant] / layout.slots().size() / layout.words() / circulant)
                .toArray();
    }

    /** Returns the set that a frame's wrong bits form, if they are few and all in one word. */
    Optional<TrappingSet> setOf(Bits wrong) {
        int weight = wrong.weight();
        if (weight == 0 || weight > TrappingSet.MAX_SIZE) {
            return Optional.empty();
        }
        int[] indices = layout.words() == 1
                ? BitSet.valueOf(wrong.words()).stream().toArray()
                : IntStream.range(0, wrong.length())
                        .filter(index -> wrong.get(layout.position(index)))
                        .toArray();
        if (indices[0] / columnOf.length != indices[weight - 1] / columnOf.length) {
            return Optional.empty();
        }
        return Optional.of(setOf(IntStream.of(indices)
                .map(index -> columnOf[index % columnOf.length])
                .toArray()));
    }

    TrappingSet setOf(int[] columns) {
        Map<Integer, Integer> meetings = new HashMap<>();
        IntStream.of(columns)
                .flatMap(column -> IntStream.of(matrix.column(column)))
                .forEach(check -> meetings.merge(check, 1, Integer::sum));
        // Erasures that stay are a stopping set, though its columns that were never sent cannot be seen here.
        long unsatisfied = erasures
                ? 0
                : meetings.values().stream().filter(count -> count % 2 == 1).count();
        return new TrappingSet(columns, (int) unsatisfied, circulant);
    }
}
