package org.holopage.ldpc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.holopage.api.code.Code;
import org.holopage.api.code.Decoder;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.scheme.BitClass;
import org.holopage.api.scheme.Codec;
import org.holopage.api.scheme.FrameFormat;
import org.holopage.api.scheme.Scheme;
import org.holopage.ldpc.encode.Encoder;
import org.holopage.ldpc.encode.Method;
import org.holopage.ldpc.encode.Positions;
import org.holopage.ldpc.graph.Lazy;

/** A code with its encoder and a decoder. Nothing is built until the format, a codec or the notes are asked for. */
public final class LdpcScheme implements Scheme {
    private final Code code;
    private final Decoder decoder;
    private final Supplier<Encoder> encoder;
    private final Supplier<List<ClassedCode.ColumnClass>> classes;
    private final Supplier<FrameFormat> format = new Lazy<>(this::frameFormat);

    /** Uses the fastest encoder that fits. */
    public LdpcScheme(Code code, Decoder decoder) {
        this(code, decoder, Optional.empty());
    }

    public LdpcScheme(Code code, Decoder decoder, Optional<Method> method) {
        this(
                code,
                decoder,
                new Lazy<>(() -> Encoder.of(code.matrix(), forcedInformation(code), method)),
                () -> code instanceof ClassedCode classed ? classed.classes() : List.of());
    }

    private LdpcScheme(
            Code code, Decoder decoder, Supplier<Encoder> encoder, Supplier<List<ClassedCode.ColumnClass>> classes) {
        this.code = code;
        this.decoder = decoder;
        this.encoder = encoder;
        this.classes = classes;
    }

    /** Returns this scheme with the payload in the first columns, as standards have it. */
    public LdpcScheme withPayloadFirst(Optional<Method> method) {
        return new LdpcScheme(code, decoder, new Lazy<>(() -> payloadFirst(method)), classes);
    }

    private Encoder payloadFirst(Optional<Method> method) {
        Bits first = new Bits(code.matrix().length());
        int dimension = Encoder.of(code.matrix()).information().count();
        Bits forced = forcedInformation(code);
        IntStream.range(0, first.length())
                .filter(column -> column < dimension || forced.get(column))
                .forEach(first::flip);
        try {
            return Encoder.of(code.matrix(), first, method);
        } catch (InputException e) {
            throw new InputException("the first " + dimension
                    + " columns cannot be the payload, so leave out 'payload: first': " + e.getMessage());
        }
    }

    /** Returns a one for each column of a code that must be an information position. */
    public static Bits forcedInformation(Code code) {
        return code instanceof ClassedCode classed
                ? classed.information()
                : new Bits(code.matrix().length());
    }

    /**
     * Returns a scheme with the same encoder, decoder and classes that sends other columns.
     *
     * @param sending the same matrix, with its own punctured columns and notes
     */
    public LdpcScheme sending(Code sending) {
        return new LdpcScheme(sending, decoder, encoder, classes);
    }

    public Encoder encoder() {
        return encoder.get();
    }

    @Override
    public FrameFormat format() {
        return format.get();
    }

    private FrameFormat frameFormat() {
        decoder.checkLimits(code.matrix());
        Positions information = encoder().information();
        int sent = code.matrix().length() - code.punctured().weight();
        if (information.count() == 0) {
            throw new InputException("the checks fix all " + code.matrix().length() + " bits, so this code carries"
                    + " nothing. Give a matrix with a row for each check and a column for each bit.");
        }
        if (information.count() > sent) {
            throw new InputException("this code carries " + information.count() + " bits but sends only " + sent
                    + ". Puncture fewer columns.");
        }
        List<BitClass> tallied = new ArrayList<>();
        for (ClassedCode.ColumnClass columns : classes.get()) {
            Bits members = new Bits(information.count());
            information.gather(columns.columns(), members);
            tallied.add(new BitClass(columns.name(), members, columns.reader().isPresent(), columns.passes()));
        }
        return new FrameFormat(information.count(), sent, 1, decoder.precision(), tallied);
    }

    @Override
    public Codec open() {
        return new LdpcCodec(code, encoder(), decoder, classes.get());
    }

    @Override
    public Optional<Code> code() {
        return Optional.of(code);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(code.notes());
        int rank = code.matrix().length() - encoder().information().count();
        if (rank < code.matrix().checks()) {
            notes.add("Only " + rank + " of the " + code.matrix().checks() + " checks are independent, so a codeword"
                    + " carries " + encoder().information().count() + " bits.");
        }
        notes.addAll(decoder.notes(code.matrix()));
        return notes;
    }
}
