package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, in which A inhibits B and C keeps to itself. */
abstract class CommandTest {
    static final String TRUTH = "target,field,A,B,C\nA,0.1,0,0,0\nB,-0.2,-0.6,0,0\nC,0,0,0,0\n";

    Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) {
        shell = new Shell(folder);
        shell.write("truth.csv", TRUTH);
    }

    /** Writes g/patterns.csv. */
    void simulate(int steps, int trials) {
        shell.run("generate --couplings truth.csv --steps " + steps + " --trials " + trials + " --out g/");
    }

    /** A drives b, and c drives d, among five units. */
    static Spikes circuit(int seconds, long seed, String before) {
        Spikes spikes = new Spikes(seconds, seed);
        spikes.unit(before + "b", 8, spikes.unit(before + "a", 8), 0.15);
        spikes.unit(before + "d", 8, spikes.unit(before + "c", 8), 0.15);
        spikes.unit(before + "e", 8);
        return spikes;
    }

    /** Rewrites each line of a file, given its number. */
    void edit(String from, String to, BiFunction<Integer, String, String> change) {
        List<String> lines = shell.text(from).lines().toList();
        shell.write(
                to,
                IntStream.range(0, lines.size())
                        .mapToObj(line -> change.apply(line, lines.get(line)) + "\n")
                        .collect(Collectors.joining()));
    }
}
