package org.kineticising.steps.view;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.analysis.Topology;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.read.network.UnitTable;

/**
 * Where units are drawn, at least about 1 apart: at their own positions, or else near those that they are joined to.
 * Each network has a panel.
 */
public record Placement(Map<Integer, Point2D> points, List<Panel> panels, double width, double height) {
    private static final int ITERATIONS = 250;
    // Small, so that the drawing stays clear of the walls of its box.
    private static final double SPRING = 0.15;
    // The root mean square distance of n units from their centre, over √n.
    private static final double SPREAD = 0.72;
    // A probe's shank is a hundred times as long as it is wide, which would hide every edge.
    private static final double LONGEST_ASPECT = 3;

    public record Panel(String title, Rectangle2D frame) {}

    /** The number of a network's first unit, where the units of several are numbered through. */
    public static int first(List<Graph> networks, int index) {
        return networks.stream()
                .limit(index)
                .mapToInt(network -> network.units().size())
                .sum();
    }

    /**
     * @param loners whether the units without an edge are placed too, when there are no positions
     */
    public static Placement of(List<Graph> networks, boolean loners, Work work) {
        List<Patch> patches = work.map(networks.size(), index -> {
            Graph network = networks.get(index);
            Patch patch = units(network, unit -> isPlaced(network, unit)).length > 0
                    ? placed(network, work)
                    : sprung(network, loners, work);
            int first = first(networks, index);
            Map<Integer, Point2D> points = new LinkedHashMap<>();
            patch.points().forEach((unit, point) -> points.put(first + unit, point));
            return new Patch(points, patch.width(), patch.height());
        });
        // Wells get panels of one size, so that they line up as on the plate.
        double width = patches.stream().mapToDouble(Patch::width).max().orElse(0);
        double height = patches.stream().mapToDouble(Patch::height).max().orElse(0);
        List<Patch> even = patches.stream()
                .map(patch -> new Patch(patch.points(), width, height))
                .toList();
        List<Point2D> corners = Patch.corners(even, 1);
        Patch all = Patch.joined(even, corners);
        List<Panel> panels = IntStream.range(0, networks.size())
                .mapToObj(index -> new Panel(
                        title(networks.get(index).scope()),
                        new Rectangle2D.Double(
                                corners.get(index).getX(), corners.get(index).getY(), width, height)))
                .filter(panel -> !panel.title.isEmpty())
                .toList();
        return new Placement(all.points(), panels, all.width(), all.height());
    }

    private static String title(Scope scope) {
        return scope.well().isEmpty() || !scope.label().equals(scope.well()) ? scope.label() : "Well " + scope.well();
    }

    private static int[] units(Graph network, IntPredicate test) {
        return IntStream.range(0, network.units().size()).filter(test).toArray();
    }

    private static boolean isPlaced(Graph network, int unit) {
        return !Double.isNaN(network.units().attributes().number(UnitTable.X, unit)
                + network.units().attributes().number(UnitTable.Y, unit));
    }

    private static Patch placed(Graph network, Work work) {
        int[] units = units(network, unit -> isPlaced(network, unit));
        Attributes known = network.units().attributes();
        double[] x = Arrays.stream(units)
                .mapToDouble(unit -> known.number(UnitTable.X, unit))
                .toArray();
        double[] y = Arrays.stream(units)
                .mapToDouble(unit -> known.number(UnitTable.Y, unit))
                .toArray();
        double across = span(x);
        double down = span(y);
        double aspect = across + down == 0 ? 1 : Math.max(1 / LONGEST_ASPECT, Math.min(LONGEST_ASPECT, across / down));
        double side = 1.7 * Math.sqrt(units.length);
        Arrays.setAll(x, unit -> across > 0 ? x[unit] / across * side * Math.sqrt(aspect) : 0);
        Arrays.setAll(y, unit -> down > 0 ? y[unit] / down * side / Math.sqrt(aspect) : 0);
        return Patch.around(units, x, y, work).over(units(network, unit -> !isPlaced(network, unit)));
    }

    private static double span(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static Patch sprung(Graph network, boolean loners, Work work) {
        SimpleGraph<Integer, DefaultEdge> graph = Topology.undirected(network);
        List<Patch> parts = new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .filter(part -> part.size() > 1)
                        .sorted(Comparator.comparingInt(part -> -part.size()))
                        .map(part -> sprung(graph, units(network, part::contains), work))
                        .toList();
        return Patch.joined(parts, Patch.corners(parts, 0.5))
                .over(units(network, unit -> loners && graph.degreeOf(unit) == 0));
    }

    /** Fruchterman and Reingold's springs, on units that are all connected. */
    private static Patch sprung(SimpleGraph<Integer, DefaultEdge> whole, int[] units, Work work) {
        Set<Integer> members = Arrays.stream(units).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1000, 1000));
        int iterations = Math.max(30, Math.min(ITERATIONS, 100_000 / units.length));
        new IndexedFRLayoutAlgorithm2D<Integer, DefaultEdge>(iterations, 0.8, SPRING, new Random(1))
                .layout(new AsSubgraph<>(whole, members), model);
        double[] x =
                Arrays.stream(units).mapToDouble(unit -> model.get(unit).getX()).toArray();
        double[] y =
                Arrays.stream(units).mapToDouble(unit -> model.get(unit).getY()).toArray();
        double spread = Math.sqrt(StatUtils.populationVariance(x) + StatUtils.populationVariance(y));
        double scale = SPREAD * Math.sqrt(units.length) / Math.max(spread, 1e-9);
        Arrays.setAll(x, unit -> x[unit] * scale);
        Arrays.setAll(y, unit -> y[unit] * scale);
        return Patch.around(units, x, y, work);
    }
}
