package org.holopage.guessing.osd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.guessing.ImprovedDecoder;
import org.holopage.guessing.SmallCode;
import org.holopage.guessing.SoftWords;
import org.junit.jupiter.api.Test;

class OrderedStatisticsTest {
    private static final int LENGTH = 12;

    private final RandomStream random = new RandomStream(1);

    @Test
    void fullOrderIsMaximumLikelihood() {
        for (int trial = 0; trial < 500; trial++) {
            SmallCode code = SmallCode.random(LENGTH, 7, random);
            SoftWord received = SoftWords.noise(LENGTH, random);
            SoftWord word = SoftWords.copy(received);
            new ImprovedDecoder(SmallCode.HELPLESS, (matrix, inner) -> new OrderedStatistics(matrix, LENGTH, LENGTH))
                    .open(code.matrix())
                    .decode(word);
            assertThat(SmallCode.ones(word))
                    .isEqualTo(Collections.min(
                            code.codewords(), Comparator.comparingDouble(c -> SoftWords.cost(c, received))));
        }
    }
}
