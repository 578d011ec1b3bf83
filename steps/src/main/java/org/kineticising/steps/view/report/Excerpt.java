package org.kineticising.steps.view.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.steps.Scan;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** What a report takes from a recording: a view of the whole, and the evidence for some pairs. */
public record Excerpt(Overview overview, Map<Scan.Pair, LagCounts> evidence) {
    public static Excerpt ofSpikes(Table input, SpikeOptions layout, Edges listed, Context context) {
        Overview overview = Overview.of(new SpikesTable(input, layout, context.part(0, 0.2, "Reading spikes")));
        Scan.Options options = new Scan.Options();
        options.spikes = layout;
        if (listed.has(Edges.Statistic.DELAY)) {
            double longest = Arrays.stream(listed.all())
                    .mapToDouble(edge -> listed.value(Edges.Statistic.DELAY, edge))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            options.maxDelay = Math.min(DelayScan.LONGEST_MAX_DELAY, Math.max(options.maxDelay, longest));
        }
        List<Scan.Pair> pairs = known(listed, overview, input, context);
        // The first reading has given the warnings.
        Context counting = new Context(context.work().part(0.2, 1, "Counting coincidences"), warning -> {});
        return new Excerpt(
                overview,
                pairs.isEmpty() ? Map.of() : LagCounts.of(Scan.correlograms(input, pairs, options, counting)));
    }

    public static Excerpt ofSeries(Table input, PatternOptions layout, Edges listed, Context context) {
        Overview overview = Overview.of(SeriesTable.read(input, layout, context));
        known(listed, overview, input, context);
        return new Excerpt(overview, Map.of());
    }

    public static Excerpt ofPatterns(Table input, PatternOptions layout, Edges listed, Context context) {
        PatternsTable patterns = PatternsTable.read(input, layout, 0, context.part(0, 0.5, "Reading patterns"));
        Overview overview = Overview.of(patterns, context.work().part(0.5, 0.6));
        return new Excerpt(
                overview,
                LagCounts.of(
                        patterns,
                        known(listed, overview, input, context),
                        context.work().part(0.6, 1, "Counting coincidences")));
    }

    /** The pairs whose units were recorded. */
    private static List<Scan.Pair> known(Edges listed, Overview overview, Table input, Context context) {
        Predicate<Overview.Name> recorded = overview.courses()::containsKey;
        List<String> absent = IntStream.range(0, listed.units().size())
                .filter(unit -> !recorded.test(new Overview.Name(listed.wells().of(unit), listed.label(unit))))
                .mapToObj(listed.units()::get)
                .toList();
        if (!absent.isEmpty() && absent.size() == listed.units().size()) {
            throw new BadInputException(
                    "%s has none of the network's units, such as %s. Give the recording that the edges came from, with"
                            + " the same wells and names.",
                    input.name(), Words.list(absent));
        }
        if (!absent.isEmpty()) {
            context.warn(
                    "%s lacks %s of the network, whose edges have no evidence here: %s.",
                    input.name(), Words.count(absent.size(), "unit"), Words.list(absent));
        }
        return Arrays.stream(listed.all())
                .mapToObj(edge -> Contents.pair(listed, edge))
                .filter(pair -> recorded.test(new Overview.Name(pair.well(), pair.source()))
                        && recorded.test(new Overview.Name(pair.well(), pair.target())))
                .toList();
    }
}
