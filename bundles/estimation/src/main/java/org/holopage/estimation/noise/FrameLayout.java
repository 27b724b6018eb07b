package org.holopage.estimation.noise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.scheme.InnerWords;
import org.holopage.api.scheme.Scheme;

/**
 * A scheme's frames as the sampling sees them: word after word, and each bit in a group of bits that share one region
 * and one role in the code. Immutable.
 */
public final class FrameLayout {

    /** The highest column degree of each role but the last. */
    private static final int[] DEGREES = {2, 3, 6};

    private final Scheme scheme;
    private final Optional<Code> code;
    private final int words;
    private final List<Group> groups = new ArrayList<>();
    private final List<Slot> slots;
    private final double[] meanCounts;

    /** Bits whose noise is tilted alike. */
    public record Group(int region, int role) {}

    /** One place of a frame on the page. */
    public static final class Slot {
        private final RegionMap regions;
        private final int[] groups;
        private final int[][] counts;

        /** For each index, where its run of one group ends. */
        private final int[] runEnds;

        private Slot(RegionMap regions, int[] groups, int words, int groupCount) {
            this.regions = regions;
            this.groups = groups;
            counts = new int[words][groupCount];
            runEnds = new int[groups.length];
            int length = groups.length / words;
            for (int i = groups.length - 1; i >= 0; i--) {
                counts[i / length][groups[i]]++;
                runEnds[i] = (i + 1) % length != 0 && groups[i + 1] == groups[i] ? runEnds[i + 1] : i + 1;
            }
        }

        /** Returns the region of each bit, in the order of the frame. */
        public RegionMap regions() {
            return regions;
        }

        public int groupOf(int index) {
            return groups[index];
        }

        public int runEnd(int index) {
            return runEnds[index];
        }

        public int count(int word, int group) {
            return counts[word][group];
        }
    }

    /** Takes the regions of the frame's bits in each slot of the page. */
    public FrameLayout(Scheme scheme, List<RegionMap> maps) {

        this.scheme = scheme;
        Optional<InnerWords> inner = scheme.innerWords();
        words = inner.map(InnerWords::count).orElse(1);
        code = inner.map(InnerWords::scheme)
                .orElse(scheme)
                .code()
                .filter(known -> sentColumns(known).length == wordLength());
        int[] roles = code.map(FrameLayout::roles).orElse(new int[wordLength()]);
        Map<Group, Integer> numbers = new LinkedHashMap<>();
        Map<RegionMap, int[]> distinct = new LinkedHashMap<>();
        for (RegionMap map : maps) {
            distinct.computeIfAbsent(
                    map,
                    unused -> IntStream.range(0, map.length())
                            .mapToObj(index -> new Group(map.regionOf(position(index)), roles[index % roles.length]))
                            .mapToInt(group -> numbers.computeIfAbsent(group, fresh -> numbers.size()))
                            .toArray());
        }
        groups.addAll(numbers.keySet());
        Map<RegionMap, Slot> built = new HashMap<>();
        distinct.forEach((map, ofBits) -> built.put(map, new Slot(map, ofBits, words, groups.size())));
        slots = maps.stream().map(map -> Objects.requireNonNull(built.get(map))).toList();
        meanCounts = IntStream.range(0, groups.size())
                .mapToDouble(group -> slots.stream()
                        .flatMapToInt(slot -> IntStream.range(0, words).map(word -> slot.count(word, group)))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** Returns the column of each bit of a word. */
    public static int[] sentColumns(Code code) {
        Bits punctured = code.punctured();
        return IntStream.range(0, code.matrix().length())
                .filter(column -> !punctured.get(column))
                .toArray();
    }

    /** A column's role is its degree, and whether it is on a check far shorter than most, as around a header. */
    private static int[] roles(Code code) {
        ParityCheckMatrix matrix = code.matrix();
        return IntStream.of(sentColumns(code))
                .map(column -> role(matrix, matrix.column(column)))
                .toArray();
    }

    private static int role(ParityCheckMatrix matrix, int[] checks) {
        int role = 0;
        for (int check : checks) {
            role |= 2L * matrix.row(check).length * matrix.checks() < matrix.edges() ? 1 : 0;
        }
        for (int degree : DEGREES) {
            role += checks.length > degree ? 2 : 0;
        }
        return role;
    }

    public Scheme scheme() {
        return scheme;
    }

    /** Returns the code of each word, if it has a matrix. */
    public Optional<Code> code() {
        return code;
    }

    /** Returns the words of a frame, which are decoded one by one before any outer code. */
    public int words() {
        return words;
    }

    public int wordLength() {
        return scheme.format().length() / words;
    }

    /** Returns where a bit lies in the frame, given its index when the words are laid one after another. */
    public int position(int index) {
        if (words == 1) {
            return index;
        }
        int symbol = scheme.format().symbolBits();
        int bit = index % wordLength();
        return (bit / symbol * words + index / wordLength()) * symbol + bit % symbol;
    }

    public List<Group> groups() {
        return groups;
    }

    /** Returns the mean number of a group's bits in a word. */
    public double meanCount(int group) {
        return meanCounts[group];
    }

    public List<Slot> slots() {
        return slots;
    }

    public int regionCount() {
        return slots.get(0).regions.regionCount();
    }
}
