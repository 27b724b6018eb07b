package org.holopage.app.simulate.journal;

/**
 * The counts of a run of batches: one line of the journal.
 *
 * @param format of the line
 * @param task its key, and for a shard "/I/N" after it
 * @param batches how many whole batches; 0 for the first frames of one batch, where a limit on frames cut it short
 */
public record JournalEntry(int format, String task, double level, long firstBatch, long batches, Counts counts) {
    static final int FORMAT = 1;

    public JournalEntry(String task, double level, long firstBatch, long batches, Counts counts) {
        this(FORMAT, task, level, firstBatch, batches, counts);
    }

    /** Returns this entry with the one that follows it. */
    JournalEntry plus(JournalEntry next) {
        return new JournalEntry(format, task, level, firstBatch, batches + next.batches, counts.plus(next.counts));
    }
}
