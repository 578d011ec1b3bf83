package org.kineticising.steps;

import java.util.Optional;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.analysis.Discoveries;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Sparse Topology Threshold: keeps some edges and sets the other couplings to zero. It refits nothing. */
public final class Threshold {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Rule> RULE = OPTIONS.add(
            "rule",
            Option.Use.DIALOG,
            Syntax.choice(Rule.class),
            "Which of the three limits applies.",
            options -> options.rule,
            (options, value) -> options.rule = value);
    public static final Option<Options, Double> FDR = OPTIONS.add(
            "fdr",
            Option.Use.ALTERNATIVE,
            Syntax.number("Q", Range.PROBABILITY),
            "Keep the edges that are significant at this false discovery rate.",
            options -> options.fdr,
            (options, value) -> options.fdr = value);
    public static final Option<Options, Double> MIN_ABS = OPTIONS.add(
            "min-abs",
            Option.Use.ALTERNATIVE,
            Syntax.number("X", Range.atLeast(0)),
            "Keep the couplings that are at least this large, of either sign.",
            options -> options.minAbs,
            (options, value) -> options.minAbs = value);
    public static final Option<Options, Integer> TOP = OPTIONS.add(
            "top",
            Option.Use.ALTERNATIVE,
            Syntax.count("K", Range.atLeast(1)),
            "Keep the K largest in absolute value, at each time.",
            options -> options.top,
            (options, value) -> options.top = value);

    private Threshold() {}

    /** Which edges to keep. Each rule reads the option of its own name. */
    public enum Rule {
        /** Those with q at most this false discovery rate. */
        FDR,
        /** Those at least this large, of either sign. */
        MIN_ABS,
        /** The largest in absolute value, in each well and at each time. */
        TOP
    }

    public static final class Options {
        public Rule rule = Rule.FDR;
        public double fdr = FalseDiscovery.LEVEL;
        public double minAbs = 0.1;
        public int top = 20;
        public NetworkOptions network = new NetworkOptions();
    }

    public record Result(Table edges, Table couplings) {}

    /**
     * @param couplings empty if the input lists edges, since their rows name the units
     */
    public record Preview(Table edges, Optional<Table> couplings) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Preview preview(Table input, Options options) {
        limit(options).check(options);
        NetworkTable shape = NetworkTable.shape(input, options.network);
        shape.requireCouplings(input);
        if (options.rule == Rule.FDR && !shape.has(Graph.Q) && !shape.has(Graph.P)) {
            throw new BadInputException(
                    "%s needs a column \"q\" or \"p\", and %s has neither. Use the edges from Infer Couplings,"
                            + " or threshold with %s or %s.",
                    FDR, input.name(), MIN_ABS, TOP);
        }
        Result result = result(shape, options);
        return new Preview(
                result.edges,
                Optional.of(Table.empty(result.couplings.columns()))
                        .filter(known -> shape.graphs().get(0).units().size() > 0));
    }

    private static Option<Options, ?> limit(Options options) {
        return switch (options.rule) {
            case FDR -> FDR;
            case MIN_ABS -> MIN_ABS;
            case TOP -> TOP;
        };
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        NetworkTable all = NetworkTable.read(input, options.network, context.part(0, 0.9, "Reading the network"));
        NetworkTable kept = switch (options.rule) {
            case FDR -> Discoveries.of(all, options.fdr, context);
            case MIN_ABS ->
                all.map(graph -> graph.filter(edge -> graph.strength(edge) >= options.minAbs)
                        .called(true));
            case TOP -> all.map(graph -> graph.called(true).byStrength().filter(edge -> edge < options.top));
        };
        Limits.announce(
                kept.ordered().graphs().stream()
                        .mapToInt(graph -> graph.units().size())
                        .max()
                        .orElseThrow(),
                all.graphs().size(),
                context);
        warn(kept, options, context);
        return result(all.isMatrix() ? kept.map(Graph::byStrength) : kept, options);
    }

    private static Result result(NetworkTable kept, Options options) {
        String step = "threshold " + limit(options).is(limit(options).text(options));
        // Tested edges are listed by significance, so the order in which their units turn up is chance.
        boolean tested = kept.has(Graph.P) || kept.has(Graph.Q);
        return new Result(
                kept.stack(graph -> graph.described(graph.provenance().then(step), edge -> true)
                        .toTable()),
                (tested ? kept.ordered() : kept).stack(CouplingsTable::of));
    }

    private static void warn(NetworkTable kept, Options options, Context context) {
        kept.warnOfDoubts(context);
        int count = Graph.count(kept.graphs());
        int doubtful =
                Graph.count(kept.map(graph -> graph.filter(edge -> graph.number(Graph.Q, edge) > FalseDiscovery.LEVEL))
                        .graphs());
        if (count == 0) {
            context.warn("No edge passes the threshold, so the network is empty.");
        } else if (options.rule != Rule.FDR && doubtful > 0) {
            context.warn(
                    "%,d of the %s kept could be chance, with q above %s. Large couplings of rarely active"
                            + " units are often noise; %s keeps only the significant ones.",
                    doubtful, Words.count(count, "edge"), FalseDiscovery.LEVEL, FDR);
        }
    }
}
