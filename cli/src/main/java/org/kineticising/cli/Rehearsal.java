package org.kineticising.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the usual steps on a little simulated data. The launcher archives the classes that this loads. */
final class Rehearsal {
    private Rehearsal() {}

    /** @param arguments a folder for the results */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        run(folder.resolve("patterns"), "generate", "--units", "50", "--beta", "0.4", "--steps", "20000");
        String patterns = folder.resolve("patterns/patterns.csv").toString();
        run(folder.resolve("inferred"), "infer", patterns);
        run(folder.resolve("inferred"), "infer", patterns, "--method", "mf");
        run(
                folder.resolve("kept"),
                "threshold",
                "--fdr",
                "0.05",
                folder.resolve("inferred/edges.csv").toString());
    }

    private static void run(Path out, String... words) {
        String[] arguments = Arrays.copyOf(words, words.length + 1);
        arguments[words.length] = "--out=" + out;
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        if (Main.run(arguments, silent, silent) != 0) {
            throw new IllegalStateException(words[0] + " failed");
        }
    }
}
