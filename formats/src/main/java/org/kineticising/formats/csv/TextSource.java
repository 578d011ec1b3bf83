package org.kineticising.formats.csv;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.kineticising.steps.run.BadInputException;

/** A file's bytes, unzipped, without a byte-order mark, and recoded to UTF-8 if they are wider or declared. */
final class TextSource implements AutoCloseable {
    private static final int PEEK = 512;

    private final String name;
    private final long size;
    private long consumed;
    private InputStream bytes;
    private Reader wide;
    private ByteBuffer recoded = ByteBuffer.allocate(0);

    TextSource(String name, InputStream raw, long size, Optional<Charset> declared) {
        this.name = name;
        this.size = size;
        bytes = new BufferedInputStream(new FilterInputStream(raw) {
            @Override
            public int read(byte[] buffer, int from, int length) throws IOException {
                int count = super.read(buffer, from, length);
                consumed += Math.max(0, count);
                return count;
            }
        });
        try {
            if (startsWith(peek(), 0x1F, 0x8B)) {
                bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
            }
            encoding(peek(), declared).ifPresent(charset -> wide = new InputStreamReader(bytes, charset.newDecoder()));
        } catch (IOException | BadInputException failure) {
            close();
            throw failure instanceof IOException cause ? unreadable(cause) : (BadInputException) failure;
        }
    }

    private byte[] peek() throws IOException {
        bytes.mark(PEEK);
        byte[] start = bytes.readNBytes(PEEK);
        bytes.reset();
        return start;
    }

    private static boolean startsWith(byte[] start, int... mark) {
        return start.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(at -> start[at] == (byte) mark[at]);
    }

    private Optional<Charset> encoding(byte[] start, Optional<Charset> declared) throws IOException {
        if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
            bytes.skipNBytes(3);
            return Optional.empty();
        }
        if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        if (declared.isPresent()) {
            return declared;
        }
        int[] zeros = new int[2];
        for (int at = 0; at < start.length; at++) {
            zeros[at & 1] += start[at] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > start.length / 6 + 8 * Math.min(zeros[0], zeros[1])) {
            return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        if (zeros[0] + zeros[1] > 0 || startsWith(start, 'P', 'K', 3, 4)) {
            throw new BadInputException(
                    "%s is not a text file, or in any other format that can be read. Export it as CSV.", name);
        }
        return Optional.empty();
    }

    /** Reads at least one byte, or returns −1 at the end. */
    int read(byte[] buffer, int from, int length) {
        try {
            if (wide == null) {
                return bytes.read(buffer, from, length);
            }
            if (!recoded.hasRemaining() && !recode()) {
                return -1;
            }
            int count = Math.min(length, recoded.remaining());
            recoded.get(buffer, from, count);
            return count;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private boolean recode() throws IOException {
        char[] chars = new char[1 << 14];
        int count = wide.read(chars, 0, chars.length - 1);
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
            chars[count++] = (char) wide.read();
        }
        recoded = ByteBuffer.wrap(new String(chars, 0, Math.max(0, count)).getBytes(StandardCharsets.UTF_8));
        return count > 0;
    }

    double progress() {
        return (double) consumed / Math.max(1, size);
    }

    private BadInputException unreadable(IOException failure) {
        return TextFile.unreadable(name, failure);
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }
}
