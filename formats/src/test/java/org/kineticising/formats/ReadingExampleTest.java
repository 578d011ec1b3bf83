package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.Bin;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** The second example in docs/library.md. */
class ReadingExampleTest extends ReaderTest {
    @Test
    void binsAnNwbFile() {
        Path file = FIXTURES.resolve("labelled.nwb.gz");

        Context context = new Context(Work.onAllCores(), warnings::add);
        Recording recording = ReadSpikes.run(file, new ReadSpikes.Options(), context);
        Bin.Options options = new Bin.Options();
        options.width = 1;
        Table patterns = Bin.run(recording.data(), options, context);

        assertThat(show(patterns)).isEqualTo("time,10,11,12/0,1,1,-1/1,1,-1,-1/2,-1,1,-1/3,1,-1,-1");
    }

    @Test
    void isTheOneInTheDocs() throws IOException {
        Path root = Path.of(System.getProperty("kineticising.root"));
        String example = Files.readString(root.resolve("docs/library.md")).split("```(java)?")[3];
        assertThat(root.resolve("formats/src/test/java/org/kineticising/formats/ReadingExampleTest.java"))
                .content()
                .containsIgnoringWhitespaces(example);
    }
}
