package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scan's tables and messages. */
class ScanTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clean | 1>2 3>4 5>6 | ",
                "counted_twice | 1>2 3>4 5>6 | counted twice, once for each unit, in 1 pair: \"9\" and \"7\"",
                "twin_unit | 1>2 3>4 5>6 | sorted twice, since these units share most of their spikes: \"1\" and \"9\"",
                "unsorted_label | 1>2 3>4 5>6 | \"-1\"",
                "channel_and_unit | 1_1>1_2 2_1>2_2 3_1>3_2 | named after both",
                "two_wells | | ",
                "labels_repeat_in_wells | 21>22 23>24 | ",
                "clock_restarts | 1>2 3>4 5>6 | jump back 9 times",
                "rounded | | 10 ms grid",
                "unrecorded_gaps | | 29 spans",
                "late_start | | 0 to 600 s",
                "stimulus_artefact | | 300 events"
            })
    void anAwkwardRecordingComesOutRight(String name, String calls, String warning) throws IOException {
        List<String> warnings = scanPublic("awkward/spikes_" + name + ".csv.gz");
        assertThat(shell.csv("s/connections.csv").edges())
                .containsExactlyInAnyOrder(calls == null ? new String[0] : calls.split(" "));
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).anyMatch(line -> line.contains(warning));
        }
    }

    /** With all their spikes, neither pair has a correlogram that looks like a synapse. */
    @ParameterizedTest
    @CsvSource({
        "locust_citral, spike sorting confuses, may be one cell, refractory violations",
        "mea_hippocampus, passes for inhibition, looks like inhibition, bursts"
    })
    void theOneCallOfARealRecordingIsInDoubt(String set, String reason, String meaning, String flag)
            throws IOException {
        assertThat(scanPublic(set + "/spikes.csv.gz").get(0)).contains("1 connection that may be false", meaning);
        Shell.Csv calls = shell.csv("s/connections.csv");
        assertThat(calls.column("doubt")).singleElement().asString().contains(reason);
        assertThat(shell.csv("s/units.csv").cell("unit", calls.column("target").get(0), "flags"))
                .contains(flag);
    }

    @Test
    void realSynapsesAreCalledOneWayWithTheirPeaksAndTransmissions() throws IOException {
        assertThat(scanPublic("retina_thalamus/spikes.csv.gz")).isEmpty();
        Files.copy(
                Path.of(System.getProperty("kineticising.data"), "retina_thalamus/truth.csv"), shell.path("real.csv"));
        Shell.Csv truth = shell.csv("real.csv");
        Shell.Csv calls = shell.csv("s/connections.csv");
        assertThat(calls.edges()).hasSize(8).containsOnly("retina>thalamus");
        for (String well : truth.column("well")) {
            double peak = calls.number("well", well, "peak");
            assertThat(peak).isCloseTo(truth.number("well", well, "peak"), within(0.0003));
            assertThat(calls.number("well", well, "delay")).isBetween(peak - 0.001, peak);
            assertThat(calls.number("well", well, "transmission") / truth.number("well", well, "counted"))
                    .isBetween(0.5, 2.0);
        }
    }

    private List<String> scanPublic(String name) throws IOException {
        Path file = Path.of(System.getProperty("kineticising.data"), name);
        assumeTrue(Files.exists(file), "The public data are absent.");
        Files.copy(file, shell.path("spikes.csv.gz"));
        return shell.run("scan spikes.csv.gz --out s/").warnings();
    }

    /** A tenth of the lags lie on the edge of a bin, and all units of a kind have as many spikes. */
    @Test
    void noOrderOfRowsOrNamesChangesANumber() {
        Spikes spikes = new Spikes(60, 1);
        for (int trial = 0; trial < 3; trial++) {
            for (int pair = 0; pair < 4; pair++) {
                spikes.unit(trial + ",#" + (pair + 4), 8, spikes.unit(trial + ",#" + pair, 8), 0.04 * pair);
            }
        }
        List<String> names = Arrays.asList("a", "B", "10", "9", "e", "F", "g", "8");
        List<String> expected = scanned(spikes, names);
        assertThat(shell.csv("s/connections.csv").rows()).hasSize(3);
        for (int seed = 0; seed < 5; seed++) {
            Collections.shuffle(spikes.rows, new Random(seed));
            Collections.shuffle(names, new Random(seed));
            assertThat(scanned(spikes, names)).isEqualTo(expected);
        }
    }

    /** The sorted rows of the edges, with the units' numbers for their names. */
    private List<String> scanned(Spikes spikes, List<String> names) {
        String text = spikes.text("trial,unit,time");
        for (int unit = 0; unit < names.size(); unit++) {
            text = text.replace("#" + unit, names.get(unit));
        }
        shell.write("spikes.csv", text);
        shell.run("scan spikes.csv --out s/");
        return shell.findings("s/edges.csv").stream()
                .map(row -> names.indexOf(row.get(0)) + ">" + names.indexOf(row.get(1)) + row.subList(2, row.size()))
                .sorted()
                .toList();
    }

    @Test
    void theEvidenceAgreesWithCountsMadeByHand() {
        Spikes spikes = new Spikes(900, 2);
        double[] source = spikes.unit("a", 4);
        double[] target = spikes.unit("b", 6, source, 0.2);
        shell.write("spikes.csv", spikes.text("unit,time"));
        shell.run("scan spikes.csv --out s/");
        assertThat(shell.csv("s/connections.csv").numbers("transmission"))
                .containsExactly(new double[] {(target.length - 6 * 900.0) / source.length}, within(0.015));
        Shell.Csv bins = shell.csv("s/correlograms.csv");
        long near = Arrays.stream(source)
                .mapToLong(one -> Arrays.stream(target)
                        .filter(other -> Math.abs(other - one - 0.004) < 0.0015)
                        .count())
                .sum();
        assertThat(IntStream.range(0, bins.rows().size())
                        .filter(bin -> Math.abs(bins.numbers("lag")[bin] - 0.004) < 0.0015)
                        .mapToDouble(bin -> bins.numbers("count")[bin])
                        .sum())
                .isCloseTo(near, within(5.0));
        assertThat(bins.number("lag", "0.004", "baseline")).isCloseTo(4 * 6.8 * 0.9, within(3.0));
        Shell.Csv units = shell.csv("s/units.csv");
        assertThat(units.column("type")).containsExactly("excitatory", "unknown");
        assertThat(units.number("unit", "a", "rate")).isCloseTo(4, within(0.01));
        assertThat(units.number("unit", "a", "refractory_violations")).isCloseTo(4 * 0.0015, within(0.003));
    }

    @Test
    void aShortRecordingIsToldHowLongWouldDo() {
        assertThat(scanOfEight(60)).contains("too short", "minutes would show");
        int minutes = Integer.parseInt(scanOfEight(60).replaceAll("(?s).*About (\\d+) minutes.*", "$1"));
        assertThat(scanOfEight(60 * minutes)).isEmpty();
        assertThat(Arrays.stream(shell.csv("s" + 60 * minutes + "/edges.csv").numbers("detectable"))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.25, within(0.03));
    }

    private String scanOfEight(int seconds) {
        Spikes spikes = new Spikes(seconds, 3);
        IntStream.range(0, 8).forEach(unit -> spikes.unit("u" + unit, 2));
        shell.write("spikes.csv", spikes.text("unit,time"));
        return shell.run("scan spikes.csv --out s" + seconds + "/").err();
    }
}
