package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.analysis.Subnetwork;
import org.kineticising.steps.data.EdgeDoubts;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.Positions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Placement;
import org.kineticising.steps.view.report.Contents;
import org.kineticising.steps.view.report.Excerpt;
import org.kineticising.steps.view.report.Origin;
import org.kineticising.steps.view.report.Overview;
import org.kineticising.steps.view.report.Page;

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
    public static final Key SPIKES = OPTIONS.input(
            "spikes",
            "The spikes that the edges came from, in any format. If they need more options than these,"
                    + " pass what read-spikes writes.");
    public static final Key SERIES = OPTIONS.input("series", "The levels that the edges came from.");
    public static final Key PATTERNS = OPTIONS.input("patterns", "The patterns that the edges came from.");
    public static final Key POSITIONS = OPTIONS.input(Positions.KEY);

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

        public NetworkOptions network = new NetworkOptions();
        public SpikeOptions spikes = new SpikeOptions();
        /** For series and patterns. */
        public PatternOptions series = new PatternOptions();
    }

    /** Checks the columns. */
    public static void check(Table edges, Options options) {
        NetworkTable.check(edges, options.network);
    }

    /** Returns the page's HTML. Every warning is on the page too. */
    public static String run(
            Table input, Optional<Table> recording, Optional<Table> positions, Options options, Context host) {
        check(input, options);
        List<String> doubts = new ArrayList<>();
        Context context = new Context(host.work(), host.warnings().andThen(doubts::add), host.naming());
        NetworkTable table = NetworkTable.read(input, options.network, context.part(0, 0.2, "Reading the network"));
        int slice = table.sliceAt(options.time, context);
        Edges now = table.edges().filter(edge -> table.edges().pair(edge).slice() == slice);
        Edges called = now.called(false);
        EdgeDoubts.warn(called, context);
        if (now.has(Statistic.DETECTABLE)) {
            ScanWarnings.tooShort(now, context);
        }
        Edges listed = listed(now, called, context);
        Origin origin = Origin.of(now.statistics());
        Optional<Excerpt> excerpt = recording.map(
                given -> excerpt(given, listed, origin, options, context.part(0.2, 0.8, "Reading the recording")));
        Optional<Overview> overview = excerpt.map(Excerpt::overview);
        List<Subnetwork> networks = networks(table, listed, slice);
        Map<Integer, Integer> modules = new HashMap<>();
        networks.forEach(network -> modules.putAll(Subnetwork.numbered(network.modules())));
        Placement placement = Placement.of(
                networks,
                positions.map(given -> new Positions(given, now, context.part(0, 0, "Reading positions"))),
                true,
                context.work().part(0.8, 1, "Drawing"));
        return Page.of(new Contents(
                options.title,
                doubts,
                origin.caveat(),
                origin.methods(called, overview),
                listed,
                placement,
                modules,
                overview,
                excerpt.map(Excerpt::evidence).orElse(Map.of())));
    }

    private static Edges listed(Edges all, Edges called, Context context) {
        boolean tested = all.has(Statistic.Q);
        if (!tested) {
            context.warn("These edges have no q, so nothing here tells which of them are chance.");
        }
        Edges reachable = all.called(true);
        Edges sorted = (tested ? reachable.filter(edge -> reachable.value(Statistic.Q, edge) <= LARGEST_Q) : reachable)
                .byStrength();
        Edges surest =
                tested ? sorted.select(Ranking.sorted(sorted.all(), edge -> sorted.value(Statistic.Q, edge))) : sorted;
        if (called.count() > MOST_EDGES) {
            context.warn(
                    "The page shows only the %s %,d of %s.",
                    tested ? "surest" : "strongest", MOST_EDGES, Words.count(called.count(), "edge"));
        }
        return surest.filter(edge -> edge < MOST_EDGES);
    }

    /** Laid out by the significant edges. Of very many units, only those with an edge on the page are kept. */
    private static List<Subnetwork> networks(NetworkTable table, Edges listed, int slice) {
        BitSet kept = new BitSet();
        kept.set(0, listed.units().size(), listed.units().size() <= MOST_UNITS);
        for (int edge = 0; edge < listed.count(); edge++) {
            kept.set(listed.pair(edge).source());
            kept.set(listed.pair(edge).target());
        }
        return Subnetwork.of(table, listed.called(false), slice).stream()
                .map(network -> new Subnetwork(
                        network.well(),
                        slice,
                        Arrays.stream(network.units()).filter(kept::get).toArray(),
                        network.edges()))
                .toList();
    }

    private static Excerpt excerpt(Table recording, Edges listed, Origin origin, Options options, Context context) {
        return switch (options.recording == Recording.AUTO ? kind(recording, origin) : options.recording) {
            case SPIKES -> Excerpt.ofSpikes(recording, options.spikes, listed, context);
            case PATTERNS -> Excerpt.ofPatterns(recording, options.series, listed, context);
            default -> Excerpt.ofSeries(recording, options.series, listed, context);
        };
    }

    private static Recording kind(Table recording, Origin origin) {
        List<String> names = recording.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        if (origin == Origin.SCAN || names.containsAll(List.of("unit", "time"))) {
            return Recording.SPIKES;
        }
        boolean binary = origin != Origin.LEVELS && !names.isEmpty();
        try (Rows rows = recording.rows()) {
            for (int row = 0; binary && row < ROWS_TO_TELL && rows.next(); row++) {
                for (int column = Math.min(2, names.size() - 1); column < names.size(); column++) {
                    binary &= rows.isMissing(column) || rows.number(column) == 0 || Math.abs(rows.number(column)) == 1;
                }
            }
        }
        return binary ? Recording.PATTERNS : Recording.SERIES;
    }
}
