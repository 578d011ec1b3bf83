package org.kineticising.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.analysis.Subnetwork;
import org.kineticising.steps.data.EdgeDoubts;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.Positions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Captions;
import org.kineticising.steps.view.CircleGraph;
import org.kineticising.steps.view.Drawing;
import org.kineticising.steps.view.HeatMap;
import org.kineticising.steps.view.NetworkPlot;
import org.kineticising.steps.view.Placement;

/** Plot Network: a heat map of the couplings, and a graph of the strongest. */
public final class Plot {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Integer> MAX_EDGES = OPTIONS.add(
            "max-edges",
            Syntax.count("K", Range.atLeast(1)),
            "The graph shows the K strongest edges of a well.",
            options -> options.maxEdges,
            (options, value) -> options.maxEdges = value);
    public static final Option<Options, OptionalDouble> TIME =
            SharedOptions.time(OPTIONS, options -> options.time, (options, value) -> options.time = value);
    public static final Option<Options, Boolean> ALL_EDGES = OPTIONS.add(
            "all-edges",
            Syntax.SWITCH,
            "Draw the edges that are not significant too.",
            options -> options.allEdges,
            (options, value) -> options.allEdges = value);
    public static final Option<Options, Layout> LAYOUT = OPTIONS.add(
            "layout",
            Syntax.choice(Layout.class),
            "How to place units that have no positions.",
            options -> options.layout,
            (options, value) -> options.layout = value);
    public static final Option<Options, String> WELL = OPTIONS.add(
            "well",
            Syntax.NAME,
            "Draw this well alone. Default: all.",
            options -> options.well,
            (options, value) -> options.well = value);
    public static final Key POSITIONS = OPTIONS.input(Positions.KEY);

    // Past this, there is room only for the units that have an edge.
    private static final int MOST_UNITS_DRAWN = 400;

    private Plot() {}

    /** How the graph places units that have no positions of their own. */
    public enum Layout {
        /** Near the units that they are joined to. */
        FORCE,
        CIRCLE
    }

    public static final class Options {
        public int maxEdges = 300;
        public OptionalDouble time = OptionalDouble.empty();
        public boolean allEdges;

        public Layout layout = Layout.FORCE;
        public String well = "";

        public NetworkOptions network = new NetworkOptions();
    }

    public record Result(Picture heatMap, Picture graph) {}

    /** Checks the options and the columns. */
    public static void check(Table input, Options options) {
        MAX_EDGES.check(options);
        NetworkTable.check(input, options.network);
    }

    public static Result run(Table input, Options options, Context context) {
        return run(input, Optional.empty(), options, context);
    }

    /**
     * @param positions has the columns unit, x and y
     */
    public static Result run(Table input, Optional<Table> positions, Options options, Context context) {
        check(input, options);
        NetworkTable table = NetworkTable.read(input, options.network, context.part(0, 0.5, "Reading the network"));
        int slice = table.sliceAt(options.time, context);
        Drawing whole = drawing(table, slice, options, context);
        int units = whole.networks().stream()
                .mapToInt(network -> network.units().length)
                .sum();
        Limits.matrices(units, 1, 60);
        Work work = context.work().part(0.5, 1, "Drawing");
        Picture heatMap = HeatMap.draw(
                whole,
                unit -> table.matrix()
                        .map(couplings -> couplings.networks().get(slice).coupling(unit, unit))
                        .orElse(0.0));
        work.progress(0.4);
        Drawing shown = whole.strongest(options.maxEdges);
        Optional<Positions> places =
                positions.map(given -> new Positions(given, table.edges(), context.part(0, 0, "Reading positions")));
        boolean loners = units <= MOST_UNITS_DRAWN;
        return new Result(
                heatMap,
                options.layout == Layout.CIRCLE && places.isEmpty()
                        ? CircleGraph.draw(whole, shown, loners)
                        : NetworkPlot.draw(
                                whole, shown, Placement.of(shown.networks(), places, loners, work.part(0.4, 0.8))));
    }

    private static Drawing drawing(NetworkTable table, int slice, Options options, Context context) {
        Edges all = table.edges();
        String well = options.well.strip();
        if (!well.isEmpty() && !all.wells().names().contains(well)) {
            throw new BadInputException(
                    "%s has no well %s%s. Change %s.",
                    table.name(),
                    Words.quote(well),
                    all.form().wells() ? ", only " + Words.list(all.wells().names()) : "",
                    WELL);
        }
        Edges called = all.called(options.allEdges);
        Edges drawn = called.filter(edge -> called.pair(edge).slice() == slice
                && (well.isEmpty() || called.well(edge).equals(well)));
        boolean tested = all.areTested(options.allEdges);
        String significant = tested ? " with q \u2264 " + FalseDiscovery.LEVEL : "";
        EdgeDoubts.warn(drawn, context);
        if (drawn.count() == 0) {
            context.warn(
                    "%s has no edges to draw%s.",
                    table.name(),
                    tested && all.count() > 0
                            ? Phrase.of(": none is significant. To see the others, use %s", ALL_EDGES)
                            : "");
        }
        List<Subnetwork> networks = Subnetwork.of(table, drawn, slice).stream()
                .filter(network -> well.isEmpty() || network.well().equals(well))
                .toList();
        Map<Integer, Integer> modules = new HashMap<>();
        networks.forEach(network -> modules.putAll(Subnetwork.numbered(network.modules())));
        return new Drawing(
                networks,
                modules,
                Captions.of(all.units(), context),
                all.has(Statistic.COUPLING),
                significant
                        + (all.times().count() == 0 ? "" : all.times().phrase(slice))
                        + (EdgeDoubts.of(drawn).isPresent() ? " (q is in doubt)" : ""));
    }
}
