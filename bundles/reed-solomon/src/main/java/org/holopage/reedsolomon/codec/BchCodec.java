package org.holopage.reedsolomon.codec;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Decision;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;

/**
 * The systematic encoder, and the decoder for 2·errors + erasures ≤ 2t. A word is its payload and then its parity, with
 * the highest power of x first. One that cannot be corrected is left as it was read.
 */
public final class BchCodec implements Codec {
    private static final Outcome DECODED = new Outcome(true, 0);
    private static final Outcome FAILED = new Outcome(false, 0);

    private final BchGenerator generator;
    private final GaloisField field;
    private final int length;
    private final int payloadBits;
    private final BerlekampMassey solver;
    private final Bits remainder;
    private final Bits parity;
    private final Bits filled;

    public BchCodec(BchGenerator generator, int length) {
        this.generator = generator;
        this.length = length;
        field = generator.field;
        payloadBits = length - generator.degree();
        solver = new BerlekampMassey(field, 2 * generator.errors);
        remainder = new Bits(generator.degree());
        parity = new Bits(generator.degree());
        filled = new Bits(length);
    }

    @Override
    public void encode(List<Frame> frames) {
        for (Frame frame : frames) {
            generator.divide(frame.payload(), payloadBits, remainder);
            frame.payload().copyTo(0, frame.sent(), 0, payloadBits);
            remainder.copyTo(0, frame.sent(), payloadBits, remainder.length());
        }
    }

    @Override
    public void decode(List<Frame> frames) {
        for (Frame frame : frames) {
            Decision word = frame.decodedWord();
            frame.received().decide(word);
            int erasures = word.erased().weight();
            // With all erasures read as 0, or else with all read as 1, at most half of them are wrong.
            boolean decoded = erasures <= 2 * generator.errors
                    && (correct(word, erasures, 0) || (erasures > 0 && correct(word, erasures, -1)));
            frame.setOutcome(decoded ? DECODED : FAILED);
            word.copyTo(0, frame.decodedPayload(), 0, payloadBits);
        }
    }

    private boolean correct(Decision word, int erasures, long filling) {
        long[] erased = word.erased().words();
        Arrays.setAll(filled.words(), i -> (word.bits().words()[i] & ~erased[i]) | (filling & erased[i]));
        Optional<int[]> wrong = errorsIn(filled)
                .filter(bits -> 2
                                        * Arrays.stream(bits)
                                                .filter(bit -> !word.erased().get(bit))
                                                .count()
                                + erasures
                        <= 2L * generator.errors);
        wrong.ifPresent(bits -> {
            Arrays.stream(bits).forEach(filled::flip);
            filled.copyTo(0, word.bits(), 0, length);
            word.erased().clear();
        });
        return wrong.isPresent();
    }

    /** Returns the bits in which a word differs from the codeword within t of it, if there is one. */
    private Optional<int[]> errorsIn(Bits word) {
        generator.divide(word, payloadBits, remainder);
        word.copyTo(payloadBits, parity, 0, parity.length());
        Arrays.setAll(remainder.words(), i -> remainder.words()[i] ^ parity.words()[i]);
        if (remainder.weight() == 0) {
            return Optional.of(new int[0]);
        }
        findSyndromes();
        solver.clear();
        int degree = solver.locateErrors(0);
        return degree > generator.errors
                ? Optional.empty()
                : Optional.of(roots(degree)).filter(bits -> bits.length == degree);
    }

    /** Over GF(2), the value at α^2i is the square of that at α^i. */
    private void findSyndromes() {
        int[] exponents = BitSet.valueOf(remainder.words()).stream()
                .map(bit -> remainder.length() - 1 - bit)
                .toArray();
        int[] logs = solver.syndromeLogs;
        for (int i = 1; i <= logs.length; i++) {
            int value = i % 2 == 0 ? field.power(2 * logs[i / 2 - 1]) : 0;
            for (int j = 0; i % 2 == 1 && j < exponents.length; j++) {
                value ^= field.power(i * exponents[j] % field.order());
            }
            logs[i - 1] = field.log(value);
        }
    }

    /** The Chien search. A root beyond the length lies in the part that shortening removed, and is not found. */
    private int[] roots(int degree) {
        int[] powers = IntStream.rangeClosed(1, degree)
                .filter(power -> solver.locator[power] != 0)
                .toArray();
        int[] logs =
                Arrays.stream(powers).map(power -> solver.locatorLogs[power]).toArray();
        IntStream.Builder bits = IntStream.builder();
        for (int exponent = 0, found = 0; exponent < length && found < degree; exponent++) {
            int value = 1;
            for (int i = 0; i < logs.length; i++) {
                value ^= field.power(logs[i]);
                logs[i] = field.addExponents(logs[i], field.order() - powers[i]);
            }
            if (value == 0) {
                bits.add(length - 1 - exponent);
                found++;
            }
        }
        return bits.build().toArray();
    }
}
