package org.kineticising.benchmarks.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.benchmarks.accuracy.ForwardRun;
import org.kineticising.benchmarks.accuracy.InverseErrors;
import org.kineticising.benchmarks.accuracy.SparseRecovery;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.steps.Generate;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Scatter;

/** Redraws the five figures of Mézard and Sakellariou, and prints the numbers behind them. */
public final class Figures {
    private static final int QUICK_DIVISOR = 25;

    private final boolean quick;
    private final Path folder;

    private Figures(boolean quick, Path folder) {
        this.quick = quick;
        this.folder = folder;
    }

    /**
     * @param quick takes fewer trials, networks and transitions
     */
    public static void draw(boolean quick, Path folder) throws IOException {
        long start = System.nanoTime();
        Figures figures = new Figures(quick, Files.createDirectories(folder));
        figures.forward();
        figures.inferredAgainstTrue();
        figures.errorAgainstLength();
        figures.errorAgainstStrength();
        figures.sparse();
        System.out.printf(
                "%nDrew figure1.png to figure5.png in %s in %.0f s.%n", folder, (System.nanoTime() - start) / 1e9);
    }

    private int size(int full) {
        return quick ? Math.max(1, full / QUICK_DIVISOR) : full;
    }

    private void forward() throws IOException {
        Markdown.table("Figure 1", "β", "m, MF", "m, TAP", "m, nMF", "D, MF", "D, TAP", "D, nMF");
        List<JFreeChart> charts = new ArrayList<>();
        for (double beta : new double[] {0.3, 0.8, 1.4}) {
            ForwardRun run = ForwardRun.of(200, beta, size(500_000), 31);
            charts.add(new Scatter("Magnetizations, β = " + beta, "Simulated m", "Predicted m")
                    .add("MF", Panels.MF, run.measuredMeans(), run.predictedMeans(Approximation.MF))
                    .add("TAP", Panels.TAP, run.measuredMeans(), run.predictedMeans(Approximation.TAP))
                    .add("nMF", Panels.NMF, run.measuredMeans(), run.predictedMeans(Approximation.NMF))
                    .chart());
            Table predicted = run.lastPredictions();
            double[] measured = Runs.numbers(predicted, "D");
            charts.add(new Scatter("Correlations at t = 30, β = " + beta, "AJC", "Simulated D")
                    .add("MF", Panels.MF, Runs.numbers(predicted, "mf"), measured)
                    .add("TAP", Panels.TAP, Runs.numbers(predicted, "tap"), measured)
                    .add("nMF", Panels.NMF, Runs.numbers(predicted, "nmf"), measured)
                    .chart());
            ToDoubleFunction<String> error =
                    method -> Math.sqrt(Runs.meanSquaredError(measured, Runs.numbers(predicted, method)));
            Markdown.row(
                    "%.1f | %.4f | %.4f | %.4f | %.4f | %.4f | %.4f",
                    beta,
                    run.rootMeanSquareError(Approximation.MF),
                    run.rootMeanSquareError(Approximation.TAP),
                    run.rootMeanSquareError(Approximation.NMF),
                    error.applyAsDouble("mf"),
                    error.applyAsDouble("tap"),
                    error.applyAsDouble("nmf"));
        }
        Panels.write(folder.resolve("figure1.png"), 2, charts);
    }

    private void inferredAgainstTrue() throws IOException {
        Markdown.table("Figure 2", "β", "Method", "Slope", "Mean squared error");
        List<JFreeChart> charts = new ArrayList<>();
        for (double beta : new double[] {0.4, 1.4}) {
            Generate.Result truth = Runs.generate(Runs.dense(100, beta, size(1_000_000), 1));
            Table correlations = Runs.correlate(truth.patterns());
            double[] real = Runs.offDiagonal(truth.couplings());
            Scatter scatter = new Scatter("β = " + beta, "True coupling", "Inferred coupling");
            for (Method method :
                    beta < 1 ? List.of(Method.MF, Method.TAP, Method.NMF) : List.of(Method.MF, Method.NMF)) {
                double[] inferred =
                        Runs.offDiagonal(Runs.inferAsPaper(correlations, method).couplings());
                String name = method == Method.NMF ? "nMF" : method.name();
                scatter.add(
                        name,
                        method == Method.MF ? Panels.MF : method == Method.TAP ? Panels.TAP : Panels.NMF,
                        real,
                        inferred);
                Markdown.row(
                        "%.1f | %s | %.3f | %.1e",
                        beta,
                        name,
                        Products.dot(inferred, real) / Products.dot(real, real),
                        Runs.meanSquaredError(inferred, real));
            }
            charts.add(scatter.chart());
        }
        Panels.write(folder.resolve("figure2.png"), 2, charts);
    }

    private static InverseErrors measure(int units, double beta, int transitions, int networks) {
        InverseErrors errors = InverseErrors.ofDense(units, beta, transitions, networks);
        Markdown.row(
                "%.1f | %,d | %.1e | %s(%.0f%%) | %.1e",
                beta,
                transitions,
                errors.mf(),
                errors.tapShare() < 0.5 ? "" : String.format(Locale.ROOT, "%.1e ", errors.tap()),
                100 * errors.tapShare(),
                errors.nmf());
        return errors;
    }

    private void errorAgainstLength() throws IOException {
        Markdown.table("Figure 3", "β", "P", "MF", "TAP (units with a root)", "nMF");
        double[] lengths = DoubleStream.of(1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6)
                .limit(quick ? 5 : 7)
                .toArray();
        List<JFreeChart> charts = new ArrayList<>();
        for (double beta : new double[] {0.2, 0.6}) {
            List<InverseErrors> errors = Arrays.stream(lengths)
                    .mapToObj(length -> measure(40, beta, (int) length, size(20)))
                    .toList();
            charts.add(Panels.errors("β = " + beta, Panels.decades("Transitions P"), lengths, errors));
        }
        Panels.write(folder.resolve("figure3.png"), 2, charts);
    }

    private void errorAgainstStrength() throws IOException {
        Markdown.table("Figure 4", "β", "P", "MF", "TAP (units with a root)", "nMF");
        double[] betas = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.2, 1.4};
        List<JFreeChart> charts = new ArrayList<>();
        for (int length : quick ? new int[] {10_000, 100_000} : new int[] {10_000, 100_000, 1_000_000}) {
            List<InverseErrors> errors = Arrays.stream(betas)
                    .mapToObj(beta -> measure(100, beta, length, size(10)))
                    .toList();
            charts.add(
                    Panels.errors(String.format(Locale.ROOT, "P = %,d", length), new NumberAxis("β"), betas, errors));
        }
        Panels.write(folder.resolve("figure4.png"), charts.size(), charts);
    }

    private void sparse() throws IOException {
        Markdown.table(
                "Figure 5", "Method", "False edges", "Missed edges above 0.07", "Median relative error of an edge");
        Scatter scatter = new Scatter("Degree 6, β = 0.6", "True coupling", "Inferred coupling");
        for (Method method : List.of(Method.MF, Method.NMF)) {
            SparseRecovery recovery = SparseRecovery.of(method, 100_000);
            String name = method == Method.MF ? "MF" : "nMF";
            scatter.add(name, method == Method.MF ? Panels.MF : Panels.NMF, recovery.truth(), recovery.inferred());
            Markdown.row(
                    "%s | %d | %d | %.0f%%",
                    name, recovery.falseEdges(), recovery.clearMisses(), 100 * recovery.medianRelativeError());
        }
        Panels.write(folder.resolve("figure5.png"), 1, List.of(scatter.chart()));
    }
}
