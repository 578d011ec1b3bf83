package org.kineticising.steps.method.links;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.links.CoActivity;
import org.kineticising.engine.links.Component;
import org.kineticising.engine.links.Film;
import org.kineticising.engine.links.Link;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** What Link Co-active Cells found in one recording. It holds no traces, so that many recordings fit in memory. */
public record Linked(Graph graph, Table components) {
    /** For the tables' columns. */
    public static final Linked NOTHING = new Linked(
            graph(
                    units(List.of(), new double[4][0], List.of()),
                    List.of(),
                    new Field(new double[0], new double[0], new double[0], false),
                    Provenance.NONE),
            components(List.of(), List.of()));

    /** Each fitted number needs this many frames, or the signals would explain the cells by chance. */
    private static final int FRAMES_A_REGRESSOR = 5;

    /**
     * A pair as the table has it.
     *
     * @param direction 1 if the link's first cell leads, −1 if its second does, and else 0
     * @param untested why it was not tested, or an empty text
     */
    record Row(Link link, int direction, String doubt, String untested) {}

    /** Whether a graph comes from this step. */
    public static boolean made(Graph graph) {
        return graph.provenance().method().equals(Provenance.LINKS);
    }

    /** Links without their arrows, since the strength of a link is the same either way. Other graphs stay. */
    public static Graph undirected(Graph graph) {
        return !made(graph)
                ? graph
                : new Graph(
                        graph.scope(),
                        graph.units(),
                        graph.positions(),
                        graph.attributes().with(Attribute.flag(Graph.DIRECTED, edge -> false)),
                        graph.provenance());
    }

    /**
     * @param step how the history names this run
     */
    public static Linked of(
            Footage footage, Microscope microscope, Optional<EventLog> events, String step, Context context) {
        List<String> names = footage.series().units();
        if (names.size() < 2) {
            throw new BadInputException("Links need at least 2 cells, and there is only %s.", Words.list(names));
        }
        Limits.memory(
                13.0 * names.size() * footage.series().rows() + 110.0 * names.size() * names.size(),
                "Linking " + Words.count(names.size(), "cell"),
                "Keep fewer cells or frames");
        Film film = footage.film(
                microscope.phases(),
                events.map(log -> log.inFrames(footage, context)).orElse(List.of()));
        if (FRAMES_A_REGRESSOR * CoActivity.regressors(film) > film.frames()) {
            throw new BadInputException(
                    "%s are too few to take out the responses to %s. Keep fewer columns of the log.",
                    Words.count(film.frames(), "frame"),
                    Words.count(events.orElseThrow().signals().size(), "signal"));
        }
        CoActivity found = new CoActivity(
                film,
                (first, second) -> !microscope.areNeighbours(first, second),
                context.work().part(0, 0.97));
        LinkChecks checks =
                new LinkChecks(footage, microscope, found, context.work().part(0.97, 1, "Timing links"));
        List<Row> rows = found.links().stream()
                .sorted(Comparator.comparingDouble(Link::p).thenComparingDouble(link -> -link.correlation()))
                .map(checks::row)
                .toList();
        checks.tell(rows, events, context);
        Field field = microscope.field();
        double[][] measures = {
            field.x(),
            field.y(),
            IntStream.range(0, names.size()).mapToDouble(found::decay).toArray(),
            IntStream.range(0, names.size()).mapToDouble(found::noise).toArray()
        };
        Provenance made = new Provenance(Provenance.LINKS, OptionalDouble.of(Math.rint(1e6 / film.rate()) / 1e6), "")
                .then(footage.series().fingerprint().toString())
                .then(step);
        return new Linked(
                graph(units(names, measures, rows), rows, field, made), components(names, found.components()));
    }

    /**
     * @param measures x, y, decay and noise
     */
    private static Units units(List<String> names, double[][] measures, List<Row> rows) {
        int[] links = new int[names.size()];
        int[] untested = new int[names.size()];
        for (Row row : rows) {
            for (int cell : new int[] {row.link.first(), row.link.second()}) {
                links[cell] += row.link.isCalled() ? 1 : 0;
                untested[cell] += row.untested.isEmpty() ? 0 : 1;
            }
        }
        return new Units(names)
                .with(
                        Attribute.number(UnitTable.X, cell -> measures[0][cell]),
                        Attribute.number(UnitTable.Y, cell -> measures[1][cell]),
                        Attribute.number("decay", cell -> measures[2][cell]),
                        Attribute.number("noise", cell -> measures[3][cell]),
                        Attribute.integer("links", cell -> links[cell]),
                        Attribute.integer("untested", cell -> untested[cell]));
    }

    private static Graph graph(Units units, List<Row> rows, Field field, Provenance made) {
        IntFunction<Link> link = edge -> rows.get(edge).link;
        int[] positions = rows.stream()
                .mapToInt(row -> row.direction < 0
                        ? row.link.first() * units.size() + row.link.second()
                        : row.link.second() * units.size() + row.link.first())
                .toArray();
        // Other steps need a coupling in every row, and take 0 for no edge.
        Attributes columns = Attributes.of(
                Attribute.number(
                        Graph.COUPLING,
                        edge -> rows.get(edge).untested.isEmpty()
                                ? link.apply(edge).correlation()
                                : 0),
                Attribute.number(Graph.STD_ERROR, edge -> link.apply(edge).standardError()),
                Attribute.number(Graph.P, edge -> link.apply(edge).p()),
                Attribute.number(Graph.Q, edge -> link.apply(edge).q()),
                Attribute.number(
                        "distance",
                        edge -> Math.rint(100
                                        * field.distance(
                                                link.apply(edge).first(),
                                                link.apply(edge).second()))
                                / 100),
                Attribute.text("untested", edge -> rows.get(edge).untested),
                Attribute.text(Graph.DOUBT, edge -> rows.get(edge).doubt),
                Attribute.flag(Graph.CALLED, edge -> link.apply(edge).isCalled()),
                Attribute.flag(Graph.DIRECTED, edge -> rows.get(edge).direction != 0));
        return new Graph(units, positions, columns)
                .described(made, edge -> link.apply(edge).isCalled());
    }

    private static Table components(List<String> names, List<Component> components) {
        int cells = names.size();
        double[] shares = components.stream().mapToDouble(Component::share).toArray();
        return Attributes.of(
                        Attribute.integer("component", row -> row / cells + 1),
                        Attribute.text("unit", row -> names.get(row % cells)),
                        Attribute.number(
                                "loading", row -> components.get(row / cells).loadings()[row % cells]),
                        Attribute.number("share", row -> shares[row / cells]))
                .table(cells * components.size());
    }
}
