package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lab's files go straight into the steps. */
class RecordingsTest extends CommandTest {
    private static Path data(String file) {
        Path path = Path.of(System.getProperty("kineticising.data"), file);
        assumeTrue(Files.exists(path), "The public data are not at " + path);
        return path;
    }

    /** Unit b follows half of a's spikes by 3 ms. */
    private void writeSpikes(String name, double ticksPerMillisecond) {
        StringBuilder text = new StringBuilder("unit,time\n");
        new Random(1)
                .ints(0, 60_000)
                .distinct()
                .limit(600)
                .forEach(time -> text.append("a,%s\nb,%s\n"
                        .formatted(
                                ticks(time, ticksPerMillisecond),
                                ticks(time % 2 == 0 ? time + 3 : 60_000 - time, ticksPerMillisecond))));
        shell.write(name, text.toString());
    }

    private static double ticks(int milliseconds, double ticksPerMillisecond) {
        return ticksPerMillisecond < 1 ? milliseconds / 1e3 : milliseconds * ticksPerMillisecond;
    }

    @ParameterizedTest
    @CsvSource({"--time-unit ms,1", "--time-unit us,1000", "--sampling-rate 30000,30"})
    void timesAreScaledOnce(String flag, double ticksPerMillisecond) {
        writeSpikes("seconds.csv", 0.001);
        writeSpikes("ticks.csv", ticksPerMillisecond);
        shell.run("bin seconds.csv --width 0.005 --out expected/");
        shell.run("bin ticks.csv --width 0.005 " + flag + " --out actual/");
        assertThat(shell.text("actual/patterns.csv")).isEqualTo(shell.text("expected/patterns.csv"));
        assertThat(shell.run("scan ticks.csv " + flag + " --out actual/").out()).contains("to 59.885 s");
        assertThat(shell.csv("actual/connections.csv").edges()).containsExactly("a>b");
        assertThat(shell.csv("actual/connections.csv").numbers("delay")[0]).isBetween(0.002, 0.004);
        assertThat(shell.run("report actual/edges.csv --spikes ticks.csv " + flag + " --out actual/")
                        .out())
                .contains("to 59.885 s");
    }

    @ParameterizedTest
    @CsvSource({
        "read-spikes,spikes.csv,axion_spike_list.csv.gz,bin --width 0.01 --well D3,patterns.csv",
        "read-spikes,spikes.csv,units.nwb,scan,edges.csv",
        "read-spikes,spikes.csv,phy,bin --width 0.5,patterns.csv",
        "read-series,series.csv,suite2p,binarize,patterns.csv",
        "read-series,series.csv,replicates.csv,infer-levels,edges.csv"
    })
    void aStepGivesTheSameFromAFileAsFromWhatTheReaderWrites(
            String reader, String table, String file, String step, String result) {
        Path path = data("lab_files/" + file);
        shell.run(reader + " " + path + " --out read/");
        shell.run(step + " read/" + table + " --out expected/");
        shell.run(step + " " + path + " --out actual/");
        assertThat(shell.text("actual/" + result)).isEqualTo(shell.text("expected/" + result));
    }

    @ParameterizedTest
    @CsvSource({
        "replicate_columns.csv,g1>g2 g3>g4 g5>g6",
        "repeated_times_renamed.csv,g1>g2 g3>g4 g5>g6",
        "alphabetical_times.csv,g1>g2 g3>g4 g5>g6",
        "featurecounts.txt,g1>g2 g3>g4 g5>g6",
        "two_conditions.csv,''"
    })
    void theNamesOfSamplesGiveTheRightNetwork(String file, String edges) {
        shell.run("infer-levels " + data("awkward/genes_" + file + ".gz") + " --out all/");
        shell.run("threshold all/edges.csv --fdr 0.05 --out sparse/");
        assertThat(shell.csv("sparse/edges.csv").edges().stream().sorted().collect(Collectors.joining(" ")))
                .isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource({"unrecorded_gaps,29 spans", "late_start,0 to 600 s"})
    void timeThatWasNotRecordedMakesNoEdges(String file, String named) {
        assertThat(shell.run("bin " + data("awkward/spikes_" + file + ".csv.gz") + " --width 0.005 --out b/")
                        .err())
                .contains(named);
        assertThat(shell.run("infer b/patterns.csv --out b/").out()).contains("No connection");
    }
}
