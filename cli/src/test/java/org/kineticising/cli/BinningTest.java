package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinningTest extends CommandTest {
    private Shell.Csv bin(String spikes, String flags) {
        shell.write("spikes.csv", spikes);
        shell.run("bin spikes.csv " + flags + " --out b/");
        return shell.csv("b/patterns.csv");
    }

    @Test
    void aSpikeOnAnEdgeBelongsToTheLaterBinAndTheLastBinIsKept() {
        Shell.Csv patterns = bin("unit,time\na,0.3\nb,0.29999\na,0.7\n", "--width 0.1");
        assertThat(patterns.column("time")).containsExactly("0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
        assertThat(patterns.numbers("a")).containsExactly(-1, -1, -1, 1, -1, -1, -1, 1);
        assertThat(patterns.numbers("b")).containsExactly(-1, -1, 1, -1, -1, -1, -1, -1);
    }

    @Test
    void spikesOneSampleApartFallOnEitherSideOfAnEdge() {
        Shell.Csv patterns = bin("unit,time\na,89\nb,90\n", "--width 0.001 --sampling-rate 30000");
        assertThat(patterns.numbers("a")).containsExactly(-1, -1, 1, -1);
        assertThat(patterns.numbers("b")).containsExactly(-1, -1, -1, 1);
    }

    @Test
    void theStopKeepsEveryWholeBinAndCountsTheSpikesOutside() {
        shell.write("spikes.csv", "unit,time\na,0.05\na,0.1\na,0.69\na,0.7\n");
        assertThat(shell.run("bin spikes.csv --width 0.2 --start 0.1 --stop 0.7 --out b/")
                        .err())
                .contains("Left out 2 spikes");
        assertThat(shell.csv("b/patterns.csv").numbers("a")).containsExactly(1, -1, 1);
        assertThat(bin("unit,time\na,0\n", "--width 0.1 --stop 0.39").rows()).hasSize(3);
    }

    @Test
    void binsEachTrialByItself() {
        assertThat(bin("Time,TRIAL,unit\n0.15,10,a\n0.05,9,b\n0,10,b\n", "--width 0.1")
                        .rows())
                .containsExactly(
                        List.of("9", "0", "-1", "1"), List.of("10", "0", "-1", "1"), List.of("10", "0.1", "1", "-1"));
    }

    @Test
    void warnsOnceOfCrowdedBinsAndOnceOfQuietUnits() {
        shell.write(
                "spikes.csv",
                "unit,time\n"
                        + IntStream.range(0, 3000)
                                .mapToObj(spike -> "n" + spike / 3 + ",0.00" + spike % 3 + "\n")
                                .collect(Collectors.joining()));
        assertThat(shell.run("bin spikes.csv --width 0.1 --out b/").warnings())
                .satisfiesExactly(
                        crowded -> assertThat(crowded).contains("2,000 of 3,000 spikes"),
                        quiet -> assertThat(quiet).contains("1,000 units").hasSizeLessThan(300));
    }

    @Test
    void everyShapeGivesTheSameBins() {
        Shell.Csv clean = bin("unit,time\n1,0.001\n1,0.012\n1,0.02\n2,0.005\n2,0.019\n", "--width 0.005");
        assertThat(bin(
                        "neuron,ms\n1,1\n2,19\n1,20\n2,5\n1,12\n",
                        "--width 0.005 --time-unit ms --unit-column neuron --time-column ms"))
                .isEqualTo(clean);
        assertThat(bin("1.0 1e-3\n1.0 0.012\n1.0 0.02\n2.0 0.005\n2.0 0.019\n", "--width 0.005"))
                .isEqualTo(clean);
        assertThat(bin("1,2\n0.001,0.005\n0.012,0.019\n0.02,\n", "--width 0.005"))
                .isEqualTo(clean);
        shell.write("folder/1.txt", "0,001\n0,012\n0,02\n");
        shell.write("folder/2.csv", "time\n0.005\n0.019\n");
        shell.write("folder/notes.md", "Recorded on Monday");
        assertThat(shell.run("bin folder/ --width 0.005 --out b/").err()).contains("notes.md");
        assertThat(shell.csv("b/patterns.csv")).isEqualTo(clean);
        shell.write("folder/3.txt", "");
        shell.run("bin folder/ --width 0.005 --out b/");
        assertThat(shell.csv("b/patterns.csv").column("3")).containsOnly("-1");
    }

    @Test
    void oneWellIsBinnedByItself() {
        String plate = "well,unit,time\nA1,21,0.5\nB1,21,1.5\nB1,22,0.5\n";
        assertThat(bin(plate, "--width 1 --well b1").rows())
                .containsExactly(List.of("0", "-1", "1"), List.of("1", "1", "-1"));
        assertThat(shell.run("bin spikes.csv --width 1 --out b/").out()).contains("by well into 2", "--no-split");
        assertThat(shell.text("b/patterns.csv")).isEqualTo("well,time,21,22\nA1,0,1,\nB1,0,-1,1\nB1,1,1,-1\n");
        assertThat(shell.run("bin spikes.csv --width 1 --no-split --out b/").err())
                .contains("2 wells", "--well");
        assertThat(shell.csv("b/patterns.csv").header()).containsExactly("time", "A1_21", "B1_21", "B1_22");
        shell.refuse("bin spikes.csv --width 1 --well C1", "\"A1\", \"B1\"");
    }

    @Test
    void refusesWhatItCannotBin() {
        shell.write("spikes.csv", "unit,time\na,3600000\n");
        shell.refuse("bin spikes.csv --width 0.005", "720,000,001 bins", "--time-unit");
        shell.refuse("bin spikes.csv --width 1e-300", "--width is in seconds");
        shell.refuse("bin spikes.csv --width 0", "--width must be above 0");
        shell.refuse("bin spikes.csv --width 1 --stop 5", "None of the 1 spike");
        shell.refuse("bin spikes.csv --width 1 --unit-column cell", "\"cell\"", "\"unit\", \"time\"");
        shell.write("spikes.csv", "neuron,when\n1,0.1\n1,0.2\n2,0.3\n2,0.4\n");
        shell.refuse("bin spikes.csv --width 1", "--unit-column", "\"neuron\"");
        shell.write("spikes.csv", "unit,time\na,1\na,soon\na,3\n");
        shell.refuse("bin spikes.csv --width 1", "line 3", "\"soon\"");
        shell.write("spikes.csv", "unit,time\n");
        shell.refuse("scan spikes.csv", "no spikes");
    }

    @Test
    void theBurstingCultureGetsOneWarning() {
        Path data = Path.of(System.getProperty("kineticising.data"));
        assumeTrue(Files.isDirectory(data), "The public data are not in " + data);
        shell.write("mea.gz", read(data.resolve("mea_hippocampus/spikes.csv.gz")));
        shell.run("bin mea.gz --width 0.005 --out b/");
        shell.run("correlate b/patterns.csv --out c/");
        assertThat(shell.run("infer c/correlations.csv --out i/").warnings())
                .singleElement()
                .asString()
                .contains("no solution", "mean little", "Scan Delayed Couplings");
        shell.write("locust.gz", read(data.resolve("locust_citral/spikes.csv.gz")));
        shell.run("bin locust.gz --width 0.005 --stop 28.8 --out b/");
        shell.run("correlate b/patterns.csv --out c/");
        assertThat(shell.csv("c/correlations.csv").numbers("transitions")).containsOnly(25 * 5759);
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
