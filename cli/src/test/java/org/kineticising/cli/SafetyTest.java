package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.work.Work;

/** Nothing is lost, and sizes past the limits are refused. */
class SafetyTest extends CommandTest {
    private Process start(String heap, String command) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(shell.arguments(command)));
        return new ProcessBuilder(words).redirectErrorStream(true).start();
    }

    private List<String> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(shell.path(folder))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aStepNeverOverwritesItsInput() throws IOException {
        simulate(100, 1);
        String before = shell.text("g/couplings.csv");
        Files.createSymbolicLink(shell.path("link"), shell.path("g"));
        for (String out : List.of("g/", "link/", "g/new/..")) {
            Shell.Outcome outcome = shell.attempt("threshold g/couplings.csv --top 1 --out " + out);
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).contains("overwrite its input");
        }
        assertThat(shell.text("g/couplings.csv")).isEqualTo(before);
    }

    @Test
    void aFailedWriteLeavesEarlierResultsWhole() throws IOException {
        shell.write("out/first.csv", "earlier");
        assertThatThrownBy(() -> {
                    try (OutputFolder folder = new OutputFolder(shell.path("out"))) {
                        folder.stage("first.csv", (out, work) -> out.write('x'), Work.onThreads(1));
                        folder.stage(
                                "second.csv",
                                (out, work) -> {
                                    throw new IOException("No space left on device");
                                },
                                Work.onThreads(1));
                        folder.commit();
                    }
                })
                .isInstanceOf(IOException.class);
        assertThat(files("out")).containsExactly("first.csv");
        assertThat(shell.text("out/first.csv")).isEqualTo("earlier");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelOrAKillLeavesEarlierResultsWhole(boolean kill) throws IOException, InterruptedException {
        shell.write("spikes.csv", "unit,time\na,0.5\n");
        shell.run("bin spikes.csv --width 1 --out b/");
        List<String> names = files("b");
        Process process = start("-Xmx256m", "bin spikes.csv --width 1 --stop 9e7 --out b/");
        while (process.isAlive() && files("b").equals(names)) {
            Thread.sleep(5);
        }
        (kill ? process.destroyForcibly() : process).destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(shell.text("b/patterns.csv")).isEqualTo("time,a\n0,1\n");
        if (kill) {
            shell.run("bin spikes.csv --width 1 --out b/");
        }
        assertThat(files("b")).isEqualTo(names);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate --units 9000 --beta 1 --steps 10",
                "generate --units 100 --beta 1 --steps 9e7",
                "infer wide.csv",
                "forward truth.csv --steps 9e7"
            })
    void whatOutgrowsTheHeapIsRefusedWithItsSize(String command) throws IOException, InterruptedException {
        shell.write(
                "wide.csv",
                "time," + IntStream.range(0, 5000).mapToObj(unit -> "u" + unit).collect(Collectors.joining(",")) + "\n0"
                        + ",1".repeat(5000));
        Process process = start("-Xmx256m", command + " --out refused/");
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("needs about [\\d,]+ MB")
                .contains("-Xmx");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void likelihoodsUseNoMoreThreadsThanTheHeapHolds() throws IOException, InterruptedException {
        shell.run("generate --units 200 --beta 0.3 --steps 4500 --out many/");
        Process process =
                start("-Xmx32m", "infer many/patterns.csv --method ml --confounds ignore --threads 200 --out fitted/");
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Wrote");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void sizesWhoseSquareOverflowsAreRefused() {
        shell.refuse("generate --units 65536 --beta 1 --steps 2", "65,536 units", "20,000");
        shell.refuse("generate --units 2 --beta 1 --steps 65536 --trials 65536", "4,294,967,296 rows");
        shell.write(
                "wide.csv",
                "time,"
                        + IntStream.range(0, 50_000)
                                .mapToObj(unit -> "u" + unit)
                                .collect(Collectors.joining(",")) + "\n0" + ",1".repeat(50_000));
        shell.refuse("infer wide.csv", "50,000 units");
    }

    @Test
    void aRunRecordsItsVersionOptionsAndSeedAndRepeatsOnAnyThreads() {
        shell.run("generate --units 30 --beta 0.5 --steps 100 --trials 900 --threads 1 --out one/");
        shell.run("generate --units 30 --beta 0.5 --steps 100 --trials 900 --threads 3 --out three/");
        assertThat(shell.text("one/patterns.csv").equals(shell.text("three/patterns.csv")))
                .isTrue();
        assertThat(shell.text("one/generate.run.json"))
                .contains("\"version\" : \"" + Main.version(), "\"seed\" : 1", "\"topology\" : \"dense\"");
        assertThat(shell.run("--version").out()).containsPattern("kinetic-ising \\d+\\.\\d+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate",
                "correlate",
                "forward",
                "infer",
                "threshold",
                "bin",
                "binarize",
                "scan",
                "compare",
                "score",
                "plot"
            })
    void everyStepHasAnExampleAndRefusesUnknownFlags(String step) {
        assertThat(shell.run(step + " --help").out()).containsPattern("Example:\\s+kinetic-ising " + step + " ");
        shell.refuse(step + " --colour", step + " --help");
    }

    @Test
    void theExampleIsWhatTheGeneratorMakes() throws IOException {
        shell.run("generate --units 10 --beta 0.8 --topology regular --degree 3 --steps 3000 --seed 1 --out g/");
        for (String name : List.of("patterns.csv", "couplings.csv")) {
            assertThat(shell.text("g/" + name))
                    .isEqualTo(Files.readString(Path.of(System.getProperty("kineticising.root"), "examples", name)));
        }
    }
}
