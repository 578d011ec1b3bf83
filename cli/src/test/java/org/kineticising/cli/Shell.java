package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Runs the command line in a scratch folder. A word with a slash or a file ending is taken as a path in it. */
final class Shell {
    private final Path folder;

    record Outcome(int status, String out, String err) {
        List<String> warnings() {
            return err.lines().filter(line -> line.startsWith("Warning: ")).toList();
        }
    }

    /** A result, as a parser other than the product's reads it. */
    record Csv(List<String> header, List<List<String>> rows) {
        List<String> column(String name) {
            return rows.stream().map(row -> row.get(header.indexOf(name))).toList();
        }

        double[] numbers(String name) {
            return column(name).stream().mapToDouble(Double::parseDouble).toArray();
        }

        /** A cell of the first row whose key column holds the key. */
        String cell(String keyColumn, String key, String name) {
            return column(name).get(column(keyColumn).indexOf(key));
        }

        double number(String keyColumn, String key, String name) {
            return Double.parseDouble(cell(keyColumn, key, name));
        }

        /** The rows without some columns, such as those that tell how a table was made. */
        List<List<String>> without(String... names) {
            List<String> kept = header.stream()
                    .filter(name -> !List.of(names).contains(name))
                    .toList();
            return rows.stream()
                    .map(row -> kept.stream()
                            .map(name -> row.get(header.indexOf(name)))
                            .toList())
                    .toList();
        }

        List<String> edges() {
            return rows.stream()
                    .map(row -> row.get(header.indexOf("source")) + ">" + row.get(header.indexOf("target")))
                    .toList();
        }
    }

    Shell(Path folder) {
        this.folder = folder;
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.write(path(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String text(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Csv csv(String name) {
        try (CSVParser parser = CSVParser.parse(text(name), CSVFormat.RFC4180)) {
            List<List<String>> rows = parser.stream().map(row -> row.toList()).toList();
            return new Csv(rows.get(0), rows.subList(1, rows.size()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The rows of a table of edges, as far as they do not depend on the way by which it was made. */
    List<List<String>> findings(String name) {
        return csv(name).without("time_step", "history");
    }

    String[] arguments(String command) {
        return Arrays.stream(command.split(" "))
                .map(word -> word.contains("/") || word.matches(".*\\.[a-z]+")
                        ? path(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    Outcome attempt(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(arguments(command), new PrintWriter(out, true), new PrintWriter(err, true));
        return new Outcome(status, out.toString(), err.toString());
    }

    Outcome run(String command) {
        Outcome outcome = attempt(command);
        assertThat(outcome.status).as(command + "\n" + outcome.err).isZero();
        return outcome;
    }

    /** Expects bad input, and that nothing is written. */
    void refuse(String command, String... words) {
        Outcome outcome = attempt(command + " --out refused/");
        assertThat(outcome.err).contains("Error: ").contains(words).doesNotContain("Exception");
        assertThat(outcome.status).as(outcome.err).isEqualTo(2);
        assertThat(path("refused")).doesNotExist();
    }
}
