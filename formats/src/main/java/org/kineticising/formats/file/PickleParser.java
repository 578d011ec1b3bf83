package org.kineticising.formats.file;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kineticising.formats.file.Pickled.Bytes;
import org.kineticising.formats.file.Pickled.Call;
import org.kineticising.formats.file.Pickled.Dictionary;
import org.kineticising.formats.file.Pickled.Items;
import org.kineticising.formats.file.Pickled.Scalar;
import org.kineticising.formats.file.Pickled.Text;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;

/**
 * Follows the binary protocols of Python's pickles, 2 to 5, to the data that they describe. It knows no class and runs
 * nothing, whatever the file names. Unlike a library, it skips the images and masks, which are most of Suite2p's files.
 */
public final class PickleParser {
    private static final int LONGEST = 1 << 12;
    private static final int BYTES_A_STEP = 60;

    private final DataInputStream stream;
    private final List<Pickled> stack = new ArrayList<>();
    private final Deque<Integer> marks = new ArrayDeque<>();
    private final Map<Long, Pickled> memo = new HashMap<>();
    private long held;

    private PickleParser(InputStream stream) {
        this.stream = new DataInputStream(new BufferedInputStream(stream));
    }

    /** The objects in an array that NumPy has saved. A lone dictionary is saved as an array of one. */
    public static List<Pickled> objects(Path path, Context context) {
        Input input = Input.of(path);
        if (input.kind() != Input.Kind.NPY) {
            throw new BadInputException("%s is not a NumPy array.", input.name());
        }
        return input.guard(() -> {
            try (InputStream bytes = input.open()) {
                PickleParser parser = new PickleParser(bytes);
                int version = parser.stream.readNBytes(8)[6];
                parser.stream.skipNBytes(parser.unsigned(version == 1 ? 2 : 4));
                return parser.parse(input.name(), context).members();
            }
        });
    }

    private Pickled parse(String name, Context context) throws IOException {
        int code = stream.readUnsignedByte();
        if (code != 0x80) {
            throw new IOException("it holds no Python objects");
        }
        for (long step = 1; code != '.'; code = stream.readUnsignedByte(), step++) {
            if (!value(code)) {
                structure(code);
            }
            if (step % (1 << 16) == 0) {
                context.work().checkCancelled();
                Limits.memory((double) held + BYTES_A_STEP * step, "Reading " + name, "Keep fewer regions");
            }
        }
        return pop();
    }

    /** The codes that push a plain value. They are those of Python's module pickletools. */
    private boolean value(int code) throws IOException {
        Optional<Pickled> value = Optional.ofNullable(
                switch (code) {
                    case 'N' -> Pickled.NOTHING;
                    case 0x88, 0x89 -> new Scalar(0x89 - code);
                    case 'K' -> new Scalar(unsigned(1));
                    case 'M' -> new Scalar(unsigned(2));
                    case 'J' -> new Scalar((int) unsigned(4));
                    case 0x8a -> whole(bytes(unsigned(1)));
                    case 'G' -> new Scalar(stream.readDouble());
                    case 0x8c -> text(unsigned(1));
                    case 'X' -> text(unsigned(4));
                    case 0x8d -> text(unsigned(8));
                    case 'C' -> new Bytes(bytes(unsigned(1)));
                    case 'B' -> new Bytes(bytes(unsigned(4)));
                    case 0x8e, 0x96 -> new Bytes(bytes(unsigned(8)));
                    case 'c' -> new Text(line() + "." + line());
                    case ')', ']', 0x8f -> new Items(new ArrayList<>());
                    case '}' -> new Dictionary(new HashMap<>());
                    case 'h' -> recalled(unsigned(1));
                    case 'j' -> recalled(unsigned(4));
                    default -> null;
                });
        value.ifPresent(stack::add);
        return value.isPresent();
    }

    private void structure(int code) throws IOException {
        switch (code) {
            case 0x80 -> stream.skipNBytes(1);
            case 0x95 -> stream.skipNBytes(8);
            case '(' -> marks.push(stack.size());
            case '0' -> pop();
            case '1' -> marked();
            case 'q' -> memo.put(unsigned(1), top());
            case 'r' -> memo.put(unsigned(4), top());
            case 0x94 -> memo.put((long) memo.size(), top());
            case 't', 0x91 -> stack.add(new Items(marked()));
            case 0x85, 0x86, 0x87 -> stack.add(new Items(last(code - 0x84)));
            case 'a' -> append(last(1));
            case 'e', 0x90 -> append(marked());
            case 's' -> set(last(2));
            case 'u' -> set(marked());
            case 0x93 ->
                stack.add(new Text(last(2).stream().map(PickleParser::name).collect(Collectors.joining("."))));
            case 'R', 0x81, 0x92 -> {
                List<Pickled> parts = last(code == 0x92 ? 3 : 2);
                stack.add(new Call(name(parts.get(0)), parts.get(1).members(), new ArrayList<>()));
            }
            case 'b' -> {
                List<Pickled> state = pop().members();
                if (top() instanceof Call call) {
                    call.state().clear();
                    call.state().addAll(state);
                    held += 8L * state.size();
                }
            }
            default -> throw new IOException("its objects are stored in an unknown way");
        }
    }

    private static String name(Pickled value) {
        return value instanceof Text text && text.text().length() < LONGEST ? text.text() : "";
    }

    private void append(List<Pickled> items) {
        if (top() instanceof Items list) {
            list.items().addAll(items);
        }
    }

    private void set(List<Pickled> pairs) {
        for (int key = 0; key + 1 < pairs.size() && top() instanceof Dictionary dictionary; key += 2) {
            dictionary.entries().put(name(pairs.get(key)), pairs.get(key + 1));
        }
    }

    private Pickled top() {
        return stack.get(stack.size() - 1);
    }

    private Pickled pop() {
        return stack.remove(stack.size() - 1);
    }

    private List<Pickled> marked() throws IOException {
        if (marks.isEmpty()) {
            throw new IOException("its parts do not fit together");
        }
        return last(stack.size() - marks.pop());
    }

    private List<Pickled> last(int count) {
        List<Pickled> end = stack.subList(stack.size() - count, stack.size());
        List<Pickled> taken = new ArrayList<>(end);
        end.clear();
        return taken;
    }

    private Pickled recalled(long key) throws IOException {
        if (!memo.containsKey(key)) {
            throw new IOException("its parts do not fit together");
        }
        return memo.get(key);
    }

    private long unsigned(int width) throws IOException {
        long value = 0;
        for (int at = 0; at < width; at++) {
            value |= (long) stream.readUnsignedByte() << 8 * at;
        }
        return value;
    }

    /** None if they are many. */
    private byte[] bytes(long count) throws IOException {
        byte[] bytes = new byte[count > LONGEST ? 0 : (int) count];
        stream.readFully(bytes);
        stream.skipNBytes(count - bytes.length);
        held += bytes.length;
        return bytes;
    }

    private Text text(long count) throws IOException {
        return new Text(new String(bytes(count), StandardCharsets.UTF_8));
    }

    private static Scalar whole(byte[] little) {
        double value = 0;
        for (int at = little.length - 1; at >= 0; at--) {
            value = 256 * value + (at == little.length - 1 ? little[at] : little[at] & 0xFF);
        }
        return new Scalar(value);
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = stream.readUnsignedByte();
                next != '\n' && line.length() < LONGEST;
                next = stream.readUnsignedByte()) {
            line.append((char) next);
        }
        return line.toString();
    }
}
