package org.kineticising.steps.view.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.scan.ScanOptions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.method.links.Footage;
import org.kineticising.steps.method.links.Linked;
import org.kineticising.steps.method.scan.ScanInput;
import org.kineticising.steps.method.scan.Scanned;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/**
 * What a report takes from one recording: a view of the whole, and the evidence for some pairs.
 *
 * @param evidence for each network, by its edges' positions
 */
public record Excerpt(Scope scope, Overview overview, Map<Scope, Map<Integer, LagCounts>> evidence) {

    /**
     * A recording, and the networks that are said to come from it. If they do not, there is no excerpt.
     *
     * @param share how many recordings the page has room to share between
     */
    public record Request(Table input, Scope scope, List<Graph> graphs, int share, Context context) {
        public Optional<Excerpt> spikes(SpikeOptions layout, boolean fit) {
            SpikesTable plate = new SpikesTable(input, layout, context.part(0, 0.2, "Reading spikes"));
            double longest = graphs.stream()
                    .flatMapToDouble(graph -> graph.edges().mapToDouble(edge -> graph.number(Graph.DELAY, edge)))
                    .filter(Double::isFinite)
                    .reduce(DelayScan.DEFAULT_MAX_DELAY, Math::max);
            double reach = Math.min(DelayScan.LONGEST_MAX_DELAY, longest);
            return excerpt(plate, Overview.of(plate, share), (graph, work) -> {
                if (!fit) {
                    return Map.of();
                }
                SpikesTable well = plate.wells().isEmpty()
                        ? plate
                        : plate.well(graph.scope().well());
                ScanOptions options = ScanOptions.withDefaults()
                        .withMaxDelay(reach)
                        .withBetweenBursts(graph.edges().anyMatch(edge -> Scanned.isBetweenBursts(graph, edge)));
                return counts(
                        graph,
                        well.units(),
                        pairs -> ScanInput.of(well, 0, reach, work).correlograms(pairs, options, work).stream()
                                .map(LagCounts::of)
                                .toList());
            });
        }

        public Optional<Excerpt> series(PatternOptions layout) {
            SeriesTable series = SeriesTable.read(input, layout, context);
            return excerpt(
                    series,
                    Overview.of(series, scope.well(), share),
                    (graph, work) -> Optional.of(series)
                            .filter(traces -> Linked.made(graph))
                            .flatMap(Footage::of)
                            .map(footage ->
                                    counts(graph, series.units(), pairs -> LagCounts.of(footage.film(), pairs, work)))
                            .orElse(Map.of()));
        }

        public Optional<Excerpt> patterns(PatternOptions layout) {
            PatternsTable patterns = PatternsTable.read(input, layout, 0, context.part(0, 0.2, "Reading patterns"));
            return excerpt(
                    patterns,
                    Overview.of(patterns, scope.well(), share, context.work().quiet()),
                    (graph, work) -> counts(graph, patterns.units(), pairs -> LagCounts.of(patterns, pairs, work)));
        }

        private Optional<Excerpt> excerpt(
                Recording recording, Overview overview, BiFunction<Graph, Work, Map<Integer, LagCounts>> counts) {
            List<String> absent = graphs.stream()
                    .flatMap(graph -> graph.units().names().stream()
                            .filter(unit -> !overview.has(graph.scope().well(), unit))
                            .map(graph.scope()::label))
                    .toList();
            if (!absent.isEmpty()
                    && absent.size()
                            == graphs.stream()
                                    .mapToInt(graph -> graph.units().size())
                                    .sum()) {
                throw new BadInputException(
                        "%s has none of the network's units, such as %s. Give the recording that"
                                + " the edges came from, with"
                                + " the same wells and names.",
                        input.name(), Words.list(absent));
            }
            if (!absent.isEmpty()) {
                context.warn(
                        "%s lacks %s of the network, whose edges have no evidence here: %s.",
                        input.name(), Words.count(absent.size(), "unit"), Words.list(absent));
            }
            Recording.Fingerprint given = recording.fingerprint();
            List<Graph> own = graphs.stream()
                    .filter(graph -> graph.provenance()
                            .fingerprint()
                            .filter(made -> made.kind().equals(given.kind()) && !made.equals(given))
                            .isEmpty())
                    .toList();
            if (own.size() < graphs.size()) {
                context.warn(
                        "%s is not the recording that the edges came from, going by their"
                                + " \"history\", so it is not shown"
                                + " as their evidence. If it is the same file, read it with the same options.",
                        input.name());
            }
            Map<Scope, Map<Integer, LagCounts>> evidence = new HashMap<>();
            Work work = context.work().part(0.2, 1, "Counting coincidences");
            own.forEach(graph -> evidence.put(
                    graph.scope(),
                    counts.apply(
                            graph,
                            work.part((double) evidence.size() / own.size(), (evidence.size() + 1.0) / own.size()))));
            return Optional.of(new Excerpt(scope, overview, evidence)).filter(found -> !own.isEmpty());
        }

        /** For the edges whose units were recorded. */
        private static Map<Integer, LagCounts> counts(
                Graph graph, List<String> recorded, Function<List<DirectedPair>, List<LagCounts>> counter) {
            Map<String, Integer> index = Names.index(recorded);
            int[] units = graph.units().names().stream()
                    .mapToInt(name -> index.getOrDefault(name, -1))
                    .toArray();
            Graph known = graph.filter(edge -> units[graph.source(edge)] >= 0 && units[graph.target(edge)] >= 0);
            List<LagCounts> found = known.count() == 0
                    ? List.of()
                    : counter.apply(known.edges()
                            .mapToObj(edge -> new DirectedPair(units[known.source(edge)], units[known.target(edge)]))
                            .toList());
            return known.edges().boxed().collect(Collectors.toMap(edge -> known.positions()[edge], found::get));
        }
    }
}
