package org.holopage.ldpc.encode;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.holopage.api.data.Bits;

/** One thread's encoder. It turns 64 words on their side, so that each machine operation serves all of them. */
public final class Encoding {
    private final Positions information;
    private final Consumer<long[]> solver;
    private final long[] slices;
    private final int blocks;
    private final int[] parityBlocks;

    Encoding(int length, Positions information, ParitySolver solver) {
        this.information = information;
        this.solver = solver.open();
        blocks = (length + 63) >>> 6;
        slices = new long[64 * blocks + 1 + solver.scratch()];
        parityBlocks = IntStream.range(0, blocks)
                .filter(block -> !information.fillsWord(block))
                .toArray();
    }

    /** Fills each word with the codeword of the payload at its index. */
    public void encode(List<Bits> payloads, List<Bits> words) {
        for (int first = 0; first < words.size(); first += 64) {
            int lanes = Math.min(64, words.size() - first);
            for (int lane = 0; lane < lanes; lane++) {
                Bits word = words.get(first + lane);
                information.scatter(payloads.get(first + lane), word);
                long[] bits = word.words();
                for (int block = 0; block < blocks; block++) {
                    slices[64 * block + lane] = bits[block];
                }
            }
            for (int block = 0; block < blocks; block++) {
                BitBlocks.transpose(slices, 64 * block);
            }
            solver.accept(slices);
            for (int block : parityBlocks) {
                BitBlocks.transpose(slices, 64 * block);
            }
            for (int lane = 0; lane < lanes; lane++) {
                Bits word = words.get(first + lane);
                long[] bits = word.words();
                for (int block : parityBlocks) {
                    bits[block] = slices[64 * block + lane];
                }
                // The solver's scratch slices may share the last block.
                word.trim();
            }
        }
    }
}
