package org.kineticising.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/**
 * What a step's last run into a folder wrote there, by its own record.
 *
 * @param recorded false if there is no such record
 * @param checksums records of release 0.1.0 have none, so their files count as someone else's
 */
record EarlierRun(boolean recorded, List<String> outputs, Map<String, String> checksums) {
    private static final EarlierRun NONE = new EarlierRun(false, List.of(), Map.of());

    static EarlierRun read(Path record) throws IOException {
        if (!Files.isRegularFile(record)) {
            return NONE;
        }
        List<String> outputs = new ArrayList<>();
        Map<String, String> checksums = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(record.toFile())) {
            while (json.nextToken() != null) {
                if (json.currentToken() == JsonToken.VALUE_STRING
                        && !json.getParsingContext().inRoot()) {
                    String list = json.getParsingContext().getParent().getCurrentName();
                    if (RunRecord.OUTPUTS.equals(list)) {
                        outputs.add(json.getText());
                    } else if (RunRecord.CHECKSUMS.equals(list)) {
                        checksums.put(json.currentName(), json.getText());
                    }
                }
            }
        } catch (JsonProcessingException | CharConversionException foreign) {
            return NONE;
        }
        // Only plain names, so that an edited record cannot reach outside its folder.
        outputs.removeIf(name -> !name.matches("\\w[\\w.-]*"));
        return new EarlierRun(!outputs.isEmpty(), outputs, checksums);
    }

    static String checksum(long bytes, Checksum sum) {
        return bytes + ":" + Long.toHexString(sum.getValue());
    }

    /** Whether a file is still as that run left it. */
    boolean wrote(Path file) throws IOException {
        String expected = checksums.getOrDefault(file.getFileName().toString(), "");
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !expected.startsWith(Files.size(file) + ":")) {
            return false;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            return expected.equals(checksum(in.transferTo(OutputStream.nullOutputStream()), in.getChecksum()));
        }
    }

    /** Whether a file is that run's, as far as its record can tell. */
    boolean mayHaveWritten(Path file) throws IOException {
        return checksums.isEmpty() ? Files.isRegularFile(file) : wrote(file);
    }
}
