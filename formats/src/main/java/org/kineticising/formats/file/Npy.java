package org.kineticising.formats.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Limits;

/** A NumPy array of plain numbers, in versions 1 to 3 of the format, read as a stream. Nothing is unpickled. */
public final class Npy implements AutoCloseable {
    /** How many numbers to read at a time. */
    public static final int CHUNK = 1 << 14;

    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([a-zA-Z])(\\d{0,3})['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]*+)\\)");
    private static final Set<String> NUMBERS =
            Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8");
    private static final int LONGEST_HEADER = 1 << 16;

    private final Input input;
    private final InputStream stream;
    private final String type;
    private final int width;
    private final boolean byColumn;
    private final int[] shape;
    private final int size;
    private final ByteBuffer buffer;
    private int left;

    private Npy(Input input, InputStream stream) throws IOException {
        this.input = input;
        this.stream = stream;
        int version = take(8).get(6);
        if (version < 1 || version > 3) {
            throw input.damaged("it is of version " + version);
        }
        int length = version == 1 ? take(2).getChar() : take(4).getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw input.damaged("its header is too long");
        }
        String header = new String(take(length).array(), StandardCharsets.ISO_8859_1);
        Matcher types = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher sides = SHAPE.matcher(header);
        if (!order.find() || !sides.find()) {
            throw input.damaged("its header gives no shape");
        }
        if (!types.find() || !NUMBERS.contains(types.group(2) + types.group(3))) {
            throw new BadInputException(
                    "%s does not hold plain numbers, but records, text or pickled objects."
                            + " Save the numbers as an array of their own.",
                    input.name());
        }
        type = types.group(2) + types.group(3);
        width = Integer.parseInt(types.group(3));
        byColumn = order.group(1).equals("True");
        double[] lengths = Pattern.compile("\\d+")
                .matcher(sides.group(1))
                .results()
                .mapToDouble(side -> Double.parseDouble(side.group()))
                .toArray();
        double count = Arrays.stream(lengths).reduce(1, (product, side) -> product * side);
        // Deflate shrinks by 1,032 times at most.
        if (!(count * width <= Files.size(input.path()) * (input.isGzipped() ? 1100.0 : 1))) {
            throw input.damaged(
                    String.format(Locale.ROOT, "it declares %.4g numbers, and is too short for them", count));
        }
        if (count > Integer.MAX_VALUE - 16) {
            throw new BadInputException("%s holds over 2 billion numbers. Split it.", input.name());
        }
        shape = Arrays.stream(lengths).mapToInt(side -> (int) side).toArray();
        size = (int) count;
        left = size;
        buffer = ByteBuffer.allocate(CHUNK * width)
                .order(types.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    public static Npy open(Path path) {
        return open(Input.of(path));
    }

    private static Npy open(Input input) {
        if (input.kind() != Input.Kind.NPY) {
            throw new BadInputException("%s is not a NumPy array, or is damaged. Copy it again.", input.name());
        }
        return input.guard(() -> {
            InputStream stream = input.open();
            try {
                return new Npy(input, stream);
            } catch (IOException | RuntimeException failure) {
                stream.close();
                throw failure;
            }
        });
    }

    public static Matrix matrix(Path path) {
        return matrix(Input.of(path));
    }

    /** The whole array. A list is one column, and sides of length 1 beyond two do not count. */
    public static Matrix matrix(Input input) {
        try (Npy array = open(input)) {
            int[] sides = array.shape.length > 2
                    ? Arrays.stream(array.shape).filter(side -> side != 1).toArray()
                    : array.shape;
            if (sides.length > 2) {
                throw new BadInputException(
                        "%s has %d dimensions, %s. Save a matrix of units and times.",
                        input.name(), sides.length, Arrays.toString(sides));
            }
            Limits.memory(8.0 * array.size, "Reading " + input.name(), "Split it");
            double[] values = new double[array.size];
            double[] chunk = new double[CHUNK];
            for (int from = 0; from < values.length; from += CHUNK) {
                System.arraycopy(chunk, 0, values, from, array.read(chunk));
            }
            return new Matrix(
                    input.name(),
                    sides.length > 0 ? sides[0] : 1,
                    sides.length > 1 ? sides[1] : 1,
                    values,
                    array.byColumn);
        }
    }

    private ByteBuffer take(int count) throws IOException {
        byte[] bytes = stream.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public int[] shape() {
        return shape.clone();
    }

    public int size() {
        return size;
    }

    /** Whether the first index runs fastest. */
    public boolean isByColumn() {
        return byColumn;
    }

    /** Fills the start of an array of {@link #CHUNK} numbers, and gives their count, which is 0 at the end. */
    public int read(double[] into) {
        int count = Math.min(CHUNK, left);
        left -= count;
        if (input.guard(() -> stream.readNBytes(buffer.array(), 0, count * width)) < count * width) {
            throw input.damaged("it ends early");
        }
        switch (type) {
            case "i8", "u8" -> longs(into, count);
            case "i4", "u4" -> ints(into, count);
            default -> {
                for (int at = 0; at < count; at++) {
                    into[at] = number(type, buffer, at);
                }
            }
        }
        return count;
    }

    private void longs(double[] into, int count) {
        double wrap = type.equals("u8") ? 0x1p64 : 0;
        for (int at = 0; at < count; at++) {
            long value = buffer.getLong(8 * at);
            into[at] = value < 0 ? value + wrap : value;
        }
    }

    private void ints(double[] into, int count) {
        long mask = type.equals("u4") ? 0xFFFFFFFFL : -1;
        for (int at = 0; at < count; at++) {
            into[at] = buffer.getInt(4 * at) & mask;
        }
    }

    /** Those of one of NumPy's types, such as i8. None if it is no type of numbers. */
    static double[] numbers(String type, ByteBuffer bytes) {
        return IntStream.range(0, NUMBERS.contains(type) ? bytes.capacity() / Integer.parseInt(type.substring(1)) : 0)
                .mapToDouble(at -> number(type, bytes, at))
                .toArray();
    }

    private static double number(String type, ByteBuffer buffer, int at) {
        return switch (type) {
            case "i8", "u8" -> buffer.getLong(8 * at);
            case "i4" -> buffer.getInt(4 * at);
            case "u4" -> Integer.toUnsignedLong(buffer.getInt(4 * at));
            case "f8" -> buffer.getDouble(8 * at);
            case "f4" -> buffer.getFloat(4 * at);
            case "f2" -> half(buffer.getChar(2 * at));
            case "i2" -> buffer.getShort(2 * at);
            case "u2" -> buffer.getChar(2 * at);
            case "i1" -> buffer.get(at);
            default -> buffer.get(at) & 0xFF;
        };
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 31
                ? fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(exponent, 1) - 25);
        return bits >> 15 == 0 ? size : -size;
    }

    @Override
    public void close() {
        input.guard(() -> {
            stream.close();
            return this;
        });
    }
}
