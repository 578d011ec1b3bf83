package org.kineticising.steps.method.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.levels.CourseDesign;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.Scores;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;

/**
 * A network from levels.
 *
 * @param graph every pair that was searched, the most probable first. Units that cannot be fitted are in it, left
 * out, unless the series was narrowed down.
 * @param units those that varied too little to be fitted as well
 */
public record LevelTables(Graph graph, Units units, Table checks) {
    /** Without rows. No cell is read, so there need be no network. */
    public static LevelTables preview(List<String> names) {
        Graph graph = graph(new Units(names), new int[0], null, unit -> unit, List.of());
        return new LevelTables(
                graph.described(Provenance.NONE, edge -> false),
                units(List.of(), null, null),
                new Scores(false).toTable());
    }

    public static LevelTables of(
            Selection selection, LevelNetwork network, CourseDesign design, List<Doubt> shared, Provenance made) {
        Units all = units(selection.names, selection, network);
        // A genome has thousands of silent genes, and the matrix would have a row and a column for each.
        boolean narrowed =
                all.size() > Limits.UNITS || Arrays.asList(selection.statuses).contains(Selection.Status.LESS_VARIABLE);
        int[] shown = IntStream.range(0, all.size())
                .filter(unit -> !narrowed || selection.statuses[unit] == Selection.Status.OK)
                .toArray();
        int[] places = Arrays.stream(shown)
                .map(unit -> Arrays.binarySearch(selection.fitted, unit))
                .toArray();
        Set<Integer> sources = Arrays.stream(selection.sources()).boxed().collect(Collectors.toSet());
        int[] searched = Ranking.sorted(
                Graph.positions(
                        shown.length, (source, target) -> places[target] >= 0 && sources.contains(places[source])),
                pair -> -network.probability(places[pair / shown.length], places[pair % shown.length]));
        Graph graph = graph(all.select(shown), searched, network, unit -> places[unit], shared);
        return new LevelTables(graph.described(made, graph::isCalled), all, checks(network.checks(), design));
    }

    /**
     * @param place a unit's number in the network
     */
    private static Graph graph(
            Units units, int[] pairs, LevelNetwork network, IntUnaryOperator place, List<Doubt> shared) {
        int[] targets = Arrays.stream(pairs)
                .map(pair -> place.applyAsInt(pair / units.size()))
                .toArray();
        int[] sources = Arrays.stream(pairs)
                .map(pair -> place.applyAsInt(pair % units.size()))
                .toArray();
        double[] probabilities = IntStream.range(0, pairs.length)
                .mapToDouble(edge -> network.probability(targets[edge], sources[edge]))
                .toArray();
        double[] q = FalseDiscovery.qValuesOfProbabilities(probabilities);
        return new Graph(
                units,
                pairs,
                Attributes.of(
                        Attribute.number(Graph.COUPLING, edge -> network.coupling(targets[edge], sources[edge])),
                        Attribute.number(Graph.STD_ERROR, edge -> network.standardError(targets[edge], sources[edge])),
                        Attribute.number(Graph.Q, edge -> q[edge]),
                        Attribute.number(Graph.PROBABILITY, edge -> probabilities[edge]),
                        Attribute.text(Graph.DOUBT, edge -> doubt(network, targets[edge], sources[edge], shared))));
    }

    private static String doubt(LevelNetwork network, int target, int source, List<Doubt> shared) {
        List<Doubt> doubts = new ArrayList<>(shared);
        if (shared.isEmpty() && network.liesStill(target)) {
            doubts.add(Doubt.STILL_TARGET);
        }
        if (shared.isEmpty() && network.isSimultaneous(target, source)) {
            doubts.add(Doubt.MOVE_TOGETHER);
        }
        if (shared.isEmpty() && network.restsOnFewSteps(target, source)) {
            doubts.add(Doubt.FEW_STEPS);
        }
        return Doubt.labels(doubts);
    }

    private static Units units(List<String> names, Selection selection, LevelNetwork network) {
        BiFunction<String, IntToDoubleFunction, Attribute> fitted = (name, value) -> Attribute.number(name, unit -> {
            int place = Arrays.binarySearch(selection.fitted, unit);
            return place < 0 ? Double.NaN : value.applyAsDouble(place);
        });
        return new Units(names)
                .with(
                        fitted.apply("time_constant", place -> network.timeConstant(place)),
                        fitted.apply("explained", place -> network.explained(place)),
                        Attribute.text(
                                "status",
                                unit -> Spelling.of(selection.statuses[unit]).replace('-', ' ')),
                        fitted.apply(Units.SELF_COUPLING, place -> network.coupling(place, place)));
    }

    private static Table checks(LevelNetwork.Checks checks, CourseDesign design) {
        Scores scores = new Scores(false);
        scores.add(0, "steps", design.steps());
        scores.add(0, "sure_edges", checks.surePairs());
        scores.add(0, "sure_surrogate_edges", checks.sureSurrogates());
        scores.add(0, "edges_disputed_by_chains", checks.disputed());
        scores.add(0, "shared_courses_removed", checks.sharedDrives());
        scores.add(0, "shared_noise", checks.sharedNoise());
        scores.add(0, "repeated_courses", design.repeatedCourses());
        scores.add(0, "free_steps", design.freeSteps());
        return scores.toTable();
    }

    public static List<String> stillUnits(Selection selection, LevelNetwork network) {
        return IntStream.range(0, selection.fitted.length)
                .filter(network::liesStill)
                .mapToObj(place -> selection.names.get(selection.fitted[place]))
                .toList();
    }
}
