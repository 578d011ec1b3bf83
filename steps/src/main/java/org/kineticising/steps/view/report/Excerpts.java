package org.kineticising.steps.view.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Matches recordings to the networks that came from them, and gathers what the page shows of each. */
public final class Excerpts {
    private final NetworkTable networks;
    private final boolean seeksSilent;
    private final List<Side> sides;
    private final Map<Place, Excerpt> found = new HashMap<>();
    private final Map<Scope, Map<Integer, LagCounts>> scanned = new HashMap<>();
    private final List<Overview> overviews = new ArrayList<>();
    private final Set<Scope> silent = new LinkedHashSet<>();

    private record Place(Scope scope, int side) {}

    /**
     * @param all whether these are all of their table's networks, so that a recording without one is missed
     */
    public Excerpts(NetworkTable networks, boolean all) {
        seeksSilent = all
                && networks.graphs().size() > 1
                && networks.graphs().stream().noneMatch(Side::areTwo);
        this.networks = networks;
        sides = networks.graphs().stream()
                .flatMap(graph -> Side.of(graph).stream())
                .toList();
    }

    /** The recordings that are shown, in the order in which they were read. */
    List<Overview> overviews() {
        return overviews;
    }

    Optional<Excerpt> of(Side side) {
        return Optional.ofNullable(found.get(new Place(side.graph().scope(), side.number())));
    }

    Optional<LagCounts> evidence(Side side, int edge) {
        return Optional.ofNullable(scanned.get(side.graph().scope()))
                .or(() -> of(side).map(Excerpt::evidence))
                .map(counts -> counts.get(side.graph().positions()[edge]));
    }

    /** The wells, recordings and epochs in which hardly anything fired, whether or not the edges name them. */
    Set<Scope> silent() {
        return silent;
    }

    /** Takes the correlograms that a scan wrote. */
    public void addScanned(Table correlograms, Context context) {
        scanned.putAll(ScannedCounts.read(correlograms, networks, context));
    }

    /**
     * Reads each recording in a table that one of the networks may have come from.
     *
     * @param input 0 for the first such table, and 1 for that of a second condition
     * @param reader calls the one of a request's methods that fits the table
     */
    public void add(Split split, int input, Context context, Function<Request, Boolean> reader) {
        int share = split.keys().isEmpty()
                ? 1
                : (int) sides.stream()
                        .map(side -> new Place(side.graph().scope().only(split.keys()), side.number()))
                        .distinct()
                        .count();
        boolean any = split.runScoped(
                        context, (scope, part, own) -> reader.apply(new Request(part, scope, input, share, own)))
                .values()
                .contains(true);
        if (!any && !split.keys().isEmpty()) {
            context.warn(
                    "%s has none of the recordings that these networks came from.",
                    split.table().name());
        }
    }

    /** Whether some differences have the recording of one condition, and not that of the other. */
    public boolean lacksACondition() {
        return sides.stream()
                .filter(side -> side.number() == 1)
                .anyMatch(second -> of(second).isPresent()
                        != of(new Side(second.graph(), 0)).isPresent());
    }

    /** One recording. Each method says whether any network came from it. */
    public final class Request {
        private final Table table;
        private final Scope scope;
        private final int input;
        /** How many recordings the page's room is shared between. */
        private final int share;

        private final Context context;
        private final List<Side> candidates;

        private Request(Table table, Scope scope, int input, int share, Context context) {
            this.table = table;
            this.scope = scope;
            this.input = input;
            this.share = share;
            this.context = context;
            candidates = sides.stream().filter(side -> side.mayBe(scope)).toList();
        }

        /**
         * @param fit whether to fit the correlograms
         * @param activeRate the spikes a second from which a unit counts as active
         */
        public boolean spikes(SpikeOptions layout, boolean fit, double activeRate) {
            if (candidates.isEmpty() && !seeksSilent) {
                return false;
            }
            SpikesTable plate = new SpikesTable(table, layout, context.part(0, 0.2, "Reading spikes"));
            double longest = candidates.stream()
                    .map(Side::graph)
                    .flatMapToDouble(graph -> graph.edges().mapToDouble(edge -> graph.number(Graph.DELAY, edge)))
                    .filter(Double::isFinite)
                    .reduce(DelayScan.DEFAULT_MAX_DELAY, Math::max);
            double reach = Math.min(DelayScan.LONGEST_MAX_DELAY, longest);
            Overview overview = Overview.of(plate, share);
            List<Side> own = keep(plate, overview, (graph, work) -> {
                if (!fit || graph.count() == 0) {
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
            List<String> wells = plate.allWells().isEmpty() ? List.of("") : plate.allWells();
            // A recording in which nothing fired has no row among the edges.
            (candidates.isEmpty()
                            ? Stream.of(scope)
                            : own.stream().map(side -> side.graph().scope().with(Scope.Key.WELL, "")))
                    .distinct()
                    .forEach(network -> wells.stream()
                            .filter(well -> overview.isSilent(well, activeRate))
                            .forEach(well -> silent.add(network.with(Scope.Key.WELL, well))));
            return !own.isEmpty();
        }

        public boolean series(PatternOptions layout) {
            if (candidates.isEmpty()) {
                return false;
            }
            SeriesTable series = SeriesTable.read(table, layout, context);
            Set<String> named = candidates.stream()
                    .flatMap(side -> side.graph().units().names().stream())
                    .collect(Collectors.toSet());
            boolean few = series.units().size() <= Shortlist.MOST_UNITS;
            Optional<Footage> traces = Linked.made(candidates.get(0).graph()) ? Footage.of(series) : Optional.empty();
            return !keep(
                            series,
                            Overview.of(series, scope.well(), share, unit -> few || named.contains(unit)),
                            (graph, work) -> traces.map(footage -> counts(
                                            graph, series.units(), pairs -> LagCounts.of(footage.film(), pairs, work)))
                                    .orElse(Map.of()))
                    .isEmpty();
        }

        public boolean patterns(PatternOptions layout) {
            if (candidates.isEmpty()) {
                return false;
            }
            PatternsTable patterns = PatternsTable.read(table, layout, 0, context.part(0, 0.2, "Reading patterns"));
            return !keep(
                            patterns,
                            Overview.of(
                                    patterns,
                                    scope.well(),
                                    share,
                                    context.work().quiet()),
                            (graph, work) ->
                                    counts(graph, patterns.units(), pairs -> LagCounts.of(patterns, pairs, work)))
                    .isEmpty();
        }

        private List<Side> keep(
                Recording recording, Overview overview, BiFunction<Graph, Work, Map<Integer, LagCounts>> counts) {
            checkNames(overview);
            Recording.Fingerprint given = recording.fingerprint();
            List<Side> own = candidates.stream()
                    .filter(side -> side.is(given, scope, input))
                    .toList();
            if (graphs(own).size() < graphs(candidates).size()) {
                context.warn(
                        "%s is not the recording that the edges came from, going by their \"history\", so it is not"
                                + " shown as their evidence. If it is the same file, read it with the same options.",
                        table.name());
            }
            Work work = context.work().part(0.2, 1, "Counting coincidences");
            for (int done = 0; done < own.size(); done++) {
                Graph graph = own.get(done).graph();
                Work part = work.part((double) done / own.size(), (done + 1.0) / own.size());
                found.put(
                        new Place(graph.scope(), own.get(done).number()),
                        new Excerpt(overview, counts.apply(graph, part)));
            }
            if (!own.isEmpty()) {
                overviews.add(overview);
            }
            return own;
        }

        private void checkNames(Overview overview) {
            List<String> absent = new ArrayList<>();
            int expected = 0;
            for (Graph graph : graphs(candidates)) {
                // A regulator is known by its targets, and need not have been measured itself.
                IntStream units = Kind.of(graph) == Kind.REGULATORS
                        ? graph.edges().map(graph::target).distinct()
                        : IntStream.range(0, graph.units().size());
                for (String unit : units.mapToObj(graph.units()::name).toList()) {
                    expected++;
                    if (!overview.well(graph.scope().well()).containsKey(unit)) {
                        absent.add(graph.scope().label(unit));
                    }
                }
            }
            if (!absent.isEmpty() && absent.size() == expected) {
                throw new BadInputException(
                        "%s has none of the network's units, such as %s. Give the recording that the edges came"
                                + " from, with the same wells and names.",
                        table.name(), Words.list(absent));
            }
            if (!absent.isEmpty()) {
                context.warn(
                        "%s lacks %s of the network, whose edges have no evidence here: %s.",
                        table.name(), Words.count(absent.size(), "unit"), Words.list(absent));
            }
        }
    }

    private static List<Graph> graphs(List<Side> sides) {
        return sides.stream().map(Side::graph).distinct().toList();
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
