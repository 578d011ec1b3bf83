package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Input;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Reads files from a scratch folder, and shows tables as lines with a slash between them. */
abstract class ReaderTest {
    static final Path FIXTURES = Path.of(System.getProperty("kineticising.root"), "formats/src/test/fixtures");

    final List<String> warnings = new ArrayList<>();
    final Context context = new Context(Work.onThreads(1), warnings::add);
    final ReadSpikes.Options spikeOptions = new ReadSpikes.Options();
    final ReadSeries.Options seriesOptions = new ReadSeries.Options();

    @TempDir
    Path folder;

    Path save(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path save(String name, String text) {
        return save(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path lines(String lines) {
        return save("in.csv", lines.replace('/', '\n'));
    }

    /** A fixture's bytes, unzipped. */
    static byte[] bytes(String fixture) {
        try (InputStream stream = Input.of(FIXTURES.resolve(fixture)).open()) {
            return stream.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path copy(String fixture) {
        for (String name : TextFile.list(FIXTURES.resolve(fixture))) {
            save(fixture + "/" + name, bytes(fixture + "/" + name));
        }
        return folder.resolve(fixture);
    }

    static String show(Table table) {
        List<String> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Column::name).collect(Collectors.joining(",")));
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                lines.add(IntStream.range(0, table.columns().size())
                        .mapToObj(rows::text)
                        .collect(Collectors.joining(",")));
            }
        }
        return String.join("/", lines);
    }

    Recording spikes(Path path) {
        return ReadSpikes.run(path, spikeOptions, context);
    }

    Recording series(Path path) {
        return ReadSeries.run(path, seriesOptions, context);
    }

    void assertWarned(String... words) {
        assertThat(String.join("\n", warnings)).contains(words);
    }

    static void assertRefused(Runnable reading, String... words) {
        assertThatThrownBy(reading::run).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }
}
