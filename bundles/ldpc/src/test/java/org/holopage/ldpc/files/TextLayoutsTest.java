package org.holopage.ldpc.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.holopage.api.code.Code;
import org.holopage.api.input.InputException;
import org.holopage.ldpc.Fixtures;
import org.holopage.ldpc.files.text.TextMatrix;
import org.holopage.ldpc.stored.MatrixHints;
import org.holopage.ldpc.stored.MatrixLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each text is written by hand from the Hamming code of {@link Fixtures}, or from a table of shifts. A / ends a line.
 */
class TextLayoutsTest {
    private static Code parse(String text, String layout, Integer lifting) {
        MatrixHints hints = new MatrixHints(
                Optional.ofNullable(layout).map(MatrixLayout::valueOf),
                Optional.ofNullable(lifting),
                Optional.empty(),
                Optional.empty());
        return TextMatrix.read("h", text.replace('/', '\n'), hints);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 4 5/1 3 4 6/2 3 4 7                                                   |              | from 1
            0 1 3 4/0 2 3 5/1 2 3 6                                                   |              | from 0
            1 2 4 5 0 0/1 3 4 6 0 0/2 3 4 7 0 0                                       |              | from 1
            0 1 3 4 -1/0 2 3 5 -1/1 2 3 6 -1                                          | ROW_LISTS    | from 0
            1 2/1 3/2 3/1 2 3/1/2/3                                                   | COLUMN_LISTS | from 1
            1 1/1 2/1 4/1 5/2 1/2 3/2 4/2 6/3 2/3 3/3 4/3 7                           |              | from 1
            row,col/0,0/0,1/0,3/0,4/1,0/1,2/1,3/1,5/2,1/2,2/2,3/2,6                   |              | from 0
            1 1 1/2 1 1/1 2 1/3 2 1/2 3 1/3 3 1/1 4 1/2 4 1/3 4 1/1 5 1/2 6 1/3 7 1.0 |              | from 1
            """)
    void positionsGiveTheMatrixAndSayHowTheyWereRead(String text, String layout, String note) {
        Code code = parse(text, layout, null);

        assertThat(code.matrix()).isEqualTo(Fixtures.hamming());
        assertThat(code.notes()).singleElement().asString().contains(note, "3 checks on 7 bits");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 -1 2 4/3 1 -1 0",
                "0,-,2,4/3,1,–,0",
                "[0 NaN 7 4;/3 1 NaN 5]",
                "4 2 5/0 -1 2 4/3 1 -1 0",
                "0 0 0/0 2 2/0 3 4/1 0 3/1 1 1/1 3 0"
            })
    void shiftsGiveTheirCirculants(String text) {
        assertThat(parse(text, null, 5).matrix())
                .isEqualTo(Fixtures.expand(new int[][] {{0, -1, 2, 4}, {3, 1, -1, 0}}, 5));
    }

    @Test
    void aSumOfCirculantsIsQuasiCyclicAndIsWrittenBack() {
        Code code = parse("2 1 4/0+1 3", null, null);

        assertThat(code.matrix()).isEqualTo(Fixtures.matrix("11000001", "01101000", "00110100", "10010010"));
        assertThat(code.matrix().blockSize()).isEqualTo(4);
        assertThat(code.matrix().circulantSize()).isEqualTo(1);
        assertThat(MatrixFiles.format(code, "h.qc")).isEqualTo("2 1 4\n\n0+1 3\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"coordinate pattern symmetric/3 3 3/1 1/3 1/3 2", "array integer symmetric/3 3/1/0/1/0/1/0"})
    void aSymmetricMatrixHasBothTriangles(String text) {
        assertThat(parse("%%MatrixMarket matrix " + text, null, null).matrix())
                .isEqualTo(Fixtures.matrix("101", "001", "110"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 -1 2 4/3 1 -1 0                    |   | --lifting Z
            0 0 0 0 0/0 1 2 3 4/0 2 4 1 3        |   | --lifting Z
            1 2 4 8 16/5 10 20 9 18/25 19 7 14 28 |  | --layout row-lists
            5 2 4 1/1 3 4 6/2 3 4 7              |   | --layout row-lists
            1 2/1 3/2 3/1 2 3/1/2/3              |   | --layout column-lists
            4 3 1 0/5 2 3/6 2 1                  |   | --first-index 0
            1 1/2 1/3 1/3 2/4 2                  |   | --layout pairs
            1 1/1 2/2 2/2 5                      |   | leave column 3 empty
            0 0 7/0 1 9/1 1 0/1 2 4              |   | --lifting Z
            1 0 1 1/0 1 1 0                      | 8 | --layout shifts
            0,,2,4/3,1,,0                        | 5 | line 1: the table has an empty cell
            [0 -1 2 4; 3 1 -1 0]                 | 5 | several rows
            0 (1) 2 4/3 1 (1) 0                  | 5 | is not a whole number
            0 -1 2 4/3 1 -1                      | 5 | line 2: this row has 3 entries
            4 2 7/0 -1 2 4/3 1 -1 0              | 5 | its own lifting size, 7
            """)
    void aDoubtfulTableGetsItsReadingsAndIsNeverCalledNonBinary(String text, Integer lifting, String message) {
        assertThatThrownBy(() -> parse(text, null, lifting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .message()
                .doesNotContainIgnoringCase("non-binary");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4 2 16/1 1 2 2/3 3/1 5 3 2 4 9",
                "3 0 0 7 0 0/0 5 0 0 9 0/0 0 2 0 0 6",
                "%%MatrixMarket matrix coordinate integer general/2 3 1/1 1 5"
            })
    void aCodeOverALargerFieldIsCalledSo(String text) {
        assertThatThrownBy(() -> parse(text, null, null)).hasMessageContaining("Non-binary codes are not supported");
    }
}
