package org.kineticising.steps;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kineticising.steps.analysis.GraphMl;
import org.kineticising.steps.analysis.NetworkMeasures;
import org.kineticising.steps.analysis.UnitGroups;
import org.kineticising.steps.analysis.UnitMeasures;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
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

    public static final Key UNITS = OPTIONS.input(
            "units", "What is known of each unit, such as its area, layer or type: a table with the column unit.");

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
        NetworkTable shape = NetworkTable.shape(input, options.network).map(graph -> graph.among(new int[0]));
        Result result = summarize(shape, shape, options, Context.silent());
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
        return summarize(table, called, options, context.part(0.2, 1, "Rewiring"));
    }

    /** Checks the options and the columns, and gives those of {@link #groups}. */
    public static Table previewGroups(Table input, Table units, Options options) {
        REWIRINGS.check(options);
        UnitTable.require(units, "The units' attributes", List.of("unit"));
        return NetworkTable.shape(input, options.network)
                .stack(graph ->
                        UnitGroups.of(graph, List.of(), 0, 0, Context.silent().work()));
    }

    /** The connections within and between the groups that each column of the units' table makes. */
    public static Table groups(Table input, Table units, Options options, Context context) {
        previewGroups(input, units, options);
        Sheet sheet = Sheet.read(units, context.part(0, 0.05, "Reading the units"));
        List<String> columns = UnitGroups.columns(sheet);
        if (columns.isEmpty()) {
            throw new BadInputException(
                    "No column of %s puts units into groups, as an area or a cell type would. It has %s.",
                    units.name(), Words.list(sheet.names()));
        }
        NetworkTable table = NetworkTable.read(input, options.network, context.part(0.05, 0.2, "Reading the network"));
        NetworkTable called = UnitTable.add(
                sheet.withSpellingsMended(columns, context),
                columns,
                table.map(graph -> graph.called(options.allEdges)).ordered());
        warn(table, called, context);
        List<String> lacking = UnitTable.lacking(called, columns);
        if (!lacking.isEmpty()) {
            context.warn(
                    "%s gives no group to %s, whose edges are not counted there: %s. Units are matched by name.",
                    units.name(), Words.count(lacking.size(), "unit"), Words.list(lacking));
        }
        return called.run(
                        context.part(0.2, 1, "Rewiring"),
                        (graph, own) -> UnitGroups.of(graph, columns, options.rewirings, options.seed, own.work()))
                .stack(rows -> rows);
    }

    private static Result summarize(NetworkTable all, NetworkTable called, Options options, Context context) {
        Map<Scope, Double> limits =
                all.graphs().stream().collect(Collectors.toMap(Graph::scope, NetworkMeasures::detectable));
        NetworkTable measured = called.map(graph -> UnitMeasures.of(graph, context.work())
                .with(Attribute.number(Graph.DETECTABLE, unit -> limits.get(graph.scope()))));
        return new Result(
                measured.stack(graph -> graph.units().toTable()),
                measured.run(
                                context,
                                (graph, own) -> NetworkMeasures.of(
                                        graph, limits.get(graph.scope()), options.rewirings, options.seed, own.work()))
                        .stack(table -> table),
                GraphMl.of(measured));
    }

    private static void warn(NetworkTable table, NetworkTable called, Context context) {
        called.warnOfDoubts(context);
        int count = Graph.count(called.graphs());
        if (count == 0) {
            context.warn("%s has no edges to summarize.", table.name());
        } else if (table.graphs().get(0).provenance().listsCandidates()) {
            context.note("Only the genes that have an edge count as units.");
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
