package org.kineticising.steps.view.report;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.analysis.Topology;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.view.Placement;

/**
 * One network's part of a report's data.
 *
 * @param recordings their places in the data
 */
record NetworkContents(Graph graph, Contents contents, Map<Overview, Integer> recordings) {

    /** What the user has told of the units. */
    static List<Attribute> attributes(Graph graph) {
        return graph.units().attributes().list().stream()
                .filter(column -> !List.of(Units.FIELD, Units.SELF_COUPLING).contains(column.name()))
                .toList();
    }

    Json json(Work work) {
        // The layout follows the edges that are called.
        Graph called = graph.called(false);
        Map<Integer, Point2D> points = Placement.of(List.of(called), true, work).points();
        int[] modules = Topology.modules(called);
        List<Side> sides = Side.of(graph);
        Graph whole = contents.shortlist().whole(graph);
        return Json.object(
                Contents.scope(graph.scope()).as("scope"),
                Json.of(whole.units().size()).as("size"),
                (contents.tooShort().contains(graph.scope()) ? Json.of(true) : Json.NULL).as("tooShort"),
                (whole.count() > graph.count() ? totals(whole) : Json.NULL).as("totals"),
                (sides.size() > 1 ? Json.array(sides, side -> Json.of(side.name())) : Json.NULL).as("conditions"),
                each(unit -> Json.of(graph.units().name(unit))).as("names"),
                each(unit -> Json.of(modules[unit])).as("modules"),
                each(unit -> coordinate(points.get(unit).getX())).as("x"),
                each(unit -> coordinate(points.get(unit).getY())).as("y"),
                Json.array(attributes(graph), column -> each(unit -> cell(column, unit)))
                        .as("attributes"),
                Json.array(
                                sides,
                                side -> contents.excerpts()
                                        .of(side)
                                        .map(excerpt -> courses(excerpt.overview()))
                                        .orElse(Json.NULL))
                        .as("excerpts"));
    }

    private Json each(IntFunction<Json> value) {
        return Json.array(IntStream.range(0, graph.units().size()), value::apply);
    }

    private static Json coordinate(double value) {
        return Json.of(Math.rint(100 * value) / 100);
    }

    private static Json cell(Attribute column, int unit) {
        return column.isText()
                ? Json.of(column.texts().apply(unit))
                : Json.of(column.numbers().applyAsDouble(unit));
    }

    /** At each place on the slider, the edges and the doubted ones, with those that the page has no room for. */
    private Json totals(Graph whole) {
        int[] edges = new int[contents.shortlist().levels().size()];
        int[] doubted = new int[edges.length];
        whole.edges().forEach(edge -> {
            for (int place = contents.shortlist().from(whole, edge); place < edges.length; place++) {
                edges[place]++;
                doubted[place] += whole.doubt(edge).isEmpty() ? 0 : 1;
            }
        });
        return Json.array(
                IntStream.range(0, edges.length), place -> Json.tuple(Json.of(edges[place]), Json.of(doubted[place])));
    }

    private Json courses(Overview overview) {
        return Json.object(
                Json.of(recordings.get(overview)).as("recording"),
                Json.array(
                                List.copyOf(overview.well(graph.scope().well()).entrySet()),
                                course -> Json.tuple(
                                        Json.of(course.getKey()),
                                        Json.rounded(course.getValue().mean(), 4),
                                        Json.curve(course.getValue().values())))
                        .as("courses"));
    }
}
