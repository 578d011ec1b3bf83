package org.kineticising.formats.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What a Python pickle describes, as plain data. A call is only written down, and never made. */
public sealed interface Pickled {
    Pickled NOTHING = new Text("");

    /** Also the name of a function or class. */
    record Text(String text) implements Pickled {}

    record Scalar(double value) implements Pickled {}

    record Bytes(byte[] bytes) implements Pickled {}

    /** A list, a tuple or a set. */
    record Items(List<Pickled> items) implements Pickled {}

    /** Only the entries whose keys are texts. */
    record Dictionary(Map<String, Pickled> entries) implements Pickled {}

    /** @param state what Python would set on the result, if anything */
    record Call(String function, List<Pickled> arguments, List<Pickled> state) implements Pickled {
        private static final int TYPE = 2;
        private static final int DATA = 4;

        private boolean isArray() {
            return function.endsWith("._reconstruct") && state.size() > DATA;
        }
    }

    /** The members of a list, or of a NumPy array of objects. */
    default List<Pickled> members() {
        Pickled list = this instanceof Call call && call.isArray() ? call.state.get(Call.DATA) : this;
        return list instanceof Items items ? items.items : List.of();
    }

    /** A dictionary's entry, or {@link #NOTHING}. */
    default Pickled get(String key) {
        return this instanceof Dictionary dictionary ? dictionary.entries.getOrDefault(key, NOTHING) : NOTHING;
    }

    /** Those of a number, a list of numbers or a small NumPy array. Anything else has none. */
    default double[] numbers() {
        return members().isEmpty()
                ? own(this)
                : members().stream()
                        .map(Pickled::own)
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
    }

    private static double[] own(Pickled value) {
        if (value instanceof Call call && call.isArray()) {
            return decoded(call.state.get(Call.TYPE), call.state.get(Call.DATA));
        }
        if (value instanceof Call call && call.function.endsWith("multiarray.scalar") && call.arguments.size() == 2) {
            return decoded(call.arguments.get(0), call.arguments.get(1));
        }
        return value instanceof Scalar scalar ? new double[] {scalar.value} : new double[0];
    }

    private static double[] decoded(Pickled type, Pickled data) {
        // Protocol 2 has no bytes, and spells them as a text to encode.
        byte[] bytes =
                data instanceof Call call && !call.arguments.isEmpty() && call.arguments.get(0) instanceof Text text
                        ? text.text.getBytes(StandardCharsets.ISO_8859_1)
                        : data instanceof Bytes plain ? plain.bytes : new byte[0];
        if (!(type instanceof Call dtype
                && !dtype.arguments.isEmpty()
                && dtype.arguments.get(0) instanceof Text code)) {
            return new double[0];
        }
        boolean big = dtype.state.size() > 1 && dtype.state.get(1) instanceof Text order && order.text.equals(">");
        return Npy.numbers(
                code.text, ByteBuffer.wrap(bytes).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    }
}
