package org.kineticising.formats.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/** A file, and the kind that its first bytes show once it is unzipped. */
public record Input(Path path, Kind kind, boolean isGzipped) {
    private static final String HDF5_MARK = "\u0089HDF\r\n\u001a\n";
    private static final int PEEK = 4096 + 8;
    private static final int MATLAB_HEADER = 128;

    /** What holds the data. Several formats share each. */
    public enum Kind {
        TEXT("text"),
        NPY("a NumPy array"),
        HDF5("an NWB or HDF5 file"),
        MATLAB("a MATLAB file"),
        MATLAB_HDF5("a MATLAB file"),
        NEX("a NeuroExplorer file"),
        ZIP("an Excel workbook or another zip file"),
        OLD_EXCEL("an old Excel workbook");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    /** Work on a file that a library may fail in any way. */
    public interface Attempt<T> {
        T run() throws IOException;
    }

    public static Input of(Path path) {
        TextFile.require(path);
        try {
            boolean gzipped;
            try (InputStream stream = Files.newInputStream(path)) {
                gzipped = stream.read() == 0x1F && stream.read() == 0x8B;
            }
            try (InputStream stream = new Input(path, Kind.TEXT, gzipped).open()) {
                return new Input(path, kind(new String(stream.readNBytes(PEEK), StandardCharsets.ISO_8859_1)), gzipped);
            }
        } catch (IOException failure) {
            throw TextFile.unreadable(path.toString(), failure);
        }
    }

    private static Kind kind(String start) {
        if (start.startsWith("\u0093NUMPY")) {
            return Kind.NPY;
        }
        if (start.matches("(?s)NEX[15].[\0\1]\0\0.*")) {
            return Kind.NEX;
        }
        boolean matlab = start.startsWith("MATLAB ");
        if (IntStream.of(0, 512, 1024, 2048, 4096).anyMatch(offset -> start.startsWith(HDF5_MARK, offset))) {
            return matlab ? Kind.MATLAB_HDF5 : Kind.HDF5;
        }
        if (start.startsWith("\0\1IM", MATLAB_HEADER - 4)
                || start.startsWith("\1\0MI", MATLAB_HEADER - 4)
                || matlab && start.startsWith(" MAT-file", "MATLAB 5.0".length())) {
            return Kind.MATLAB;
        }
        if (start.startsWith("PK\3\4")) {
            return Kind.ZIP;
        }
        return start.startsWith("\u00d0\u00cf\u0011\u00e0") ? Kind.OLD_EXCEL : Kind.TEXT;
    }

    public String name() {
        return path.toString();
    }

    public InputStream open() throws IOException {
        InputStream stream = Files.newInputStream(path);
        try {
            return new BufferedInputStream(isGzipped ? new GZIPInputStream(stream, 1 << 16) : stream, 1 << 16);
        } catch (IOException failure) {
            stream.close();
            throw failure;
        }
    }

    /** The whole file unzipped, for a library that has to move about in it. */
    public byte[] bytes() throws IOException {
        try (InputStream stream = open()) {
            int most =
                    (int) Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 4);
            byte[] bytes = stream.readNBytes(most);
            if (bytes.length == most) {
                throw new BadInputException("%s is too large to unzip in memory. Unzip it first.", path);
            }
            return bytes;
        }
    }

    /** Turns whatever a library makes of a damaged file into a message. */
    public <T> T guard(Attempt<T> attempt) {
        try {
            return attempt.run();
        } catch (BadInputException | CancellationException expected) {
            throw expected;
        } catch (OutOfMemoryError failure) {
            throw new BadInputException(
                    "%s declares more data than can be held, so it may be damaged. %s",
                    path, Limits.exhausted().getMessage());
        } catch (IOException | RuntimeException | StackOverflowError | InternalError | AssertionError failure) {
            throw damaged(failure instanceof EOFException ? "it ends early" : reason(failure));
        }
    }

    private static String reason(Throwable failure) {
        String message = failure.getMessage() == null ? "" : failure.getMessage();
        return message.isBlank() || message.matches("(?s).*(Exception|java\\.|Cannot invoke|out of bounds).*")
                ? "its parts do not fit together"
                : Words.quote(message);
    }

    public BadInputException damaged(String reason) {
        return new BadInputException(
                "%s starts like %s, but is damaged, incomplete or of a kind that cannot be read: %s. Copy or save it"
                        + " again, or export it as CSV.",
                path, kind.description, reason);
    }
}
