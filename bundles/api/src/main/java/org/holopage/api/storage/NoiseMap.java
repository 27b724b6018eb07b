package org.holopage.api.storage;

/**
 * The size and range of a map that was measured from so many pairs of pages.
 *
 * @param measure {@code grey} or {@code equalised}
 */
public record NoiseMap(int pages, int columns, int rows, double lowestSnrDb, double highestSnrDb, String measure) {
    /** A map of the grey levels. */
    public NoiseMap(int pages, int columns, int rows, double lowestSnrDb, double highestSnrDb) {
        this(pages, columns, rows, lowestSnrDb, highestSnrDb, "grey");
    }
}
