package org.holopage.decoders.soft;

import org.holopage.api.data.SoftWord;

/**
 * The beliefs and messages of one layout, and the arithmetic on them. Masks have a bit for each lane; within a frame,
 * they are either empty or not.
 */
public interface Kernel {
    /** Returns the store of beliefs, in the kernel's own units. */
    SoftWord beliefs();

    /** Turns a word's LLRs into the kernel's units, in place. */
    void enter(SoftWord word);

    /** Turns a word's beliefs back into LLRs, in place. */
    void leave(SoftWord word);

    /** Copies values from one word to another. */
    default void move(SoftWord source, SoftWord target, Moves moves) {
        for (int i = 0; i < moves.from().length; i++) {
            source.copyTo(moves.from()[i], target, moves.to()[i], moves.count());
        }
    }

    /** Returns how many adjacent lanes {@link #loadLanes} and {@link #unloadLanes} move at once. */
    int laneGroup();

    /** Copies a group of words into the lanes from {@code first} on. Words are indexed by lane. */
    void loadLanes(SoftWord[] words, int first);

    /** Copies a group of lanes back into their words. */
    void unloadLanes(SoftWord[] words, int first);

    /**
     * Chooses the lanes that {@link #update} works on.
     *
     * @param running the others keep their beliefs
     * @param resumed those of them that have had an iteration, so that their stored messages count
     */
    void selectLanes(long running, long resumed);

    /** Updates the checks of some layers once. */
    void update(int[] reads, int fromLayer, int toLayer);

    /**
     * Finishes the update of some edges whose bits another edge of the layer has updated too. What each has changed,
     * from where it read to where it wrote, is added to that other result, and cut to the room left in it.
     *
     * @param earlier for each of the edges, where the other result lies
     */
    void addChanges(int[] reads, int[] edges, int[] earlier);

    /** Sets a belief to a 0 that no message can weaken enough to matter to a check. */
    void setCertain(int place);

    /** Keeps a copy of the beliefs and the messages. */
    void remember();

    /** Tells whether the beliefs and the messages are exactly those last remembered. */
    boolean repeats();

    /** Marks the lanes in which a check among these rows is unmet. */
    void markUnmet(int fromRow, int toRow);

    /** Marks the lanes in which a bit is undecided. */
    void markUndecided();

    /** Returns the marked lanes, and clears the marks. */
    long takeMarks();
}
