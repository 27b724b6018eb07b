package org.holopage.ldpc.stored;

/** What the numbers of a text file stand for. */
public enum MatrixLayout {
    ALIST,
    /** Shifts under a line with their sizes. */
    QC,
    /** Shifts alone. */
    SHIFTS,
    DENSE,
    /** A line for each check, with its columns. */
    ROW_LISTS,
    /** A line for each column, with its checks. */
    COLUMN_LISTS,
    /** A line for each one, with its row and column. */
    PAIRS,
    /** A line for each entry, with its row, column and value. */
    TRIPLETS
}
