package org.holopage.benchmarks;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.RandomStream;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.Frame;
import org.holopage.api.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** Times the decoding alone of RS(255,223) words with 8 wrong symbols, by us and by Phil Karn's libfec. */
final class LibfecTimer {
    private static final int N = 255, K = 223, ERRORS = 8, WORDS = 1024;

    private LibfecTimer() {}

    /** Bound to decode_rs_8, the version that is compiled for this one code. */
    private static native int decode(Pointer word, @Nullable Pointer erasures, int erasureCount, int padding);

    /** Returns libfec's decoder, or throws {@link UnsatisfiedLinkError} if it is not installed. */
    static TimedProgram theirs(int seconds) {
        FunctionMapper names = (library, method) -> "decode_rs_8";
        NativeLibrary library = NativeLibrary.getInstance("fec", Map.of(Library.OPTION_FUNCTION_MAPPER, names));
        Native.register(LibfecTimer.class, library);
        Function encode = library.getFunction("encode_rs_8");
        return round -> {
            RandomStream random = RandomStream.of(round);
            Memory memory = new Memory(N);
            byte[][] words = new byte[WORDS][];
            for (int i = 0; i < WORDS; i++) {
                IntStream.range(0, K).forEach(at -> memory.setByte(at, (byte) random.nextLong()));
                encode.invokeVoid(new Object[] {memory, memory.share(K), 0});
                words[i] = memory.getByteArray(0, N);
                int[] errors = errors(random);
                for (int at = 0; at < N; at++) {
                    words[i][at] ^= (byte) errors[at];
                }
            }
            return time(
                    seconds,
                    () -> Arrays.stream(words)
                            .filter(word -> {
                                memory.write(0, word, 0, N);
                                return decode(memory, null, 0, 0) != ERRORS;
                            })
                            .count());
        };
    }

    /** Returns our decoder. It starts from soft values, so it also pays for the hard decisions. */
    static TimedProgram ours(int seconds) {
        Scheme scheme = Parts.pipeline("awgn", Parts.REED_SOLOMON).scheme();
        Codec codec = scheme.open();
        List<Frame> frames =
                Stream.generate(() -> new Frame(scheme.format())).limit(WORDS).toList();
        return round -> {
            RandomStream random = RandomStream.of(round);
            frames.forEach(frame -> frame.payload().randomise(random));
            codec.encode(frames);
            for (Frame frame : frames) {
                int[] errors = errors(random);
                for (int bit = 0; bit < 8 * N; bit++) {
                    boolean wrong = (errors[bit / 8] >> (bit % 8) & 1) != 0;
                    frame.received().set(bit, frame.sent().get(bit) != wrong ? -4 : 4);
                }
            }
            return time(seconds, () -> {
                codec.decode(frames);
                return frames.stream()
                        .filter(frame -> !frame.decodedPayload().bits().equals(frame.payload()))
                        .count();
            });
        };
    }

    private static int[] errors(RandomStream random) {
        int[] errors = new int[N];
        Arrays.setAll(errors, at -> at < ERRORS ? 1 + random.nextInt(255) : 0);
        random.shuffle(errors);
        return errors;
    }

    /** Repeats a pass over all words, which returns its failures. The first of two spells warms up. */
    private static Timing time(int seconds, LongSupplier pass) {
        spell(seconds, pass);
        return spell(seconds, pass);
    }

    private static Timing spell(int seconds, LongSupplier pass) {
        long start = System.nanoTime();
        long words = 0;
        long failures = 0;
        for (; System.nanoTime() - start < seconds * 1e9; words += WORDS) {
            failures += pass.getAsLong();
        }
        return new Timing(words * 8e3 * K / (double) (System.nanoTime() - start), words, failures);
    }
}
