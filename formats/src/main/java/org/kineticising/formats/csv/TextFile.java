package org.kineticising.formats.csv;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.run.BadInputException;

/** Text to read any number of times: a file, or a sheet that has been turned into tab-separated text. */
public final class TextFile {
    private final Path path;
    private final String name;
    private final Optional<byte[]> sheet;
    private final CsvOptions options;
    private Sample sample;

    public TextFile(Path path, CsvOptions options) {
        this.path = path;
        this.options = options;
        name = path.toString();
        sheet = Optional.empty();
    }

    /**
     * @param sheet in UTF-8
     */
    public TextFile(Path workbook, String name, byte[] sheet, CsvOptions options) {
        path = workbook;
        this.name = name;
        this.sheet = Optional.of(sheet);
        this.options = new CsvOptions(Optional.empty(), options.decimal(), options.header());
    }

    public static void require(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(
                    Files.exists(path)
                            ? "%s is a folder or a pipe, and this input must be a file."
                            : "There is no file %s.",
                    path);
        }
    }

    public static BadInputException unreadable(String name, IOException failure) {
        if (failure instanceof CharacterCodingException) {
            return new BadInputException(
                    "%s is not valid text in its encoding. Save it as UTF-8, or set %s.", name, FileKeys.ENCODING);
        }
        if (failure instanceof EOFException || failure instanceof ZipException) {
            return new BadInputException("%s is a damaged or incomplete gzip file. Copy or compress it again.", name);
        }
        return new BadInputException(
                "%s cannot be read: %s.",
                name, failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage());
    }

    /** The names in a folder that are not hidden, with 2 before 10. */
    public static List<String> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
            return names.stream().sorted(NaturalOrder.NAMES).toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException("The folder %s cannot be read. Check its permissions.", folder);
        }
    }

    public Path path() {
        return path;
    }

    public String name() {
        return name;
    }

    /** The first lines that are not blank, from which a format is recognised. */
    public List<String> head() {
        return sample().texts();
    }

    CsvOptions options() {
        return options;
    }

    Sample sample() {
        if (sample == null) {
            try (Lines lines = lines()) {
                sample = new Sample(lines);
            }
        }
        return sample;
    }

    public char delimiter() {
        return sheet.isPresent() ? '\t' : sample().delimiter();
    }

    Lines lines() {
        try {
            long size = sheet.isPresent() ? sheet.get().length : Files.size(path);
            InputStream bytes = sheet.isPresent() ? new ByteArrayInputStream(sheet.get()) : Files.newInputStream(path);
            return new Lines(new TextSource(name, bytes, size, options.encoding()), name);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }
}
