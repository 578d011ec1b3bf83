package org.kineticising.benchmarks.speed;

import java.nio.file.Path;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;

/** What the default's likelihoods and checks cost beside MF alone, on a network where half of the units need them. */
final class DefaultInfer {
    private DefaultInfer() {}

    static void print(Workspace workspace) {
        Markdown.table(
                "Whole processes, regular network, β = 0.6, P = 10⁵",
                "Work",
                "Default",
                "`--method mf`",
                "Times as long",
                "Errors");
        race(workspace, 500, 3);
        race(workspace, 1000, 1);
    }

    private static void race(Workspace workspace, int units, int rounds) {
        workspace.product(
                "generate",
                "--units",
                Integer.toString(units),
                "--beta",
                "0.6",
                "--topology",
                "regular",
                "--steps",
                "100001",
                "--out",
                workspace.path("truth"));
        double[] automatic = new double[rounds];
        double[] meanField = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            automatic[round] = infer(workspace, "auto");
            meanField[round] = infer(workspace, "mf");
        }
        Markdown.row(
                "Infer, N = %,d | %.1f s | %.1f s | %.1f | %.2e, %.2e",
                units,
                Race.median(automatic),
                Race.median(meanField),
                Race.median(automatic) / Race.median(meanField),
                error(workspace, "auto"),
                error(workspace, "mf"));
    }

    private static double infer(Workspace workspace, String method) {
        return workspace
                .product(
                        "infer",
                        workspace.path("truth/patterns.csv"),
                        "--method",
                        method,
                        "--out",
                        workspace.path(method))
                .seconds();
    }

    /** The mean squared error of all couplings. */
    private static double error(Workspace workspace, String folder) {
        double[][] truth = couplings(workspace, "truth");
        double[][] inferred = couplings(workspace, folder);
        double sum = 0;
        for (int target = 0; target < truth.length; target++) {
            for (int source = 0; source < truth.length; source++) {
                sum += Math.pow(inferred[target][source] - truth[target][source], 2);
            }
        }
        return sum / truth.length / truth.length;
    }

    static double[][] couplings(Workspace workspace, String folder) {
        Path file = Path.of(workspace.path(folder), "couplings.csv");
        return Runs.couplings(CsvTable.open(file, CsvOptions.DETECT, Runs.CONTEXT))
                .networks()
                .get(0)
                .couplings();
    }
}
