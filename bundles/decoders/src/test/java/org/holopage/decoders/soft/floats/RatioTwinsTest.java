package org.holopage.decoders.soft.floats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.decoders.Samples;
import org.holopage.decoders.soft.Schedule;
import org.holopage.decoders.soft.SoftDecoder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build runs this at each vector width. */
class RatioTwinsTest {
    @ParameterizedTest
    @CsvSource({
        "7,LAYERED,false",
        "7,FLOODING,false",
        "9,LAYERED,false",
        "32,LAYERED,false",
        "45,LAYERED,false",
        "13,LAYERED,true"
    })
    void vectorAndScalarKernelsGiveTheSameBits(int circulant, Schedule schedule, boolean ira) {
        ParityCheckMatrix matrix = ira ? Samples.ira(circulant, true) : Samples.quasiCyclic(circulant);
        Decoder vector = new SoftDecoder(Precision.FLOAT, schedule, 15, RatioVectorKernel::create);
        Decoder scalar = new SoftDecoder(Precision.FLOAT, schedule, 15, RatioScalarKernel::new);
        List<String> expected =
                Samples.decodeAll(scalar.open(matrix), Samples.words(400, matrix.length(), Precision.FLOAT));
        assertThat(expected).anyMatch(result -> result.contains("true")).anyMatch(result -> result.contains("false"));
        assertThat(Samples.decodeAll(vector.open(matrix), Samples.words(400, matrix.length(), Precision.FLOAT)))
                .isEqualTo(expected);
        for (int width : new int[] {16, 32, 64}) {
            Decoder other = new SoftDecoder(Precision.FLOAT, schedule, 15, RatioScalarKernel::new, width);
            assertThat(Samples.decodeAll(other.open(matrix), Samples.words(40, matrix.length(), Precision.FLOAT)))
                    .as("%d bytes", width)
                    .isEqualTo(expected.subList(0, 40));
        }
    }
}
