package org.holopage.api.analysis;

import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;

/**
 * What is known of one parity-check matrix.
 *
 * @param length columns, punctured ones included
 * @param dimension payload bits: the length less the rank
 * @param circulantSize the side of the quasi-cyclic blocks, or 1
 * @param variableDegrees how many columns have each degree
 * @param checkDegrees how many checks have each degree
 * @param girth the length of the shortest cycle; empty if there is no cycle
 * @param encoder the fastest method that fits
 * @param gap parity bits that the encoder gets from a dense matrix
 * @param payloadColumns the column of each payload bit, counted from 0
 */
public record CodeReport(
        int length,
        int dimension,
        int checks,
        int edges,
        int punctured,
        int circulantSize,
        SortedMap<Integer, Integer> variableDegrees,
        SortedMap<Integer, Integer> checkDegrees,
        OptionalInt girth,
        List<CycleCount> cycles,
        SmallestSet codeword,
        SmallestSet stoppingSet,
        String encoder,
        int gap,
        List<String> notes,
        List<Integer> payloadColumns) {

    /** A report that does not tell which columns carry the payload. */
    public CodeReport(
            int length,
            int dimension,
            int checks,
            int edges,
            int punctured,
            int circulantSize,
            SortedMap<Integer, Integer> variableDegrees,
            SortedMap<Integer, Integer> checkDegrees,
            OptionalInt girth,
            List<CycleCount> cycles,
            SmallestSet codeword,
            SmallestSet stoppingSet,
            String encoder,
            int gap,
            List<String> notes) {
        this(
                length,
                dimension,
                checks,
                edges,
                punctured,
                circulantSize,
                variableDegrees,
                checkDegrees,
                girth,
                cycles,
                codeword,
                stoppingSet,
                encoder,
                gap,
                notes,
                List.of());
    }

    /**
     * The number of cycles of one length.
     *
     * @param exact false if the count is scaled up from a sample of the checks
     */
    public record CycleCount(int length, long count, boolean exact) {}

    /**
     * The result of a search for the smallest set of some kind.
     *
     * @param columns the smallest set found, counted from 0; empty if none was found
     * @param atLeast a full search showed that no set is smaller than this
     */
    public record SmallestSet(List<Integer> columns, int atLeast) {
        public boolean found() {
            return !columns.isEmpty();
        }
    }
}
