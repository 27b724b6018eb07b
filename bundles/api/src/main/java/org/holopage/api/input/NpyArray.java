package org.holopage.api.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** An array in NumPy's .npy format, versions 1 to 3, read one number after another. Nothing is ever unpickled. */
public final class NpyArray {
    /** The size of each header that {@link #header} makes, so that one can take the place of another. */
    public static final int HEADER_BYTES = 128;

    private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[248]|[iu][1248]|b1|[SU][1-9])'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(((?:\\d{1,18}L?,?\\s*){0,32})\\)");
    private static final Pattern BY_COLUMNS = Pattern.compile("'fortran_order':\\s*True");
    private static final int MAX_HEADER = 1 << 16;

    private final InputStream in;
    private final Origin origin;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(MAX_HEADER).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private final String header;
    private final String type;
    private final int size;
    private final List<Long> shape;
    private final DoubleSupplier numbers;

    /**
     * Reads the header. The caller closes the stream.
     *
     * @throws InputException if it is damaged
     */
    public NpyArray(InputStream in, Origin origin) {
        this.in = in;
        this.origin = origin;
        require(12);
        int version = buffer.get(MAGIC.length);
        if (version < 1 || version > 3) {
            throw new InputException(origin, "is in .npy format " + version + ". Save it in 1, 2 or 3, or as CSV.");
        }
        buffer.position(MAGIC.length + 2);
        header = latin1(version == 1 ? buffer.getChar() : buffer.getInt());
        Matcher typed = TYPE.matcher(header);
        Matcher shaped = SHAPE.matcher(header);
        boolean known = typed.find() && shaped.find();
        type = known ? typed.group(2) : "?0";
        size = (type.charAt(1) - '0') * (type.startsWith("U") ? Integer.BYTES : 1);
        shape = Pattern.compile("\\d{1,18}")
                .matcher(known ? shaped.group(1) : "")
                .results()
                .map(side -> Long.parseLong(side.group()))
                .toList();
        buffer.order(known && typed.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        numbers = numbers();
    }

    /** Tells whether a file starts as this format does. */
    public static boolean starts(byte[] file) {
        return Arrays.equals(file, 0, Math.min(file.length, MAGIC.length), MAGIC, 0, MAGIC.length);
    }

    /** Returns the start of a file of a type such as {@code <i4}, whose values then follow row by row. */
    public static byte[] header(String type, long... shape) {
        String sides = LongStream.of(shape).mapToObj(side -> side + ",").collect(Collectors.joining());
        String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + sides + "), }";
        int length = HEADER_BYTES - MAGIC.length - 4;
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC)
                .putShort((short) 1)
                .putShort((short) length)
                .put((text + " ".repeat(length - 1 - text.length()) + "\n").getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    /** Returns the length of each axis. */
    public List<Long> shape() {
        return shape;
    }

    /** Tells whether it holds real numbers or truth values, on so many axes. */
    public boolean hasNumbers(int axes) {
        return "fiub".indexOf(type.charAt(0)) >= 0 && shape.size() == axes;
    }

    /** Tells whether its type can hold a negative number. */
    public boolean isSigned() {
        return type.startsWith("f") || type.startsWith("i");
    }

    /** Tells whether the values come column by column. */
    public boolean byColumns() {
        return BY_COLUMNS.matcher(header).find();
    }

    /**
     * Returns the next value.
     *
     * @throws InputException if the file ends before it
     */
    public double next() {
        require(size);
        return numbers.getAsDouble();
    }

    /** Returns the one word of an array of text. */
    public String word() {
        return latin1(size).replace("\0", "");
    }

    /** Returns the refusal of an array of the wrong type or shape. */
    public InputException refuse(String remedy) {
        return new InputException(
                origin,
                "holds " + header.strip().replaceAll("[^ -~]", "?").replaceAll("(.{120}).+", "$1...") + ". " + remedy);
    }

    private String latin1(int length) {
        require(length);
        byte[] bytes = new byte[length];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private void require(int count) {
        if (count < 0 || buffer.remaining() < count) {
            try {
                buffer.compact();
                buffer.limit(buffer.position() + in.readNBytes(buffer.array(), buffer.position(), buffer.remaining()))
                        .rewind();
            } catch (IOException e) {
                throw TextFile.unreadable(origin, e);
            }
            if (count < 0 || buffer.remaining() < count) {
                throw new InputException(origin, "is cut short. Save or copy it again.");
            }
        }
    }

    private DoubleSupplier numbers() {
        return switch (type) {
            case "f8" -> buffer::getDouble;
            case "f4" -> buffer::getFloat;
            case "f2" -> () -> half(buffer.getShort());
            case "i1", "b1" -> buffer::get;
            case "u1" -> () -> Byte.toUnsignedInt(buffer.get());
            case "i2" -> buffer::getShort;
            case "u2" -> buffer::getChar;
            case "i4" -> buffer::getInt;
            case "u4" -> () -> (double) Integer.toUnsignedLong(buffer.getInt());
            case "i8", "u8" -> () -> (double) buffer.getLong();
            default ->
                () -> {
                    throw refuse("Save real numbers.");
                };
        };
    }

    /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
    private static double half(short bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 31
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }
}
