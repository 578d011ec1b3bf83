package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands and the supported classes of each release work unchanged. Its own jars made the lists beside this. */
class ReleaseTest extends CommandTest {
    private static final String FIRST = "0.1.0";

    /** Each line that is not indented, with the indented ones below it. */
    private static Map<String, List<String>> sections(String release, String file) throws IOException {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        List<String> section = new ArrayList<>();
        for (String line : text(release, file)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList()) {
            if (line.startsWith("  ")) {
                section.add(line.substring(2));
            } else {
                section = sections.computeIfAbsent(line, added -> new ArrayList<>());
            }
        }
        assertThat(sections).isNotEmpty();
        return sections;
    }

    private static String text(String release, String file) throws IOException {
        try (InputStream stream = ReleaseTest.class.getResourceAsStream("/release-" + release + "/" + file)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, "0.2.0"})
    void theSupportedClassesKeepTheirMembersAndDefaults(String release)
            throws IOException, ReflectiveOperationException {
        SoftAssertions all = new SoftAssertions();
        for (Map.Entry<String, List<String>> type :
                sections(release, "classes.txt").entrySet()) {
            Set<String> today = Signatures.of(type.getKey());
            all.assertThat(type.getValue().stream().filter(line -> !today.contains(line)))
                    .as("Lost from " + type.getKey())
                    .isEmpty();
            all.assertThat(today.stream().filter(line -> line.startsWith(Signatures.ABSTRACT)))
                    .as(type.getKey())
                    .isSubsetOf(type.getValue());
        }
        all.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, "0.2.0"})
    void everyCommandKeepsItsFlags(String release) throws IOException {
        sections(release, "flags.txt")
                .forEach((step, flags) -> assertThat(
                                shell.run(step + " --help").out().split("[\\s=,]+"))
                        .as(step)
                        .contains(String.join(" ", flags).split(" ")));
    }

    @Test
    void theCommandsOfTheFirstReleaseUseEveryFlag() throws IOException {
        Set<String> commands = sections(FIRST, "commands.txt").keySet();
        sections(FIRST, "flags.txt")
                .forEach((step, flags) -> assertThat(commands.stream()
                                .filter(command -> command.startsWith(step + " "))
                                .flatMap(command -> Arrays.stream(command.split(" "))))
                        .as(step)
                        .contains(String.join(" ", flags).split(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, "0.2.0"})
    void theCommandsWriteTheSameTables(String release) throws IOException {
        for (String inputs : List.of(FIRST, release)) {
            sections(inputs, "inputs.txt").forEach((file, lines) -> shell.write(file, String.join("\n", lines) + "\n"));
        }
        shell.write("spikes.csv", text(FIRST, "spikes.csv"));
        SoftAssertions all = new SoftAssertions();
        sections(release, "commands.txt").forEach((command, outputs) -> {
            shell.run(command);
            String folder = command.substring(command.lastIndexOf(' ') + 1);
            outputs.forEach(output -> all.check(() -> check(folder, output.split(" "))));
        });
        all.assertAll();
    }

    /** A file, then its columns if it is a table, then its rows and their checksum unless the method has improved. */
    private void check(String folder, String[] expected) {
        String file = folder + expected[0];
        assertThat(shell.path(file)).isNotEmptyFile();
        if (expected.length > 1) {
            Shell.Csv table = shell.csv(file);
            List<String> columns = List.of(expected[1].split(","));
            assertThat(table.header()).as(file).startsWith(expected[1].split(","));
            if (expected.length > 2) {
                double sum = Double.parseDouble(expected[3]);
                int rows = Integer.parseInt(expected[2]);
                // A table of metrics may gain some at its end.
                assertThat(table.rows())
                        .as(file)
                        .hasSizeBetween(rows, columns.contains("metric") ? Integer.MAX_VALUE : rows);
                assertThat(checksum(table, rows, columns.size()))
                        .as(file)
                        .isCloseTo(sum, within(1e-6 * (1 + Math.abs(sum))));
            }
        }
    }

    /** Each cell counts by its place, so that a change of order shows. A text counts as the sum of its characters. */
    private static double checksum(Shell.Csv table, int rows, int columns) {
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                String cell = table.rows().get(row).get(column);
                double value = cell.matches("-?\\d[\\d.E-]*")
                        ? Double.parseDouble(cell)
                        : cell.chars().sum() / 1e3;
                sum += Math.sin(1 + row + 0.37 * column) * value;
            }
        }
        return sum;
    }
}
