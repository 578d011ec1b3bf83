package org.kineticising.steps;

import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.analysis.GraphMl;
import org.kineticising.steps.analysis.Subnetwork;
import org.kineticising.steps.analysis.Summary;
import org.kineticising.steps.data.EdgeDoubts;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.EdgesTable;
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
        NetworkTable.check(input, options.network);
        Edges.Form form = EdgesTable.matches(input, options.network)
                ? new EdgesTable(input, options.network).form()
                : new Edges.Form(
                        false, CouplingsTable.isTimed(input, options.network), List.of(Statistic.COUPLING), false);
        return new Result(Summary.unitTable(form, List.of()), Summary.networkTable(form, List.of()), "");
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        NetworkTable table = NetworkTable.read(input, options.network, context.part(0, 0.2, "Reading the network"));
        Edges called = table.edges().called(options.allEdges);
        Limits.memory(
                (double) BYTES_PER_EDGE * called.count() * (1 + context.work().threads()),
                "Summarizing " + Words.count(called.count(), "edge"),
                "Threshold the network first");
        warn(table, called, context);
        List<Subnetwork> networks = IntStream.range(0, called.times().count())
                .boxed()
                .flatMap(slice -> Subnetwork.of(table, called, slice).stream())
                .toList();
        Work work = context.work().part(0.2, 1, "Rewiring");
        List<Summary> summaries = IntStream.range(0, networks.size())
                .mapToObj(index -> Summary.of(
                        networks.get(index),
                        options.rewirings,
                        options.seed,
                        work.part((double) index / networks.size(), (index + 1.0) / networks.size())))
                .toList();
        return new Result(
                Summary.unitTable(called.form(), summaries),
                Summary.networkTable(called.form(), summaries),
                GraphMl.of(called.form(), summaries));
    }

    private static void warn(NetworkTable table, Edges called, Context context) {
        EdgeDoubts.warn(called, context);
        if (called.count() == 0) {
            context.warn("%s has no edges to summarize.", table.name());
        } else if (!table.isComplete()) {
            context.warn(
                    "%s does not list every pair, so units and wells without an edge are missed, and density may be too"
                            + " high. Pass the edges from before the threshold: only the significant ones are counted.",
                    table.name());
        } else if (called.count() == table.edges().count() && called.units().size() > 2) {
            context.warn("Every pair counts as an edge, so the measures say little. Threshold the network first.");
        }
    }
}
