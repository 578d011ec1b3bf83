package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.analysis.Discoveries;
import org.kineticising.steps.analysis.Topology;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.method.scan.ScanWarnings;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Choice;
import org.kineticising.steps.view.Placement;
import org.kineticising.steps.view.report.Contents;
import org.kineticising.steps.view.report.Excerpt;
import org.kineticising.steps.view.report.LagCounts;
import org.kineticising.steps.view.report.Origin;
import org.kineticising.steps.view.report.Page;
import org.kineticising.steps.view.report.ScannedCounts;

/** Network Report: one page on which a network can be explored, and each edge checked by eye. */
public final class Report {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, String> TITLE = OPTIONS.add(
            "title",
            Syntax.text("TEXT"),
            "The page's heading.",
            options -> options.title,
            (options, value) -> options.title = value);
    public static final Option<Options, OptionalDouble> TIME =
            SharedOptions.time(OPTIONS, options -> options.time, (options, value) -> options.time = value);
    public static final Option<Options, Recording> RECORDING = OPTIONS.add(
            "recording",
            Option.Use.DIALOG,
            Syntax.choice(Recording.class),
            "What the recording is.",
            options -> options.recording,
            (options, value) -> options.recording = value);
    public static final Option<Options, List<String>> ONLY =
            SharedOptions.only(OPTIONS, options -> options.only, (options, value) -> options.only = value);
    public static final Key SPIKES = OPTIONS.input(
            "spikes",
            "The spikes that the edges came from, in any format. If they need more options than these,"
                    + " pass what read-spikes writes.");
    public static final Key SERIES = OPTIONS.input("series", "The levels that the edges came from.");
    public static final Key PATTERNS = OPTIONS.input("patterns", "The patterns that the edges came from.");
    public static final Key CORRELOGRAMS = OPTIONS.input(
            "correlograms",
            "The scan's correlograms.csv. It spares fitting them again, which takes most of a scan's time.");
    public static final Key POSITIONS = OPTIONS.input(UnitTable.POSITIONS);

    private static final double LARGEST_Q = 0.25;
    private static final int MOST_EDGES = 6000;
    private static final int MOST_UNITS = 2000;
    private static final int ROWS_TO_TELL = 100;

    private Report() {}

    /** What the recording is. */
    public enum Recording {
        /** Told from the edges and the table. */
        AUTO,
        SPIKES,
        SERIES,
        PATTERNS
    }

    public static final class Options {
        public Recording recording = Recording.AUTO;
        public String title = "Network report";
        public OptionalDouble time = OptionalDouble.empty();

        public List<String> only = List.of();
        public NetworkOptions network = new NetworkOptions();
        public SpikeOptions spikes = new SpikeOptions();
        /** For series and patterns. */
        public PatternOptions series = new PatternOptions();
    }

    /** Checks the columns. */
    public static void check(Table edges, Options options) {
        NetworkTable.shape(edges, options.network);
    }

    /** Returns the page's HTML. Every warning is on the page too. */
    public static String run(
            Table input, Optional<Table> recording, Optional<Table> positions, Options options, Context host) {
        return run(input, recording, positions, Optional.empty(), options, host);
    }

    /** @param correlograms the scan's own, which are then not fitted again */
    public static String run(
            Table input,
            Optional<Table> recording,
            Optional<Table> positions,
            Optional<Table> correlograms,
            Options options,
            Context host) {
        check(input, options);
        List<String> doubts = new ArrayList<>();
        Context context = host.heardBy(host.warnings().andThen(doubts::add));
        NetworkTable table = NetworkTable.read(input, options.network, context.part(0, 0.2, "Reading the network"));
        NetworkTable now = Choice.of(table, options.time, options.only, context);
        NetworkTable called = now.map(graph -> graph.called(false));
        called.warnOfDoubts(context);
        now.run(context.part(0.2, 0.2), (graph, own) -> {
            ScanWarnings.shortfall(graph)
                    .ifPresent(shortfall -> own.warn("The recording is too short for its firing rates: %s", shortfall));
            return graph;
        });
        NetworkTable unplaced = listed(now, Graph.count(called.graphs()), context);
        NetworkTable listed = positions
                .map(given -> UnitTable.addPositions(given, unplaced, context.part(0, 0, "Reading positions")))
                .orElse(unplaced);
        List<Excerpt> excerpts = recording
                .map(given -> excerpts(
                        given,
                        listed,
                        correlograms.isEmpty(),
                        options,
                        context.part(0.2, 0.8, "Reading the recording")))
                .orElse(List.of());
        Map<Scope, Map<Integer, LagCounts>> evidence = new HashMap<>();
        excerpts.forEach(excerpt -> evidence.putAll(excerpt.evidence()));
        correlograms.ifPresent(given -> evidence.putAll(ScannedCounts.read(given, listed, context.part(0.8, 0.8))));
        // The layout follows the edges that are called.
        List<Graph> layout = listed.map(graph -> graph.called(false)).graphs();
        Origin origin = new Origin(called.graphs());
        return Page.of(new Contents(
                options.title,
                doubts,
                origin.caveat(),
                origin.methods(excerpts.stream().map(Excerpt::overview).toList()),
                listed,
                Placement.of(layout, true, context.work().part(0.8, 1, "Drawing")),
                layout.stream()
                        .map(Topology::modules)
                        .flatMapToInt(Arrays::stream)
                        .toArray(),
                excerpts,
                evidence));
    }

    /** The edges that the slider can reach. Of very many units, only those with an edge on the page are kept. */
    private static NetworkTable listed(NetworkTable all, int called, Context context) {
        boolean tested = all.has(Graph.Q);
        if (!tested) {
            context.warn("These edges have no q, so nothing here tells which of them are chance.");
        }
        if (called > MOST_EDGES) {
            context.warn(
                    "The page shows only the %s %,d of %s.",
                    tested ? "surest" : "strongest", MOST_EDGES, Words.count(called, "edge"));
        }
        NetworkTable reachable = all.map(graph -> graph.filter(edge ->
                        graph.isCalled(edge) || graph.strength(edge) > 0 && Discoveries.holds(graph, edge, LARGEST_Q)))
                .ordered();
        Map<Scope, Set<Integer>> surest = Contents.surestFirst(reachable.graphs())
                .limit(MOST_EDGES)
                .collect(Collectors.groupingBy(
                        edge -> edge.graph().scope(), Collectors.mapping(Contents.Edge::number, Collectors.toSet())));
        boolean crowded =
                all.graphs().stream().mapToInt(graph -> graph.units().size()).sum() > MOST_UNITS;
        return reachable
                .map(graph -> graph.filter(surest.getOrDefault(graph.scope(), Set.of())::contains))
                .map(graph -> !crowded
                        ? graph
                        : graph.among(graph.edges()
                                .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
                                .distinct()
                                .sorted()
                                .toArray()));
    }

    /** Of each recording in the table that one of the networks came from. */
    private static List<Excerpt> excerpts(
            Table recording, NetworkTable listed, boolean fit, Options options, Context context) {
        Recording kind = options.recording == Recording.AUTO
                ? kind(recording, listed.graphs().get(0))
                : options.recording;
        Split split = kind == Recording.SPIKES
                ? SpikesTable.split(recording, options.spikes)
                : PatternsTable.split(recording, options.series);
        int share = split.keys().isEmpty()
                ? 1
                : (int) listed.graphs().stream()
                        .map(graph -> graph.scope().only(split.keys()))
                        .distinct()
                        .count();
        List<Excerpt> excerpts = split
                .runScoped(context, (scope, part, own) -> {
                    List<Graph> graphs = listed.graphs().stream()
                            .filter(graph -> graph.scope().agrees(scope))
                            .toList();
                    Excerpt.Request request = new Excerpt.Request(part, scope, graphs, share, own);
                    return graphs.isEmpty()
                            ? Optional.<Excerpt>empty()
                            : switch (kind) {
                                case SPIKES -> request.spikes(options.spikes, fit);
                                case PATTERNS -> request.patterns(options.series);
                                default -> request.series(options.series);
                            };
                })
                .values()
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (excerpts.isEmpty() && !split.keys().isEmpty()) {
            context.warn("%s has none of the recordings that these networks came from.", recording.name());
        }
        return excerpts;
    }

    private static Recording kind(Table recording, Graph graph) {
        List<String> names = recording.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        if (graph.has(Graph.DELAY) && graph.has(Graph.Q) || names.containsAll(List.of("unit", "time"))) {
            return Recording.SPIKES;
        }
        boolean binary = !graph.has(Graph.PROBABILITY) && !names.isEmpty();
        try (Rows rows = recording.rows()) {
            for (int row = 0; binary && row < ROWS_TO_TELL && rows.next(); row++) {
                for (int column = Math.min(2, names.size() - 1); column < names.size(); column++) {
                    binary &= Double.isNaN(rows.number(column))
                            || column <= names.indexOf("time")
                            || rows.number(column) == 0
                            || Math.abs(rows.number(column)) == 1;
                }
            }
        }
        return binary ? Recording.PATTERNS : Recording.SERIES;
    }
}
