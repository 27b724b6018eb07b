package org.holopage.app.results;

import java.util.List;
import java.util.Map;

/** What the command {@code replay} found. */
public record ReplayResults(int format, List<Point> points) {
    /**
     * The failures of one simulated point.
     *
     * @param at its place on the swept axis; in JSON this is a key of the point itself
     * @param frameErrors that the run counted
     * @param corrected of those replayed
     */
    public record Point(
            String scheme, Map<String, Double> at, long frameErrors, int replayed, long corrected, List<Frame> frames) {
        public Point(String scheme, Map<String, Double> at, long frameErrors, List<Frame> frames) {
            this(
                    scheme,
                    at,
                    frameErrors,
                    frames.size(),
                    frames.stream().filter(frame -> frame.bitErrors() == 0).count(),
                    frames);
        }
    }

    /**
     * One frame, decoded again.
     *
     * @param frame its number in the point, from 0
     * @param wrongBits the first of the bits sent that are still wrong, counted from 0
     */
    public record Frame(
            long frame,
            int bitErrorsBefore,
            int bitErrors,
            boolean converged,
            int iterations,
            List<Integer> wrongBits) {}

    public ReplayResults(List<Point> points) {
        this(Results.FORMAT, points);
    }
}
