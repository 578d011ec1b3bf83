package org.kineticising.benchmarks.speed;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.kineticising.benchmarks.Markdown;

/** Whole processes at the size of a modern recording, each under a fixed heap. */
public final class Scale {
    private static final int SCAN_UNITS = 1000;
    private static final double SCAN_RATE = 5;
    private static final double SCAN_SECONDS = 3600;

    /** The milliseconds that a scan's correlogram spans on each side. */
    private static final int REACH = 40;

    private static final int PLATES = 50;

    private Scale() {}

    /**
     * @param names of infer, scan, report and plates, or none for all
     */
    public static void print(List<String> names) throws IOException {
        List<String> parts = names.isEmpty() ? List.of("infer", "scan", "report", "plates") : names;
        try (Workspace workspace = new Workspace()) {
            Markdown.table("Scale", "Work", "Heap", "Time");
            if (parts.contains("infer")) {
                infer(workspace, 100, 1_000_000, 64);
                infer(workspace, 100, 10_000_000, 200);
                infer(workspace, 1000, 1_000_000, 512);
            }
            if (parts.contains("scan") || parts.contains("report")) {
                writeSpikes(Path.of(workspace.path("spikes.csv")));
            }
            if (parts.contains("scan")) {
                report(workspace, "Scan, 1,000 independent units at 5 Hz for an hour", 2048, "scan", "spikes.csv");
            }
            if (parts.contains("report")) {
                page(workspace);
            }
            if (parts.contains("plates")) {
                plates(workspace);
            }
        }
    }

    /** Five connections from each unit, and one more that only the slider reaches. */
    private static void page(Workspace workspace) throws IOException {
        Random random = new Random(1);
        StringBuilder edges = new StringBuilder("source,target,coupling,std_error,p,q,delay,probability\n");
        StringBuilder curves = new StringBuilder("source,target,lag,count,baseline,fitted\n");
        for (int source = 0; source < SCAN_UNITS; source++) {
            int[] offsets = random.ints(1, SCAN_UNITS).distinct().limit(6).toArray();
            for (int rank = 0; rank < offsets.length; rank++) {
                double q = rank < 5 ? 0.05 * random.nextDouble() : 0.2;
                edges.append(String.format(
                        Locale.ROOT,
                        "n%d,n%d,%s,%s,%s,%s,0.002,%s%n",
                        source,
                        (source + offsets[rank]) % SCAN_UNITS,
                        random.nextGaussian(),
                        random.nextDouble(),
                        q / 100,
                        q,
                        1 - q));
                for (int lag = -REACH; rank < 5 && lag <= REACH; lag++) {
                    curves.append("n" + source + ",n" + (source + offsets[rank]) % SCAN_UNITS + "," + lag / 1e3 + ","
                            + (80 + (source + lag) % 20) + ",90.1234,90.5678\n");
                }
            }
        }
        Files.writeString(Path.of(workspace.path("listed.csv")), edges);
        Files.writeString(Path.of(workspace.path("correlograms.csv")), curves);
        page(workspace, "fitting the correlograms again");
        page(workspace, "given their correlograms", "--correlograms=" + workspace.path("correlograms.csv"));
    }

    private static void page(Workspace workspace, String how, String... more) {
        Stream<String> words = Stream.of(
                "report",
                workspace.path("listed.csv"),
                "--spikes",
                workspace.path("spikes.csv"),
                "--out",
                workspace.path("results"));
        Workspace.Finished run = Workspace.succeeded(workspace.attempt(
                "-Xmx2048m", Stream.concat(words, Stream.of(more)).toArray(String[]::new)));
        Markdown.row(
                "Report of those units and 5,000 connections, %s: %s | 2,048 MB | %.1f s",
                how, workspace.timePage("results/report.html"), run.seconds());
    }

    /** Copies of a 48-well plate with 16 electrodes a well, in which the first five drive the next five. */
    private static void plates(Workspace workspace) throws IOException {
        Random random = new Random(1);
        Path folder = Files.createDirectory(Path.of(workspace.path("plates")));
        StringBuilder rows = new StringBuilder("well,unit,time\n");
        for (int electrode = 0; electrode < 48 * 16; electrode++) {
            String well = (char) ('A' + electrode / 128) + "" + (electrode / 16 % 8 + 1);
            String start = well + "," + well + "_";
            for (double time = random.nextExponential() / 2; time < 60; time += random.nextExponential() / 2) {
                rows.append(start + electrode % 16 + "," + Math.round(time * 1e5) / 1e5 + "\n");
                if (electrode % 16 < 5 && random.nextDouble() < 0.3) {
                    double later = time + 0.002 + 0.002 * random.nextExponential();
                    rows.append(start + (electrode % 16 + 5) + "," + Math.round(later * 1e5) / 1e5 + "\n");
                }
            }
        }
        String out = workspace.path("study");
        workspace.product(
                "scan", Files.writeString(folder.resolve("plate1.csv"), rows).toString(), "--out", out);
        List<String> lines = Files.readAllLines(Path.of(out, "edges.csv"));
        List<String> edges = new ArrayList<>(List.of("recording," + lines.get(0)));
        for (int plate = 1; plate <= PLATES; plate++) {
            String name = "plate" + plate;
            Files.writeString(folder.resolve(name + ".csv"), rows);
            lines.stream().skip(1).forEach(line -> edges.add(name + "," + line));
        }
        Files.write(Path.of(out, "edges.csv"), edges);
        Workspace.Finished run = Workspace.succeeded(workspace.attempt(
                "-Xmx2048m",
                "report",
                out + "/edges.csv",
                "--spikes",
                folder.toString(),
                "--correlograms",
                out + "/correlograms.csv",
                "--out",
                out));
        Markdown.row(
                "Report of %d plates of 48 wells: %s | 2,048 MB | %.1f s",
                PLATES, workspace.timePage("study/report.html"), run.seconds());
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
