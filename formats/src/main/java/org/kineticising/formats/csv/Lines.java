package org.kineticising.formats.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.kineticising.steps.run.BadInputException;

/** The lines of a text, whatever ends them, as stretches of a buffer that is always followed by spare bytes. */
final class Lines implements AutoCloseable {
    static final int LONGEST = 16 << 20;

    static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final int SPARE = 16;

    private final TextSource source;
    private final String name;
    private byte[] buffer = new byte[(1 << 16) + SPARE];
    private int filled;
    private boolean exhausted;
    private int start;
    private int end = -1;
    private long number;
    private byte previousEnd;

    Lines(TextSource source, String name) {
        this.source = source;
        this.name = name;
    }

    boolean next() {
        start = end + 1;
        return extend();
    }

    /** Makes the next line part of this one, for a quoted cell that holds a line end. */
    boolean extend() {
        // Offsets from the start, which survive a refill.
        int from = end + 1 - start;
        if (start + from >= filled && !refill()) {
            return false;
        }
        if (previousEnd == '\r' && buffer[start + from] == '\n') {
            previousEnd = '\n';
            end = start + from;
            return from == 0 ? next() : extend();
        }
        int at = findEnd(start + from);
        while (at >= filled) {
            from = filled - start;
            if (!refill()) {
                at = filled;
                break;
            }
            at = findEnd(start + from);
        }
        end = at;
        previousEnd = buffer[at];
        number++;
        return true;
    }

    /** Looks at eight bytes at a time for one below 14, since both line ends are. The buffer ends in one. */
    private int findEnd(int from) {
        int at = from;
        while (true) {
            long word = (long) WORDS.get(buffer, at);
            long low = (word - 14 * ONES) & ~word & 0x80 * ONES;
            if (low == 0) {
                at += 8;
            } else {
                at += Long.numberOfTrailingZeros(low) >>> 3;
                if (buffer[at] == '\n' || buffer[at] == '\r') {
                    return at;
                }
                at++;
            }
        }
    }

    private boolean refill() {
        if (exhausted) {
            return false;
        }
        int kept = filled - start;
        if (kept > LONGEST) {
            throw new BadInputException(
                    "Line %,d of %s is longer than the limit of %d MB. Look for a quote that is not closed, or save the"
                            + " table with a row per time step.",
                    number + 1, name, LONGEST >> 20);
        }
        if (kept + SPARE == buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * kept, LONGEST + 1) + SPARE);
        }
        System.arraycopy(buffer, start, buffer, 0, kept);
        end -= start;
        start = 0;
        int count = source.read(buffer, kept, buffer.length - SPARE - kept);
        exhausted = count < 0;
        filled = kept + Math.max(0, count);
        buffer[filled] = '\n';
        return !exhausted;
    }

    byte[] buffer() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    long number() {
        return number;
    }

    double progress() {
        return source.progress();
    }

    @Override
    public void close() {
        source.close();
    }
}
