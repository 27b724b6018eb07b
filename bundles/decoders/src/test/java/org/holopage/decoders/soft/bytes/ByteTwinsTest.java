package org.holopage.decoders.soft.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Precision;
import org.holopage.decoders.Samples;
import org.holopage.decoders.soft.BeliefLayout;
import org.holopage.decoders.soft.CheckRule;
import org.holopage.decoders.soft.Kernel;
import org.holopage.decoders.soft.Schedule;
import org.holopage.decoders.soft.SoftDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build runs this at each vector width. */
class ByteTwinsTest {
    /** The offset leaves no message, so the strongest input that a byte can hold is only cut back to a belief. */
    @Test
    void aLargeOffsetDoesNotOverflowBesideASaturatedInput() {
        List<BiFunction<BeliefLayout, CheckRule, Kernel>> twins =
                List.of(ByteVectorKernel::create, ByteScalarKernel::new);
        for (BiFunction<BeliefLayout, CheckRule, Kernel> twin : twins) {
            List<ByteKernel> made = new ArrayList<>();
            new SoftDecoder(Precision.BYTE, Schedule.LAYERED, 1, layout -> {
                        made.add((ByteKernel) twin.apply(layout, new CheckRule.MinSum(1, 4)));
                        return made.get(0);
                    })
                    .open(new ParityCheckMatrix(3, new int[][] {{0, 1, 2}}));
            ByteKernel kernel = made.get(0);
            int[] places = kernel.layout.reads();
            kernel.setCertain(places[0]);
            kernel.messages[ByteKernel.LEAD] = -ByteKernel.MAX_MESSAGE;
            kernel.beliefs[places[1]] = 1;
            kernel.beliefs[places[2]] = -1;

            kernel.selectLanes(1, 1);
            kernel.update(places, 0, 1);

            assertThat(kernel.beliefs[places[0]]).isEqualTo(ByteKernel.MAX_BELIEF);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "7,LAYERED,false",
        "7,FLOODING,false",
        "33,LAYERED,false",
        "64,LAYERED,false",
        "100,LAYERED,false",
        "129,LAYERED,false",
        "45,LAYERED,true"
    })
    void vectorAndScalarKernelsGiveTheSameBits(int circulant, Schedule schedule, boolean ira) {
        ParityCheckMatrix matrix = ira ? Samples.ira(circulant, true) : Samples.quasiCyclic(circulant);
        for (CheckRule rule :
                List.of(new CheckRule.BoxPlus(), CheckRule.MinSum.PLAIN, new CheckRule.MinSum(0.8, 0.5))) {
            Decoder vector =
                    new SoftDecoder(Precision.BYTE, schedule, 15, layout -> ByteVectorKernel.create(layout, rule));
            Decoder scalar =
                    new SoftDecoder(Precision.BYTE, schedule, 15, layout -> new ByteScalarKernel(layout, rule));
            List<String> expected =
                    Samples.decodeAll(scalar.open(matrix), Samples.words(300, matrix.length(), Precision.BYTE));
            assertThat(expected)
                    .anyMatch(result -> result.contains("true"))
                    .anyMatch(result -> result.contains("false"));
            assertThat(Samples.decodeAll(vector.open(matrix), Samples.words(300, matrix.length(), Precision.BYTE)))
                    .isEqualTo(expected);
            for (int width : new int[] {16, 32, 64}) {
                Decoder other = new SoftDecoder(
                        Precision.BYTE, schedule, 15, layout -> new ByteScalarKernel(layout, rule), width);
                assertThat(Samples.decodeAll(other.open(matrix), Samples.words(70, matrix.length(), Precision.BYTE)))
                        .as("%d lanes", width)
                        .isEqualTo(expected.subList(0, 70));
            }
        }
    }
}
