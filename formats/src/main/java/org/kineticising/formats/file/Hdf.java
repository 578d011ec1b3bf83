package org.kineticising.formats.file;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.EOFException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** HDF5 data as numbers and texts, whatever types they were stored in. */
public final class Hdf {
    private Hdf() {}

    public static <T> T read(Input input, Function<HdfFile, T> reader) {
        return input.guard(() -> {
            try (HdfFile file = input.isGzipped() ? HdfFile.fromBytes(input.bytes()) : new HdfFile(input.path())) {
                // jHDF reads only what it is asked for, and would miss the loss of the rest.
                if (file.size() < file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
                    throw new EOFException();
                }
                return reader.apply(file);
            }
        });
    }

    /** Links are not followed, since they may lead out of the file. */
    public static Optional<Node> child(Group group, String name) {
        return Optional.ofNullable(group.getChildren().get(name)).filter(node -> !node.isLink());
    }

    public static Optional<Dataset> dataset(Group group, String name) {
        return child(group, name).filter(Dataset.class::isInstance).map(Dataset.class::cast);
    }

    public static Optional<Group> group(Group root, String path) {
        Optional<Group> found = Optional.of(root);
        for (String name : path.replaceAll("^/+|/+$", "").split("/")) {
            found = found.flatMap(parent -> child(parent, name))
                    .filter(Group.class::isInstance)
                    .map(Group.class::cast);
        }
        return found;
    }

    /** The groups directly within a group. */
    public static Stream<Group> groups(Group parent) {
        return new TreeSet<>(parent.getChildren().keySet()).stream().flatMap(name -> group(parent, name).stream());
    }

    /** An attribute as text, or an empty text. */
    public static String attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        return attribute == null || attribute.isEmpty() ? "" : String.valueOf(attribute.getData());
    }

    public static boolean holdsNumbers(Dataset dataset) {
        return !dataset.isCompound()
                && !dataset.isVariableLength()
                && !holdsReferences(dataset)
                && (dataset.getJavaType().isPrimitive() || dataset.getJavaType() == BigInteger.class);
    }

    public static boolean holdsReferences(Dataset dataset) {
        return dataset.getDataType() instanceof Reference;
    }

    private static double size(Dataset dataset) {
        double size = Arrays.stream(dataset.getDimensionsAsLong())
                .asDoubleStream()
                .reduce(1, (product, side) -> product * side);
        Limits.memory(24 * size, "Reading " + Words.quote(dataset.getPath()), "If the file is not damaged, split it");
        return size;
    }

    /** jHDF gives an array whose type only the file knows. */
    private static Object flat(Dataset dataset) {
        double size = size(dataset);
        if (dataset.isEmpty() || size == 0) {
            if (size > 1) {
                throw new IllegalStateException(dataset.getPath() + " was never written");
            }
            return new double[0];
        }
        return dataset.isScalar() ? new Object[] {dataset.getData()} : dataset.getDataFlat();
    }

    /** With the last index running fastest. */
    public static double[] numbers(Dataset dataset) {
        return numbersOf(flat(dataset));
    }

    /** A block of a dataset, with the last index running fastest. */
    public static double[] numbers(Dataset dataset, long[] corner, int[] sides) {
        double size = Arrays.stream(sides).asDoubleStream().reduce(1, (product, side) -> product * side);
        Limits.memory(
                40 * size,
                "Reading " + Words.quote(dataset.getPath()),
                "If the file is not damaged, save it in smaller chunks");
        double[] numbers = new double[(int) size];
        fill(dataset.getData(corner, sides), numbers, 0);
        return numbers;
    }

    /** Gives the place after the last number. */
    private static int fill(Object block, double[] numbers, int from) {
        if (block instanceof Object[] inner
                && block.getClass().getComponentType().isArray()) {
            int next = from;
            for (Object part : inner) {
                next = fill(part, numbers, next);
            }
            return next;
        }
        double[] line = numbersOf(block);
        System.arraycopy(line, 0, numbers, from, line.length);
        return from + line.length;
    }

    private static double[] numbersOf(Object data) {
        if (data instanceof double[] doubles) {
            return doubles;
        }
        double[] numbers = new double[Array.getLength(data)];
        if (data instanceof Object[] boxed) {
            Arrays.setAll(numbers, index -> ((Number) boxed[index]).doubleValue());
        } else if (data instanceof float[] floats) {
            Arrays.setAll(numbers, index -> floats[index]);
        } else if (data instanceof boolean[] flags) {
            Arrays.setAll(numbers, index -> flags[index] ? 1 : 0);
        } else {
            Arrays.setAll(numbers, index -> Array.getDouble(data, index));
        }
        return numbers;
    }

    /** One column of a table of records, or an empty list. */
    public static List<String> field(Dataset table, String name) {
        return table.isCompound()
                        && size(table) > 0
                        && table.getData() instanceof Map<?, ?> columns
                        && columns.containsKey(name)
                ? texts(columns.get(name))
                : List.of();
    }

    public static List<String> texts(Dataset dataset) {
        return texts(flat(dataset));
    }

    private static List<String> texts(Object data) {
        return IntStream.range(0, Array.getLength(data))
                .mapToObj(index -> Array.get(data, index))
                .map(value -> value instanceof Double || value instanceof Float
                        ? Double.isFinite(((Number) value).doubleValue())
                                ? Numbers.format(Double.parseDouble(value.toString()))
                                : ""
                        : String.valueOf(value).strip())
                .toList();
    }
}
