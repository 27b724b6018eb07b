package org.holopage.app.results;

import java.util.List;

/** What {@code holopage floor} found. */
public record FloorResults(int format, String name, String note, List<FloorPoint> floors, List<Skipped> skipped) {
    public static final String NOTE = "These are lower estimates: sets that the search missed add to a floor.";

    /** A scheme whose floor cannot be estimated. */
    public record Skipped(String scheme, String reason) {}

    public FloorResults(String name, List<FloorPoint> floors, List<Skipped> skipped) {
        this(Results.FORMAT, name, NOTE, floors, skipped);
    }
}
