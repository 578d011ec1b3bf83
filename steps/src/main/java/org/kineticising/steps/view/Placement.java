package org.kineticising.steps.view;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.analysis.Subnetwork;
import org.kineticising.steps.read.network.Positions;

/**
 * Where units are drawn, at least about 1 apart: at their own positions, or else near those that they are joined to.
 * Each well has a panel.
 */
public record Placement(Map<Integer, Point2D> points, List<Panel> panels, double width, double height) {
    private static final int ITERATIONS = 250;
    // Small, so that the drawing stays clear of the walls of its box.
    private static final double SPRING = 0.15;
    // The root mean square distance of n units from their centre, over √n.
    private static final double SPREAD = 0.72;
    // A probe's shank is a hundred times as long as it is wide, which would hide every edge.
    private static final double LONGEST_ASPECT = 3;

    public record Panel(String well, Rectangle2D frame) {}

    /**
     * @param loners whether the units without an edge are placed too, when there are no positions
     */
    public static Placement of(List<Subnetwork> networks, Optional<Positions> positions, boolean loners, Work work) {
        List<Patch> patches = work.map(networks.size(), index -> {
            Subnetwork network = networks.get(index);
            return positions
                    .filter(given -> Arrays.stream(network.units())
                            .anyMatch(unit -> given.of(unit).isPresent()))
                    .map(given -> placed(network, given, work))
                    .orElseGet(() -> sprung(network, loners, work));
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
                        networks.get(index).well(),
                        new Rectangle2D.Double(
                                corners.get(index).getX(), corners.get(index).getY(), width, height)))
                .filter(panel -> !panel.well.isEmpty())
                .toList();
        return new Placement(all.points(), panels, all.width(), all.height());
    }

    private static Patch placed(Subnetwork network, Positions positions, Work work) {
        int[] units = Arrays.stream(network.units())
                .filter(unit -> positions.of(unit).isPresent())
                .toArray();
        double[] x = Arrays.stream(units)
                .mapToDouble(unit -> positions.of(unit).orElseThrow().getX())
                .toArray();
        double[] y = Arrays.stream(units)
                .mapToDouble(unit -> positions.of(unit).orElseThrow().getY())
                .toArray();
        double across = span(x);
        double down = span(y);
        double aspect = across + down == 0 ? 1 : Math.max(1 / LONGEST_ASPECT, Math.min(LONGEST_ASPECT, across / down));
        double side = 1.7 * Math.sqrt(units.length);
        Arrays.setAll(x, unit -> across > 0 ? x[unit] / across * side * Math.sqrt(aspect) : 0);
        Arrays.setAll(y, unit -> down > 0 ? y[unit] / down * side / Math.sqrt(aspect) : 0);
        return Patch.around(units, x, y, work)
                .over(Arrays.stream(network.units())
                        .filter(unit -> positions.of(unit).isEmpty())
                        .toArray());
    }

    private static double span(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static Patch sprung(Subnetwork network, boolean loners, Work work) {
        Graph<Integer, DefaultEdge> graph = network.undirected();
        List<Patch> parts = new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .filter(part -> part.size() > 1)
                        .sorted(Comparator.comparingInt(part -> -part.size()))
                        .map(part -> sprung(
                                graph,
                                Arrays.stream(network.units())
                                        .filter(part::contains)
                                        .toArray(),
                                work))
                        .toList();
        return Patch.joined(parts, Patch.corners(parts, 0.5))
                .over(Arrays.stream(network.units())
                        .filter(unit -> loners && graph.degreeOf(unit) == 0)
                        .toArray());
    }

    /** Fruchterman and Reingold's springs, on units that are all connected. */
    private static Patch sprung(Graph<Integer, DefaultEdge> whole, int[] units, Work work) {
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
