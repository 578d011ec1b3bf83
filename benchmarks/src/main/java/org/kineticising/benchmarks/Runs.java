package org.kineticising.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kineticising.engine.inference.FieldVariance;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.Compare;
import org.kineticising.steps.Correlate;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.Threshold;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** The product's steps, chained in memory as a workflow chains them. */
public final class Runs {
    public static final Context CONTEXT = Context.silent();

    private static final int BURN_IN = 100;

    private Runs() {}

    /** Options for one long trial of a dense network. */
    public static Generate.Options dense(int units, double beta, int transitions, long seed) {
        Generate.Options options = new Generate.Options();
        options.units = units;
        options.beta = beta;
        options.steps = transitions + 1;
        options.burnIn = BURN_IN;
        options.seed = seed;
        return options;
    }

    public static Generate.Options regular(int units, double beta, int transitions, long seed) {
        Generate.Options options = dense(units, beta, transitions, seed);
        options.topology = Generate.Topology.REGULAR;
        return options;
    }

    public static Generate.Result generate(Generate.Options options) {
        return Generate.run(Optional.empty(), Optional.empty(), options, CONTEXT);
    }

    public static Table correlate(Table patterns) {
        return Correlate.run(patterns, new Correlate.Options(), CONTEXT);
    }

    public static Infer.Result infer(Table input, Method method, Consumer<Infer.Options> settings) {
        Infer.Options options = new Infer.Options();
        options.method = method;
        settings.accept(options);
        return Infer.run(input, options, CONTEXT);
    }

    public static Infer.Result infer(Table input, Method method) {
        return infer(input, method, options -> {});
    }

    /** As the paper does it, with the diagonal variance. */
    public static Infer.Result inferAsPaper(Table input, Method method) {
        return infer(input, method, options -> options.variance = FieldVariance.DIAGONAL);
    }

    public static Table discoveries(Table edges) {
        return Threshold.run(edges, new Threshold.Options(), CONTEXT).edges();
    }

    public static CouplingsTable couplings(Table table) {
        return CouplingsTable.read(table, new NetworkOptions(), CONTEXT);
    }

    /** The off-diagonal couplings onto some targets, row by row, with 0 for those that are missing. */
    public static double[] offDiagonal(Network network, IntPredicate targets) {
        return IntStream.range(0, network.units())
                .filter(targets)
                .boxed()
                .flatMapToDouble(target -> IntStream.range(0, network.units())
                        .filter(source -> source != target)
                        .mapToDouble(source -> network.coupling(target, source)))
                .map(coupling -> Double.isNaN(coupling) ? 0 : coupling)
                .toArray();
    }

    public static double[] offDiagonal(Table couplings, IntPredicate targets) {
        return offDiagonal(couplings(couplings).networks().get(0), targets);
    }

    public static double[] offDiagonal(Table couplings) {
        return offDiagonal(couplings, target -> true);
    }

    public static double meanSquaredError(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(index -> Math.pow(first[index] - second[index], 2))
                .average()
                .orElse(Double.NaN);
    }

    public static double meanSquaredError(Infer.Result inferred, Generate.Result truth) {
        return meanSquaredError(offDiagonal(inferred.couplings()), offDiagonal(truth.couplings()));
    }

    /** Whether each unit was fitted by this method, and not by a fall-back. */
    public static IntPredicate fittedBy(Infer.Result result, Method method) {
        List<String> methods = texts(result.units(), "method");
        return unit -> methods.get(unit).equals(Spelling.of(method));
    }

    public static List<String> texts(Table table, String column) {
        int index = table.columns().stream().map(Column::name).toList().indexOf(column);
        List<String> texts = new ArrayList<>();
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                texts.add(rows.text(index));
            }
        }
        return texts;
    }

    /** Each edge's source and target. */
    public static List<List<String>> pairs(Table edges) {
        List<String> sources = texts(edges, "source");
        List<String> targets = texts(edges, "target");
        return IntStream.range(0, sources.size())
                .mapToObj(edge -> List.of(sources.get(edge), targets.get(edge)))
                .toList();
    }

    public static double[] numbers(Table table, String column) {
        return texts(table, column).stream().mapToDouble(Numbers::parse).toArray();
    }

    public static double score(Table scores, String metric) {
        return numbers(scores, "value")[texts(scores, "metric").indexOf(metric)];
    }

    public static Table compare(Table inferred, Table truth) {
        return Compare.run(inferred, truth, new Compare.Options(), CONTEXT).scores();
    }
}
