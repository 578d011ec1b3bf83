package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.Generate;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;

/** Prints the tables of docs/reference/accuracy.md. */
public final class AccuracyReport {
    private static final int NULL_SEEDS = 10;

    private AccuracyReport() {}

    public static void print() {
        meanField();
        defaultMethod();
        dynamics();
        falseEdges();
        ConfoundReport.print();
        if (PublicData.isPresent()) {
            spikes();
            expression();
        } else {
            System.out.println(PublicData.ABSENT);
        }
    }

    private static void meanField() {
        Markdown.table(
                "Mean-field methods", "β", "P", "nMF", "TAP (units with a root)", "MF, `diagonal`", "MF, `full`");
        double[][] cases = {{0.2, 1e5}, {0.4, 1e4}, {0.4, 1e5}, {0.4, 1e6}, {0.6, 1e5}, {1.0, 1e5}, {1.4, 1e5}};
        for (double[] one : cases) {
            InverseErrors errors = InverseErrors.ofDense(100, one[0], (int) one[1], 3);
            Markdown.row(
                    "%.1f | %,.0f | %.1e | %s(%.0f%%) | %.1e | %.1e",
                    one[0],
                    one[1],
                    errors.nmf(),
                    errors.tapShare() < 0.5 ? "" : String.format(Locale.ROOT, "%.1e ", errors.tap()),
                    100 * errors.tapShare(),
                    errors.mf(),
                    errors.mfFull());
        }
        Markdown.table("Forward prediction", "β", "nMF", "TAP", "MF");
        for (double beta : new double[] {0.3, 0.8, 1.4}) {
            ForwardRun run = ForwardRun.of(200, beta, 20_000, 30);
            Markdown.row(
                    "%.1f | %.3f | %.3f | %.3f",
                    beta,
                    run.rootMeanSquareError(Approximation.NMF),
                    run.rootMeanSquareError(Approximation.TAP),
                    run.rootMeanSquareError(Approximation.MF));
        }
    }

    private static void defaultMethod() {
        Markdown.table("The default method", "Network", "`mf`", "`ml`", "`auto`", "`auto` / `ml`", "Units left to MF");
        for (Generate.Options options : List.of(
                Runs.dense(100, 0.4, 100_000, 1),
                Runs.dense(100, 0.8, 100_000, 1),
                Runs.dense(100, 1.4, 100_000, 1),
                Runs.regular(100, 0.6, 100_000, 1),
                Runs.regular(100, 1.47, 100_000, 1))) {
            DefaultErrors errors = DefaultErrors.of(options);
            Markdown.row(
                    "%s, β = %s | %.1e | %.1e | %.1e | %.2f | %.0f%%",
                    Spelling.of(options.topology),
                    options.beta,
                    errors.mf(),
                    errors.ml(),
                    errors.auto(),
                    errors.auto() / errors.ml(),
                    100 * errors.meanFieldShare());
        }
    }

    private static void dynamics() {
        Markdown.table("Asynchronous dynamics", "`mf`", "`auto`", "`mf` with r ignored");
        Markdown.row(
                "%.1e | %.1e | %.1e",
                ChangingDynamics.asynchronousError(Method.MF, 0.2),
                ChangingDynamics.asynchronousError(Method.AUTO, 0.2),
                ChangingDynamics.asynchronousError(Method.MF, 1));
        Markdown.table(
                "Slope at each time across a flip",
                IntStream.range(0, ChangingDynamics.STEPS)
                        .mapToObj(Integer::toString)
                        .toArray(String[]::new));
        Markdown.row(
                "%s",
                Arrays.stream(ChangingDynamics.slopesAcrossFlip())
                        .mapToObj(slope -> String.format(Locale.ROOT, "%.2f", slope))
                        .collect(Collectors.joining(" | ")));
    }

    private static void falseEdges() {
        Markdown.table("False edges", "Network", "False, `auto`", "Found, `auto`", "False, `mf`", "Found, `mf`");
        for (FalseEdges network : FalseEdges.values()) {
            FalseEdges.Shares auto = network.measure(Method.AUTO);
            FalseEdges.Shares mf = network.measure(Method.MF);
            Markdown.row(
                    "%s | %.3f | %.2f | %.3f | %.2f",
                    network.description,
                    auto.falseAmongCalled(),
                    auto.foundAmongTrue(),
                    mf.falseAmongCalled(),
                    mf.foundAmongTrue());
        }
    }

    private static void spikes() {
        Markdown.table("The scan", "Set", "Found", "False", "Missed", "Matthews correlation", "Right sign");
        for (String set : PublicData.WITH_TRUTH) {
            Table scores = PublicData.scanScores(set);
            Markdown.row(
                    "`%s` | %.0f | %.0f | %.0f | %.2f | %.1f%%",
                    set,
                    Runs.score(scores, "true_positives"),
                    Runs.score(scores, "false_positives"),
                    Runs.score(scores, "false_negatives"),
                    Runs.score(scores, "mcc"),
                    100 * Runs.score(scores, "sign_agreement"));
        }
        Markdown.table(
                "The scan on real recordings", "Set", "Calls as recorded", "Calls with connections erased, by seed");
        Markdown.row(
                "`mea_hippocampus` | %d | %s",
                PublicData.calls(PublicData.spikes("mea_hippocampus")), nullCalls(PublicData::jitteredCulture));
        Markdown.row(
                "`locust_citral` | %d | %s",
                PublicData.calls(PublicData.spikes("locust_citral")), nullCalls(PublicData::shuffledLocust));
    }

    private static String nullCalls(IntFunction<Table> surrogate) {
        return IntStream.rangeClosed(1, NULL_SEEDS)
                .mapToObj(seed -> Integer.toString(PublicData.calls(surrogate.apply(seed))))
                .collect(Collectors.joining(", "));
    }

    private static void expression() {
        Markdown.table("Gene expression", "Method", "AUROC", "Average precision");
        BiConsumer<String, Table> row = (name, scores) -> Markdown.row(
                "%s | %.2f | %.2f", name, Runs.score(scores, "auroc"), Runs.score(scores, "average_precision"));
        row.accept(
                "Defaults: `two-means`, `auto`", Expression.inferredScores(Binarize.Rule.TWO_MEANS, Method.AUTO, "0"));
        row.accept("`--shrinkage auto`", Expression.inferredScores(Binarize.Rule.TWO_MEANS, Method.AUTO, "auto"));
        row.accept("`--method mf`", Expression.inferredScores(Binarize.Rule.TWO_MEANS, Method.MF, "0"));
        row.accept("`--rule median`", Expression.inferredScores(Binarize.Rule.MEDIAN, Method.AUTO, "0"));
        row.accept("`--rule rising`", Expression.inferredScores(Binarize.Rule.RISING, Method.AUTO, "0"));
        row.accept("Plain lagged correlation of the levels", Expression.laggedCorrelationScores());
    }
}
