package org.kineticising.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Choice;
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
    public static final Option<Options, List<String>> ONLY =
            SharedOptions.only(OPTIONS, options -> options.only, (options, value) -> options.only = value);
    public static final Key POSITIONS = OPTIONS.input(UnitTable.POSITIONS);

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
        public List<String> only = List.of();

        public NetworkOptions network = new NetworkOptions();
    }

    public record Result(Picture heatMap, Picture graph) {}

    /** Checks the options and the columns. */
    public static void check(Table input, Options options) {
        MAX_EDGES.check(options);
        NetworkTable.shape(input, options.network);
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
        List<String> names = Stream.concat(options.only.stream(), Stream.of(options.well.strip()))
                .filter(name -> !name.isEmpty())
                .toList();
        NetworkTable chosen = Choice.of(table, options.time, names, context);
        NetworkTable called =
                chosen.map(graph -> graph.called(options.allEdges)).ordered();
        called.warnOfDoubts(context);
        if (Graph.count(called.graphs()) == 0) {
            context.warn(
                    "%s has no edges to draw%s.",
                    table.name(),
                    table.has(Graph.Q) && !options.allEdges && Graph.count(chosen.graphs()) > 0
                            ? Phrase.of(": none is significant. To see the others, use %s", ALL_EDGES)
                            : "");
        }
        Drawing whole = Drawing.of(
                positions
                        .map(given -> UnitTable.addPositions(given, called, context.part(0, 0, "Reading positions")))
                        .orElse(called),
                which(called.graphs(), options),
                context);
        Work work = context.work().part(0.5, 1, "Drawing");
        Picture heatMap = HeatMap.draw(whole);
        work.progress(0.4);
        Drawing shown = whole.strongest(options.maxEdges);
        boolean loners = whole.modules().length <= MOST_UNITS_DRAWN;
        return new Result(
                heatMap,
                options.layout == Layout.CIRCLE && positions.isEmpty()
                        ? CircleGraph.draw(whole, shown, loners)
                        : NetworkPlot.draw(whole, shown, Placement.of(shown.networks(), loners, work.part(0.4, 0.8))));
    }

    private static String which(List<Graph> drawn, Options options) {
        OptionalDouble level = options.allEdges ? OptionalDouble.empty() : Graph.level(drawn);
        return (drawn.get(0).provenance().has("contrast") ? " that differ" : "")
                + (level.isPresent() ? " with q \u2264 " + Numbers.brief(level.getAsDouble()) : "")
                + drawn.get(0).scope().when()
                + (Graph.doubts(drawn).isPresent() ? " (q is in doubt)" : "");
    }
}
