package org.kineticising.formats.matlab;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * The variables of a MATLAB file of version 5 to 7.3. A struct's fields are listed as {@code spikes.times}, and a field
 * of an array of structs is a cell array.
 */
final class MatFile {
    private static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int DEEPEST = 5;
    private static final Pattern NUMERIC = Pattern.compile("double|single|u?int\\d+|logical");
    /** MFL's own buffers lie outside the heap, and are freed by means that Java is withdrawing. */
    private static final BufferAllocator ON_HEAP = new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
            Limits.memory(bytes, "A variable of the MATLAB file", "If the file is not damaged, split it");
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    };

    private final Map<String, Value> variables = new LinkedHashMap<>();
    private final Map<Long, Node> referenced = new HashMap<>();

    private MatFile() {}

    /** The values can be fetched only while the reader runs. */
    static <T> T read(Input input, Function<Map<String, Value>, T> reader) {
        MatFile file = new MatFile();
        if (input.kind() == Input.Kind.MATLAB_HDF5) {
            return Hdf.read(input, root -> {
                Hdf.group(root, "#refs#")
                        .ifPresent(group -> group.getChildren().values().stream()
                                .filter(node -> !node.isLink())
                                .forEach(node -> file.referenced.put(node.getAddress(), node)));
                file.addFields("", root, DEEPEST);
                return reader.apply(file.variables);
            });
        }
        return input.guard(() -> {
            requireWhole(input);
            try (InputStream stream = input.open();
                    Source source = Sources.wrapInputStream(stream)) {
                Mat5.newReader(source)
                        .setBufferAllocator(ON_HEAP)
                        .disableSubsystemProcessing()
                        .readMat()
                        .getEntries()
                        .forEach(entry -> file.add(entry.getName(), entry.getValue(), DEEPEST));
            }
            return reader.apply(file.variables);
        });
    }

    /** MFL stops without a word at a variable that is cut short, so follow the variables' lengths to the file's end. */
    private static void requireWhole(Input input) throws IOException {
        try (InputStream stream = input.open()) {
            stream.skipNBytes(HEADER - 2);
            ByteOrder order = stream.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            stream.skipNBytes(1);
            for (byte[] tag = stream.readNBytes(TAG); tag.length > 0; tag = stream.readNBytes(TAG)) {
                if (tag.length < TAG) {
                    throw new EOFException();
                }
                stream.skipNBytes(
                        Integer.toUnsignedLong(ByteBuffer.wrap(tag).order(order).getInt(4)));
            }
        }
    }

    /** The variable that the user named, or else the only candidate. */
    static String choose(List<String> candidates, Map<String, Value> all, String wanted, String what, String file) {
        if (wanted.isBlank() ? candidates.size() == 1 : all.containsKey(wanted.strip())) {
            return wanted.isBlank() ? candidates.get(0) : wanted.strip();
        }
        if (candidates.isEmpty()) {
            throw new BadInputException(
                    "%s has no %s. Its variables are %s. Tables and other objects cannot be read: save their numbers.",
                    file,
                    wanted.isBlank() ? what : "variable " + Words.quote(wanted),
                    all.isEmpty() ? "none" : Words.list(all.keySet()));
        }
        throw new BadInputException(
                "%s has %s. Choose one with %s: %s.",
                file,
                wanted.isBlank() ? "more than one " + what : "no variable " + Words.quote(wanted),
                FileKeys.VARIABLE,
                Words.list(candidates));
    }

    private void add(String name, Array array, int depth) {
        if (!(array instanceof Struct struct) || depth == 0) {
            variables.put(name, value(array));
            return;
        }
        for (String field : struct.getFieldNames()) {
            if (struct.getNumElements() == 1) {
                add(name + "." + field, struct.get(field), depth - 1);
            } else {
                variables.put(
                        name + "." + field,
                        new Value.Cells(struct.getDimensions(), index -> value(struct.<Array>get(field, index))));
            }
        }
    }

    private static Value value(Array array) {
        if (array instanceof Cell cell) {
            return new Value.Cells(cell.getDimensions(), index -> value(cell.<Array>get(index)));
        }
        if (array instanceof Struct struct) {
            return struct.getNumElements() == 1
                    ? new Value.Struct(struct.getFieldNames(), field -> value(struct.<Array>get(field)))
                    : new Value.Other();
        }
        if (array instanceof Char text) {
            return text.getNumRows() == 1 ? new Value.Text(text.getString().strip()) : new Value.Other();
        }
        if (array instanceof us.hebi.matlab.mat.types.Matrix matrix && !matrix.isComplex()) {
            return new Value.Numeric(matrix.getDimensions(), () -> {
                Limits.memory(
                        16.0 * Value.size(matrix.getDimensions()),
                        "A matrix of the MATLAB file",
                        "If the file is not damaged, split it");
                return IntStream.range(0, matrix.getNumElements())
                        // A sparse matrix finds its elements only by row and column.
                        .mapToDouble(index -> matrix instanceof Sparse
                                ? matrix.getDouble(index % matrix.getNumRows(), index / matrix.getNumRows())
                                : matrix.getDouble(index))
                        .toArray();
            });
        }
        return new Value.Other();
    }

    private void addFields(String prefix, Group group, int depth) {
        for (String name : new TreeSet<>(group.getChildren().keySet())) {
            Hdf.child(group, name).filter(node -> !name.startsWith("#")).ifPresent(node -> {
                if (node instanceof Group inner
                        && depth > 0
                        && Hdf.attribute(node, "MATLAB_class").equals("struct")) {
                    addFields(prefix + name + ".", inner, depth - 1);
                } else {
                    variables.put(prefix + name, value(node));
                }
            });
        }
    }

    /** HDF5 lists the sides in the opposite order, so the elements stand as they do in MATLAB. */
    private Value value(Node node) {
        if (node instanceof Group group && Hdf.attribute(node, "MATLAB_class").equals("struct")) {
            return new Value.Struct(
                    List.copyOf(new TreeSet<>(group.getChildren().keySet())),
                    field -> Hdf.child(group, field).map(this::value).orElseGet(Value.Other::new));
        }
        if (!(node instanceof Dataset data)) {
            return new Value.Other();
        }
        String type = Hdf.attribute(node, "MATLAB_class");
        if (node.getAttribute("MATLAB_empty") != null) {
            return Value.EMPTY;
        }
        int[] stored = data.getDimensions();
        int[] sides = IntStream.range(0, Math.max(2, stored.length))
                .map(side -> side < stored.length ? stored[stored.length - 1 - side] : 1)
                .toArray();
        if (Hdf.holdsReferences(data)) {
            double[] addresses = Hdf.numbers(data);
            return new Value.Cells(
                    sides,
                    index -> value(
                            Objects.requireNonNull(referenced.get((long) addresses[index]), "a cell is missing")));
        }
        if (type.equals("char") && sides[0] == 1 && Hdf.holdsNumbers(data)) {
            int[] codes = Arrays.stream(Hdf.numbers(data))
                    .mapToInt(code -> (char) code)
                    .toArray();
            return new Value.Text(new String(codes, 0, codes.length).strip());
        }
        return NUMERIC.matcher(type).matches() && Hdf.holdsNumbers(data)
                ? new Value.Numeric(sides, () -> Hdf.numbers(data))
                : new Value.Other();
    }
}
