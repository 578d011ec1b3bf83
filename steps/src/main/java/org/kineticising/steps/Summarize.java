package org.kineticising.steps;

import org.kineticising.steps.analysis.GraphMl;
import org.kineticising.steps.analysis.NetworkMeasures;
import org.kineticising.steps.analysis.UnitMeasures;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Summarize Network: measures of each unit and of each well's network, and the network as GraphML. */
public final class Summarize {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Boolean> ALL_EDGES = OPTIONS.add(
            "all-edges",
            Syntax.SWITCH,
            "Count the edges that are not significant too.",
            options -> options.allEdges,
            (options, value) -> options.allEdges = value);
    public static final Option<Options, Integer> REWIRINGS = OPTIONS.add(
            "rewirings",
            Syntax.count("K", Range.atLeast(0)),
            "Random networks with the same degrees to compare with.",
            options -> options.rewirings,
            (options, value) -> options.rewirings = value);
    public static final Option<Options, Long> SEED =
            SharedOptions.seed(OPTIONS, options -> options.seed, (options, value) -> options.seed = value);

    private static final int BYTES_PER_EDGE = 700;

    private Summarize() {}

    public static final class Options {
        public boolean allEdges;
        public int rewirings = 100;

        public long seed = 1;
        public NetworkOptions network = new NetworkOptions();
    }

    /**
     * @param networks a row for each well and time
     */
    public record Result(Table units, Table networks, String graphMl) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Result preview(Table input, Options options) {
        REWIRINGS.check(options);
        Result result = summarize(
                NetworkTable.shape(input, options.network).map(graph -> graph.among(new int[0])),
                options,
                Context.silent());
        return new Result(result.units, result.networks, "");
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        NetworkTable table = NetworkTable.read(input, options.network, context.part(0, 0.2, "Reading the network"));
        NetworkTable called = table.map(graph -> graph.called(options.allEdges)).ordered();
        int most = called.graphs().stream().mapToInt(Graph::count).max().orElseThrow();
        Limits.memory(
                (double) BYTES_PER_EDGE
                        * (Graph.count(called.graphs())
                                + (double) most * context.work().threads()),
                "Summarizing " + Words.count(Graph.count(called.graphs()), "edge"),
                "Threshold the network first");
        warn(table, called, context);
        return summarize(called, options, context.part(0.2, 1, "Rewiring"));
    }

    private static Result summarize(NetworkTable called, Options options, Context context) {
        NetworkTable measured = called.map(graph -> UnitMeasures.of(graph, context.work()));
        return new Result(
                measured.stack(graph -> graph.units().toTable()),
                measured.run(
                                context,
                                (graph, own) -> NetworkMeasures.of(graph, options.rewirings, options.seed, own.work()))
                        .stack(table -> table),
                GraphMl.of(measured));
    }

    private static void warn(NetworkTable table, NetworkTable called, Context context) {
        called.warnOfDoubts(context);
        int count = Graph.count(called.graphs());
        if (count == 0) {
            context.warn("%s has no edges to summarize.", table.name());
        } else if (!table.isComplete()) {
            context.warn(
                    "%s does not list every pair, so units and wells without an edge are missed, and density may be too"
                            + " high. Pass the edges from before the threshold: only the significant ones are counted.",
                    table.name());
        } else if (count == Graph.count(table.graphs())
                && called.graphs().get(0).units().size() > 2) {
            context.warn("Every pair counts as an edge, so the measures say little. Threshold the network first.");
        }
    }
}
