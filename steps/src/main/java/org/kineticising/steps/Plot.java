package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.layout.Doubts;
import org.kineticising.steps.layout.Edges;
import org.kineticising.steps.layout.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.NetworkTable;
import org.kineticising.steps.layout.Times;
import org.kineticising.steps.plot.Drawing;
import org.kineticising.steps.plot.Graph;
import org.kineticising.steps.plot.HeatMap;
import org.kineticising.steps.plot.NaturalOrder;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Require;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Plot Network: a heat map of the couplings, and a graph of the strongest. */
public final class Plot {
    private Plot() {}

    public static final class Options {
        /** The graph shows this many edges at most, the strongest first. */
        public int maxEdges = 300;
        /** For a network that changes. If it is empty, the first time is drawn. */
        public OptionalDouble time = OptionalDouble.empty();

        /** Where the edges have a q, only the significant ones are drawn unless this is set. */
        public boolean allEdges;

        public NetworkOptions network = new NetworkOptions();
    }

    public record Result(Picture heatMap, Picture graph) {}

    /** Checks the options and the columns. */
    public static void check(Table input, Options options) {
        Require.atLeast("--max-edges", options.maxEdges, 1);
        NetworkTable.check(input, options.network);
    }

    public static Result run(Table input, Options options, Context context) {
        check(input, options);
        NetworkTable network = NetworkTable.read(input, options.network, context.part(0, 0.6, "Reading the network"));
        Edges all = network.edges();
        Times times = all.times();
        int slice = options.time.isPresent() ? times.sliceAt(options.time.getAsDouble()) : 0;
        if (slice < 0 || options.time.isPresent() && !times.isTimed()) {
            throw new BadInputException(
                    "%s has no rows for --time %s. Choose one of its times.",
                    input.name(), Numbers.format(options.time.getAsDouble()));
        }
        if (options.time.isEmpty() && times.count() > 1) {
            context.warn("The network changes in time, and was drawn%s. Choose another with --time.", times.phrase(0));
        }
        int[] shown = IntStream.range(0, all.units().size())
                .filter(unit -> !network.isLeftOut(slice, unit))
                .toArray();
        if (network.matrix().isEmpty()) {
            shown = NaturalOrder.sort(shown, all.units());
        }
        Limits.matrices(shown.length, 1, 60);
        Drawing drawing = drawing(network, slice, shown, options, context);
        if (drawing.edges().isEmpty()) {
            context.warn("%s has no edges to draw.", input.name());
        }
        context.work().progress(0.7);
        Picture heatMap = HeatMap.draw(drawing);
        context.work().progress(0.9);
        return new Result(heatMap, Graph.draw(drawing, options.maxEdges));
    }

    private static Drawing drawing(NetworkTable network, int slice, int[] shown, Options options, Context context) {
        Edges all = network.edges();
        int[] places = new int[all.units().size()];
        double[][] matrix = new double[shown.length][shown.length];
        for (int place = 0; place < shown.length; place++) {
            int unit = shown[place];
            places[unit] = place;
            matrix[place][place] = network.matrix()
                    .map(couplings -> couplings.networks().get(slice).coupling(unit, unit))
                    .orElse(0.0);
        }
        boolean significant = all.has(Statistic.Q) && !options.allEdges;
        Edges edges = all.filter(edge -> all.pair(edge).slice() == slice
                        && all.strength(edge) > 0
                        && (!significant || all.value(Statistic.Q, edge) <= FalseDiscovery.LEVEL))
                .byStrength();
        Doubts.warn(edges, context);
        List<Edges.Pair> pairs = new ArrayList<>();
        for (int edge = 0; edge < edges.count(); edge++) {
            Edges.Pair pair = new Edges.Pair(
                    0,
                    places[edges.pair(edge).source()],
                    places[edges.pair(edge).target()]);
            matrix[pair.target()][pair.source()] = edges.value(Statistic.COUPLING, edge);
            pairs.add(pair);
        }
        return new Drawing(
                Arrays.stream(shown).mapToObj(all.units()::get).toList(),
                matrix,
                pairs,
                all.has(Statistic.COUPLING),
                (significant ? " with q ≤ " + FalseDiscovery.LEVEL : "")
                        + (all.times().count() == 0 ? "" : all.times().phrase(slice)));
    }
}
