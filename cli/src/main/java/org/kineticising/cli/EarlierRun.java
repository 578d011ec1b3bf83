package org.kineticising.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/**
 * What a step's last run into a folder wrote there, by its own record.
 *
 * @param recorded false if there is no such record
 * @param checksums records of release 0.1.0 have none, so their files count as someone else's
 * @param inputChecksums records before release 0.3.0 have none, so their inputs are known by their paths
 */
record EarlierRun(
        boolean recorded,
        List<String> outputs,
        Map<String, String> checksums,
        List<String> inputs,
        List<String> inputChecksums) {
    private static final EarlierRun NONE = new EarlierRun(false, List.of(), Map.of(), List.of(), List.of());

    /** A raw recording beside its sorted spikes may be far larger, and goes by its size alone. */
    private static final long MOST_SUMMED = 1L << 30;

    static EarlierRun read(Path record) throws IOException {
        if (!Files.isRegularFile(record)) {
            return NONE;
        }
        List<String> outputs = new ArrayList<>();
        Map<String, String> checksums = new HashMap<>();
        List<String> inputs = new ArrayList<>();
        List<String> inputChecksums = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(record.toFile())) {
            while (json.nextToken() != null) {
                if (json.currentToken() == JsonToken.VALUE_STRING
                        && !json.getParsingContext().inRoot()) {
                    String list = json.getParsingContext().getParent().getCurrentName();
                    if (RunRecord.OUTPUTS.equals(list)) {
                        outputs.add(json.getText());
                    } else if (RunRecord.CHECKSUMS.equals(list)) {
                        checksums.put(json.currentName(), json.getText());
                    } else if (RunRecord.INPUTS.equals(list)) {
                        inputs.add(json.getText());
                    } else if (RunRecord.INPUT_CHECKSUMS.equals(list)) {
                        inputChecksums.add(json.getText());
                    }
                }
            }
        } catch (JsonProcessingException | CharConversionException foreign) {
            return NONE;
        }
        // Only plain names, so that an edited record cannot reach outside its folder.
        outputs.removeIf(name -> !name.matches("\\w[\\w.-]*"));
        return new EarlierRun(!outputs.isEmpty(), outputs, checksums, inputs, inputChecksums);
    }

    static String checksum(long bytes, Checksum sum) {
        return bytes + ":" + Long.toHexString(sum.getValue());
    }

    /** Of an input's content, wherever it lies. A folder leaves out the results that were written into it. */
    static String checksum(Path input, Path results) throws IOException {
        if (Files.isDirectory(input)) {
            CRC32C sum = new CRC32C();
            try (Stream<Path> files = Files.walk(input, 4)) {
                Path own = results.toAbsolutePath().normalize();
                for (Path file : files.filter(Files::isRegularFile)
                        .filter(file -> !file.toAbsolutePath().normalize().startsWith(own))
                        .sorted()
                        .toList()) {
                    sum.update((input.relativize(file) + checksum(file, results)).getBytes(StandardCharsets.UTF_8));
                }
            }
            return checksum(0, sum);
        }
        return Files.isRegularFile(input) && Files.isReadable(input) && Files.size(input) <= MOST_SUMMED
                ? whole(input)
                : input.toFile().length() + ":";
    }

    private static String whole(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            return checksum(in.transferTo(OutputStream.nullOutputStream()), in.getChecksum());
        }
    }

    /** Whether that run read something that this one does not. More input, such as positions, is the same recording. */
    boolean hadOtherInput(List<Path> paths, List<String> sums) {
        return inputChecksums.isEmpty()
                ? !inputs.isEmpty()
                        && paths.stream().noneMatch(path -> path.toString().equals(inputs.get(0)))
                : !sums.containsAll(inputChecksums);
    }

    /** Whether that run read one of these files, as another left them. */
    boolean read(Path file, String sum) {
        return inputChecksums.isEmpty()
                ? inputs.stream()
                        .anyMatch(input -> input.endsWith(file.getFileName().toString()))
                : inputChecksums.contains(sum);
    }

    /** Whether a file is still as that run left it. */
    boolean wrote(Path file) throws IOException {
        String expected = checksums.getOrDefault(file.getFileName().toString(), "");
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && expected.startsWith(Files.size(file) + ":")
                && expected.equals(whole(file));
    }

    /** Whether a file is that run's, as far as its record can tell. */
    boolean mayHaveWritten(Path file) throws IOException {
        return checksums.isEmpty() ? Files.isRegularFile(file) : wrote(file);
    }
}
