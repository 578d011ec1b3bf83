package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.table.Table;

/**
 * One network: pairs of its units, with open columns. The constants name the columns that steps look at.
 *
 * @param positions each pair's place in a matrix whose rows are the targets
 */
public record Graph(Scope scope, Units units, int[] positions, Attributes attributes, Provenance provenance) {
    public static final String COUPLING = "coupling";
    public static final String STD_ERROR = "std_error";
    public static final String P = "p";
    public static final String Q = "q";
    public static final String DELAY = "delay";
    public static final String PROBABILITY = "probability";
    public static final String DETECTABLE = "detectable";
    public static final String BASELINE = "baseline";
    public static final String SOURCE_BURSTING = "source_bursting";

    /** Why a pair's q cannot be trusted. */
    public static final String DOUBT = "doubt";

    public static final String CALLED = "called";
    public static final String DIRECTED = "directed";
    public static final String METHOD = "method";
    public static final String TIME_STEP = "time_step";
    public static final String HISTORY = "history";

    private static final int REASONS = 3;

    /** A test of an ordered pair of units. */
    public interface PairTest {
        boolean test(int source, int target);
    }

    /** As a method makes it, which knows no scope. */
    public Graph(Units units, int[] positions, Attributes attributes) {
        this(Scope.NONE, units, positions, attributes, Provenance.NONE);
    }

    /** The positions of all pairs of two different units that pass a test. */
    public static int[] positions(int units, PairTest test) {
        return IntStream.range(0, Math.multiplyExact(units, units))
                .filter(place -> place % units != place / units && test.test(place % units, place / units))
                .toArray();
    }

    public int count() {
        return positions.length;
    }

    public IntStream edges() {
        return IntStream.range(0, count());
    }

    public int source(int edge) {
        return positions[edge] % units.size();
    }

    public int target(int edge) {
        return positions[edge] / units.size();
    }

    public boolean has(String column) {
        return attributes.has(column);
    }

    public double number(String column, int edge) {
        return attributes.number(column, edge);
    }

    /** In a list without couplings, every edge has a coupling of 1. */
    public double coupling(int edge) {
        return has(COUPLING) ? number(COUPLING, edge) : 1;
    }

    public double strength(int edge) {
        return Math.abs(coupling(edge));
    }

    public String doubt(int edge) {
        return attributes.text(DOUBT, edge).strip();
    }

    public boolean isDirected(int edge) {
        return number(DIRECTED, edge) != 0;
    }

    /** As its table says. Where that is silent, a pair is an edge if it is not zero and any q is significant. */
    public boolean isCalled(int edge) {
        double called = number(CALLED, edge);
        return called == 1 || called != 0 && strength(edge) > 0 && (!has(Q) || number(Q, edge) <= FalseDiscovery.LEVEL);
    }

    /**
     * @param all true takes every pair that is not zero, called or not
     */
    public Graph called(boolean all) {
        return filter(edge -> all ? strength(edge) > 0 : isCalled(edge));
    }

    /** The false discovery rate of the calls, if that is known. */
    public OptionalDouble level() {
        return has(Q) && (!has(CALLED) || !provenance.history().isEmpty())
                ? provenance.level()
                : OptionalDouble.empty();
    }

    /** The rate that these graphs share, if they do. */
    public static OptionalDouble level(List<Graph> graphs) {
        List<OptionalDouble> levels =
                graphs.stream().map(Graph::level).distinct().toList();
        return levels.size() == 1 ? levels.get(0) : OptionalDouble.empty();
    }

    /** Whether it lists every pair of its units. A link has one row, even where it has a direction. */
    public boolean isComplete() {
        boolean links = provenance.method().equals(Provenance.LINKS);
        return edges().mapToLong(edge -> isDirected(edge) && !links ? 1 : 2).sum()
                >= units.size() * (units.size() - 1L);
    }

    /** With the columns by which a table says what it is. What a user has put under their names stays. */
    public Graph described(Provenance made, IntPredicate called) {
        String history = made.history();
        Attributes described = attributes.with(
                Attribute.flag(CALLED, called),
                Attribute.flag(DIRECTED, this::isDirected),
                Attribute.text(METHOD, has(METHOD) ? edge -> attributes.text(METHOD, edge) : edge -> made.method()),
                Attribute.number(
                        TIME_STEP,
                        edge -> has(TIME_STEP)
                                ? number(TIME_STEP, edge)
                                : made.timeStep().orElse(Double.NaN)),
                Attribute.text(
                        HISTORY,
                        edge -> provenance.history().isEmpty()
                                        && !attributes.text(HISTORY, edge).isEmpty()
                                ? attributes.text(HISTORY, edge)
                                : history));
        return new Graph(scope, units, positions, described, made);
    }

    public Graph in(Scope other) {
        return new Graph(other, units, positions, attributes, provenance);
    }

    /** With more known of the same units. */
    public Graph with(Attribute... ofUnits) {
        return new Graph(scope, units.with(ofUnits), positions, attributes, provenance);
    }

    /** The edges with these numbers, in this order. */
    public Graph select(int[] edges) {
        int[] selected = Arrays.stream(edges).map(edge -> positions[edge]).toArray();
        return new Graph(scope, units, selected, attributes.select(edges), provenance);
    }

    public Graph filter(IntPredicate test) {
        return select(edges().filter(test).toArray());
    }

    /** Edges with equal keys keep their order. */
    public Graph sorted(IntToDoubleFunction key) {
        return select(Ranking.sorted(edges().toArray(), key));
    }

    public Graph byStrength() {
        return sorted(edge -> -strength(edge));
    }

    /** The surest first, and the strongest among equally sure ones. */
    public Graph bySignificance() {
        int[] strongest = Ranking.sorted(edges().toArray(), edge -> -strength(edge));
        return select(Ranking.sorted(strongest, edge -> number(P, edge)));
    }

    /** In the order that {@link #find} needs. */
    public Graph byPosition() {
        return sorted(edge -> positions[edge]);
    }

    /** A pair's edge in a graph sorted {@link #byPosition}, or a negative number. An undirected one lies either way. */
    public int find(int source, int target) {
        int edge = Arrays.binarySearch(positions, target * units.size() + source);
        int reverse = edge < 0 ? Arrays.binarySearch(positions, source * units.size() + target) : -1;
        return reverse >= 0 && !isDirected(reverse) ? reverse : edge;
    }

    /** Some of the units, in this order, and the edges among them. */
    public Graph among(int[] kept) {
        int[] places = new int[units.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, kept.length).forEach(place -> places[kept[place]] = place);
        int[] edges = edges().filter(edge -> places[source(edge)] >= 0 && places[target(edge)] >= 0)
                .toArray();
        int[] moved = Arrays.stream(edges)
                .map(edge -> places[target(edge)] * kept.length + places[source(edge)])
                .toArray();
        return new Graph(scope, units.select(kept), moved, attributes.select(edges), provenance);
    }

    /** The same pairs among other units, which include all of its own by name. */
    public Graph on(Units others) {
        int[] places = units.names().stream()
                .mapToInt(Names.index(others.names())::get)
                .toArray();
        int[] moved = edges().map(edge -> places[target(edge)] * others.size() + places[source(edge)])
                .toArray();
        return new Graph(scope, others, moved, attributes, provenance);
    }

    /** A row for each pair, without the scope. */
    public Table toTable() {
        return columns().table(count());
    }

    public Attributes columns() {
        return Attributes.of(
                        Attribute.text("source", edge -> units.name(source(edge))),
                        Attribute.text("target", edge -> units.name(target(edge))))
                .with(attributes);
    }

    /** One sentence, if any edge of these graphs is in doubt. */
    public static Optional<String> doubts(List<Graph> graphs) {
        List<String> doubts = graphs.stream()
                .flatMap(graph -> graph.edges().mapToObj(graph::doubt))
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        return doubts.isEmpty()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The q of %s cannot be trusted, so do not publish them as connections: %s.",
                        count(graphs) == 1
                                ? "the one edge"
                                : String.format(Locale.ROOT, "%,d of these %,d edges", doubts.size(), count(graphs)),
                        doubts.stream().distinct().limit(REASONS).collect(Collectors.joining(". Also: "))));
    }

    public static int count(List<Graph> graphs) {
        return graphs.stream().mapToInt(Graph::count).sum();
    }
}
