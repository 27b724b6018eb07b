package org.holopage.vhm.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.holopage.api.input.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The texts are laid out as R and pandas write the matrix of {@link #VALUES}. A slash stands for a line's end. */
class TableLabelsTest {
    private static final double[] VALUES = {1.5, 2.5, 7.5, 4.5, 3.5, 6.5};

    private final Logger log = Logger.getLogger(TableLabels.class.getName());
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path directory;

    @BeforeEach
    void collectWarnings() {
        log.setFilter(record -> !warnings.add(record.getMessage()));
    }

    @AfterEach
    void stopCollecting() {
        log.setFilter(null);
    }

    private Grid read(String text) throws IOException {
        return TextGrid.read(Files.writeString(directory.resolve("map"), text.replace('/', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // R's write.table, with its defaults and with other names, separators and options.
                "\"V1\" \"V2\" \"V3\"/\"1\" 1.5 2.5 7.5/\"2\" 4.5 3.5 6.5",
                "\"0.5\" \"1\" \"4\"/\"0.25\" 1.5 2.5 7.5/\"8\" 4.5 3.5 6.5",
                "\"a\";\"b\";\"c\"/\"7\";1,5;2,5;7,5/\"3\";4,5;3,5;6,5",
                "\"1\" 1.5 2.5 7.5/\"2\" 4.5 3.5 6.5",
                "V1\tV2\tV3/7\t1.5\t2.5\t7.5/3\t4.5\t3.5\t6.5",
                "left middle right/1 1.5 2.5 7.5/2 4.5 3.5 6.5",
                "1 2 3/1 1.5 2.5 7.5/2 4.5 3.5 6.5",
                "10 30 50/top 1.5 2.5 7.5/bottom 4.5 3.5 6.5",
                // R's print.
                "     [,1] [,2] [,3]/[1,]  1.5  2.5  7.5/[2,]  4.5  3.5  6.5",
                "   V1  V2  V3/1 1.5 2.5 7.5/2 4.5 3.5 6.5",
                // A printed DataFrame, with and without names for its axes.
                "     0    1    2/0  1.5  2.5  7.5/1  4.5  3.5  6.5",
                "     0.5  1.5  2.5/0.5  1.5  2.5  7.5/1.5  4.5  3.5  6.5",
                "     0    1    2/y               /0  1.5  2.5  7.5/1  4.5  3.5  6.5",
                "          a    b    c/radius/16      1.5  2.5  7.5/48      4.5  3.5  6.5",
                "x     0    1    2/y                /16  1.5  2.5  7.5/48  4.5  3.5  6.5",
                "       col 1  col 2  col 3/row 1    1.5    2.5    7.5/row 2    4.5    3.5    6.5",
                // DataFrame.to_csv and to_markdown.
                ",a,b,c/0.5,1.5,2.5,7.5/1.5,4.5,3.5,6.5",
                "y (mm),a,b,c/16,1.5,2.5,7.5/48,4.5,3.5,6.5",
                "y,0.5,1,4/top,1.5,2.5,7.5/bottom,4.5,3.5,6.5",
                "0,1,2/0,1.5,2.5,7.5/1,4.5,3.5,6.5",
                ",index,a,b,c/0,7,1.5,2.5,7.5/1,3,4.5,3.5,6.5",
                "|    |   0 |   1 |   2 |/|---:|----:|----:|----:|/|  0 | 1.5 | 2.5 | 7.5 |/|  1 | 4.5 | 3.5 | 6.5 |",
                // No labels.
                "a,b,c/1.5,2.5,7.5/4.5,3.5,6.5",
                "Map of medium 7/1.5 2.5 7.5/4.5 3.5 6.5",
                "\"1.5\",\"2.5\",\"7.5\"/\"4.5\",\"3.5\",\"6.5\""
            })
    void labelsAreLeftOutWithNoWarning(String text) throws IOException {
        Grid grid = read(text);

        assertThat(grid.columns()).isEqualTo(3);
        assertThat(grid.values()).containsExactly(VALUES);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1.5,2.5,7.5/1,4.5,3.5,6.5              | line 1: the first column is taken for row labels
            radius,a,b,c/1,1.5,2.5,7.5/2,4.5,3.5,6.5 | line 2: the first column is taken for row labels
            10,30,50/16,1.5,2.5,7.5/48,4.5,3.5,6.5   | line 1 and the first column are taken for labels
            y,a,b,c/0.5,1.5,2.5,7.5/4,4.5,3.5,6.5    | line 2: the first column is taken for row labels
            SNR map/1.5 2.5 7.5/4.5 3.5 6.5          | line 2: the first column is taken for values
            """)
    void aDoubtIsTold(String text, String warning) throws IOException {
        assertThat(read(text).values()).containsExactly(VALUES);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void wholeNumbersThatOnlyCountStayValues() throws IOException {
        assertThat(read("1,5,8/2,7,6").values()).containsExactly(1, 5, 8, 2, 7, 6);
        assertThat(warnings).singleElement().asString().contains("taken for values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5,2.5/4.5,3.5,6.5/2.5,1.5,0.5        | line 1: this row has 2 numbers, and those below have 3
            1,2,3/4.5,3.5,6.5,7.5/2.5,1.5,0.5,3.5  | line 1: this row has 3 numbers, and those below have 4
            0,1.5,7.5/1,4.5,3.5,6.5/2,2.5,1.5,0.5  | line 1: this row has 3 numbers, and those below have 4
            V1 V2 V3/1 1.5 2.5 7.5/2 4.5 3.5       | line 3: this row has 2 numbers
            V1 V2 V3/1 1.5 NA 7.5/2 4.5 3.5 6.5    | line 2: cell 2 is 'NA'
            0 1 ... 9/0 1.5 2.5 ... 7.5            | left out in printing
            x,y,snr/0,0,1.5/0,1,2.5/1,0,3.5/1,1,5  | a list of places
            """)
    void whatOnlyLooksLabelledIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
