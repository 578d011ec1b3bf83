package org.kineticising.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.method.scan.ScanWarnings;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;
import org.kineticising.steps.view.Choice;
import org.kineticising.steps.view.report.Contents;
import org.kineticising.steps.view.report.Excerpts;
import org.kineticising.steps.view.report.Page;
import org.kineticising.steps.view.report.Shortlist;
import org.kineticising.steps.view.report.Side;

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
    public static final Key SPIKES_B = OPTIONS.input(
            "spikes-b", "For differences, the spikes of the second condition, if they are in a file of their own.");
    public static final Key SERIES = OPTIONS.input("series", "The levels that the edges came from.");
    public static final Key SERIES_B =
            OPTIONS.input("series-b", "For differences, the second condition's levels or traces.");
    public static final Key PATTERNS = OPTIONS.input("patterns", "The patterns that the edges came from.");
    public static final Key PATTERNS_B =
            OPTIONS.input("patterns-b", "For differences, the second condition's patterns.");
    public static final Key CORRELOGRAMS = OPTIONS.input(
            "correlograms",
            "The scan's correlograms.csv. It spares fitting them again, which takes most of a scan's time.");
    public static final Key POSITIONS = OPTIONS.input(UnitTable.POSITIONS);
    public static final Key UNITS = OPTIONS.input(
            "units",
            "What is known of each unit, such as its area or type: a table with the column unit. The matrix can be"
                    + " ordered by its columns.");

    private static final String DIFFERENCE = "difference";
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

    /**
     * The tables that go with the edges.
     *
     * @param second for differences, the recording of the second condition
     * @param positions must have x and y
     * @param units any columns for the units, of which x and y place them
     * @param correlograms the scan's own, which are then not fitted again
     */
    public record Inputs(
            Optional<Table> recording,
            Optional<Table> second,
            Optional<Table> positions,
            Optional<Table> units,
            Optional<Table> correlograms) {}

    /** Checks the columns. */
    public static void check(Table edges, Options options) {
        NetworkTable.shape(edges, columns(edges, options.network));
    }

    /** Returns the page's HTML. Every warning is on the page too. */
    public static String run(
            Table input, Optional<Table> recording, Optional<Table> positions, Options options, Context host) {
        return run(
                input,
                new Inputs(recording, Optional.empty(), positions, Optional.empty(), Optional.empty()),
                options,
                host);
    }

    /** As the other, with all that may go with the edges. */
    public static String run(Table input, Inputs inputs, Options options, Context host) {
        check(input, options);
        List<String> warnings = new ArrayList<>();
        Context context = host.heardBy(host.warnings().andThen(warnings::add));
        NetworkTable table =
                NetworkTable.read(input, columns(input, options.network), context.part(0, 0.2, "Reading the network"));
        NetworkTable now = Choice.named(table, options.time, options.only, context);
        List<Graph> called = now.map(graph -> graph.called(false)).graphs();
        // The page explains each doubt by itself.
        Graph.doubts(called).ifPresent(doubt -> host.warn("%s", doubt));
        Set<Scope> tooShort = new HashSet<>();
        now.run(context.part(0.2, 0.2), (graph, own) -> {
            ScanWarnings.shortfall(graph).ifPresent(shortfall -> {
                own.warn("The recording is too short for its firing rates: %s", shortfall);
                tooShort.add(graph.scope());
            });
            return graph;
        });
        Context quick = context.part(0.2, 0.2, "Reading the units");
        Shortlist shortlist = new Shortlist(now, context, listed -> described(listed, inputs, quick));
        Excerpts excerpts =
                excerpts(shortlist.listed(), inputs, options, context.part(0.2, 0.8, "Reading the recording"));
        return Page.of(
                new Contents(options.title, warnings, called, tooShort, shortlist, excerpts),
                context.part(0.8, 1, "Drawing"));
    }

    /** The edges of Contrast Conditions are its differences. */
    private static NetworkOptions columns(Table edges, NetworkOptions given) {
        Header header = new Header(edges);
        if (!given.couplingColumn.isBlank()
                || header.has(Graph.COUPLING)
                || !Stream.of(DIFFERENCE, "coupling_a", "coupling_b").allMatch(header::has)) {
            return given;
        }
        NetworkOptions own = new NetworkOptions();
        NetworkOptions.OPTIONS.options().stream()
                .filter(option -> !option.text(given).equals(option.text(own)))
                .forEach(option -> option.set(own, option.text(given)));
        own.couplingColumn = DIFFERENCE;
        return own;
    }

    private static NetworkTable described(NetworkTable networks, Inputs inputs, Context context) {
        NetworkTable known = inputs.units
                .map(units -> UnitTable.addAll(units, networks, context))
                .orElse(networks);
        inputs.positions.ifPresent(UnitTable::checkPositions);
        return inputs.positions
                .map(positions -> UnitTable.addAll(positions, known, context))
                .orElse(known);
    }

    private static Excerpts excerpts(NetworkTable listed, Inputs inputs, Options options, Context context) {
        boolean differences = Side.areTwo(listed.graphs().get(0));
        if (inputs.second.isPresent() && !differences && listed.graphs().get(0).count() > 0) {
            throw new BadInputException(
                    "A second recording goes with the differences of Contrast Conditions, and %s"
                            + " holds none. Leave it out.",
                    listed.name());
        }
        if (inputs.correlograms.isPresent() && differences) {
            throw new BadInputException(
                    "A scan's correlograms lack the connections that came or went. For differences, leave them out"
                            + " and give the spikes of both conditions.");
        }
        Excerpts excerpts = new Excerpts(listed, options.only.isEmpty());
        List<Optional<Table>> tables = List.of(inputs.recording, inputs.second);
        double share = inputs.second.isPresent() ? 0.5 : 1;
        for (int place = 0; place < tables.size(); place++) {
            if (tables.get(place).isPresent()) {
                Table table = tables.get(place).orElseThrow();
                Recording kind = options.recording == Recording.AUTO
                        ? kind(table, listed.graphs().get(0))
                        : options.recording;
                excerpts.add(
                        kind == Recording.SPIKES
                                ? SpikesTable.split(table, options.spikes)
                                : PatternsTable.split(table, options.series),
                        place,
                        context.part(place * share, (place + 1) * share),
                        request -> switch (kind) {
                            case SPIKES ->
                                request.spikes(
                                        options.spikes,
                                        inputs.correlograms.isEmpty(),
                                        new Activity.Options().minRate / 60);
                            case PATTERNS -> request.patterns(options.series);
                            default -> request.series(options.series);
                        });
            }
        }
        if (excerpts.lacksACondition()) {
            context.warn(
                    "Only one condition's recording was given, so a difference shows half of its evidence. Give the"
                            + " other as the second recording.");
        }
        inputs.correlograms.ifPresent(given -> excerpts.addScanned(given, context.part(1, 1)));
        return excerpts;
    }

    private static Recording kind(Table recording, Graph graph) {
        List<String> names = recording.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        if (graph.has(Graph.DELAY) && graph.has(Graph.Q)
                || graph.provenance().method().equals("scan")
                || names.containsAll(List.of("unit", "time"))) {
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
