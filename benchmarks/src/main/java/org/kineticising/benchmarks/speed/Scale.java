package org.kineticising.benchmarks.speed;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.kineticising.benchmarks.Markdown;

/** Whole processes at the size of a modern recording, each under a fixed heap. */
public final class Scale {
    private static final int SCAN_UNITS = 1000;
    private static final double SCAN_RATE = 5;
    private static final double SCAN_SECONDS = 3600;

    private Scale() {}

    public static void print() throws IOException {
        try (Workspace workspace = new Workspace()) {
            Markdown.table("Scale", "Work", "Heap", "Time");
            infer(workspace, 100, 1_000_000, 64);
            infer(workspace, 100, 10_000_000, 200);
            infer(workspace, 1000, 1_000_000, 512);
            writeSpikes(Path.of(workspace.path("spikes.csv")));
            report(workspace, "Scan, 1,000 independent units at 5 Hz for an hour", 2048, "scan", "spikes.csv");
        }
    }

    private static void infer(Workspace workspace, int units, int transitions, int megabytes) {
        workspace.product(
                "generate",
                "--units",
                Integer.toString(units),
                "--beta",
                "0.4",
                "--steps",
                Integer.toString(transitions + 1),
                "--out",
                workspace.path(""));
        String work = String.format(
                Locale.ROOT,
                "CSV file to couplings, N = %,d, P = %,d (%,d MB as bits)",
                units,
                transitions,
                (long) units * transitions / 8 >> 20);
        report(workspace, work, megabytes, "infer", "patterns.csv");
    }

    private static void report(Workspace workspace, String work, int megabytes, String step, String input) {
        Workspace.Finished run = workspace.attempt(
                "-Xmx" + megabytes + "m", step, workspace.path(input), "--out", workspace.path("results"));
        Markdown.row(
                "%s | %,d MB | %.1f s",
                work, megabytes, Workspace.succeeded(run).seconds());
    }

    private static void writeSpikes(Path file) throws IOException {
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("unit,time\n");
            for (int unit = 0; unit < SCAN_UNITS; unit++) {
                for (double time = random.nextExponential() / SCAN_RATE;
                        time < SCAN_SECONDS;
                        time += random.nextExponential() / SCAN_RATE) {
                    out.write("n" + unit + "," + Math.round(time * 1e5) / 1e5 + "\n");
                }
            }
        }
    }
}
