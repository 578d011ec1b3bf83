package org.kineticising.steps.method.scan;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.kineticising.engine.scan.Artefact;
import org.kineticising.engine.scan.Correlogram;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.scan.Effect;
import org.kineticising.engine.scan.ScanOptions;
import org.kineticising.engine.scan.ScanResult;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** What the scan found in one network. It holds no spikes, so that many recordings fit in memory. */
public record Scanned(Graph graph, List<Correlogram> correlograms) {
    private static final String SPIKES_USED = "spikes_used";
    private static final String BETWEEN_BURSTS = "between bursts";

    /** For the tables' columns. */
    public static final Scanned NOTHING =
            new Scanned(graph(ScanUnits.of(List.of(), List.of()), List.of(), List.of(), Provenance.NONE), List.of());

    /** Measures beside the test keep this many digits, which keeps a table of a million pairs quick to write. */
    private static final int DIGITS = 4;

    public static Scanned of(ScanInput input, ScanOptions options, Provenance made, Context context) {
        ScanResult result = DelayScan.scan(input.trains(), options, context.work());
        List<DelayedCoupling> pairs = result.couplings().stream()
                .sorted(Comparator.comparingDouble(DelayedCoupling::q)
                        .thenComparingDouble(DelayedCoupling::p)
                        .thenComparingDouble(pair -> -Math.abs(pair.coupling())))
                .toList();
        List<String> doubts = pairs.stream()
                .map(pair -> pair.called() ? doubt(pair, result) : "")
                .toList();
        Graph graph = graph(ScanUnits.of(input, result), pairs, doubts, made);
        new ScanWarnings(input, result, graph).warn(context);
        return new Scanned(graph, result.correlograms());
    }

    private static Graph graph(Units units, List<DelayedCoupling> pairs, List<String> doubts, Provenance made) {
        BiFunction<String, ToDoubleFunction<DelayedCoupling>, Attribute> measure =
                (name, value) -> Attribute.number(name, edge -> value.applyAsDouble(pairs.get(edge)));
        BiFunction<String, ToDoubleFunction<Effect>, Attribute> effect =
                (name, value) -> measure.apply(name, pair -> rounded(value.applyAsDouble(pair.effect())));
        Attributes columns = Attributes.of(
                measure.apply(Graph.COUPLING, DelayedCoupling::coupling),
                measure.apply(Graph.STD_ERROR, DelayedCoupling::standardError),
                measure.apply(Graph.P, DelayedCoupling::p),
                measure.apply(Graph.Q, DelayedCoupling::q),
                measure.apply(Graph.DELAY, DelayedCoupling::delay),
                measure.apply(Graph.PROBABILITY, DelayedCoupling::probability),
                effect.apply("transmission", Effect::transmission),
                effect.apply(Graph.DETECTABLE, Effect::detectable),
                effect.apply("size", Effect::size),
                effect.apply("size_error", Effect::sizeError),
                effect.apply("baseline_rate", Effect::baselineRate),
                effect.apply("chance_count", Effect::chanceCount),
                Attribute.text("artefact", edge -> word(pairs.get(edge).artefact())),
                Attribute.text(Graph.DOUBT, doubts::get),
                measure.apply("peak", DelayedCoupling::peak),
                Attribute.text(SPIKES_USED, edge -> pairs.get(edge).betweenBursts() ? BETWEEN_BURSTS : "all"),
                measure.apply(
                        Graph.SOURCE_BURSTING,
                        pair -> rounded(units.attributes().number(ScanUnits.BURSTING, pair.source()))));
        int[] positions = pairs.stream()
                .mapToInt(pair -> pair.target() * units.size() + pair.source())
                .toArray();
        return new Graph(units, positions, columns)
                .described(made, edge -> pairs.get(edge).called());
    }

    /** Whether a scan's edge rests on the spikes between the network's bursts. */
    public static boolean isBetweenBursts(Graph graph, int edge) {
        return graph.attributes().text(SPIKES_USED, edge).equals(BETWEEN_BURSTS);
    }

    private static String doubt(DelayedCoupling pair, ScanResult result) {
        return switch (pair.artefact()) {
            // The lags of an overlap are left out, but a cell that went to two units shows its rhythm beyond them.
            case COUNTED_TWICE, OVERLAP -> Doubt.CONFUSED_UNITS.label();
            case AXON -> Doubt.AXON.label();
            case SPLIT_CELL -> Doubt.SPLIT_CELL.label();
            default -> result.mayBePause(pair) ? Doubt.PAUSE.label() : "";
        };
    }

    /** An artefact's name in tables. */
    static String word(Artefact artefact) {
        return switch (artefact) {
            case NONE -> "";
            case SHADOW -> "sorting shadow";
            case OVERLAP -> "overlapping spikes";
            case COUNTED_TWICE -> "spikes counted twice";
            case SAME_CELL -> "same cell";
            case COPY -> "copy of another unit";
            case AXON -> "axon on two electrodes";
            case SPLIT_CELL -> "bursts split in two units";
        };
    }

    /** All must have the same lags. */
    public static Table table(List<String> units, List<Correlogram> all) {
        int bins = all.isEmpty() ? 1 : all.get(0).bins();
        return Attributes.of(
                        Attribute.text(
                                "source",
                                row -> units.get(all.get(row / bins).pair().source())),
                        Attribute.text(
                                "target",
                                row -> units.get(all.get(row / bins).pair().target())),
                        Attribute.number("lag", row -> all.get(row / bins).lag(row % bins)),
                        Attribute.integer("count", row -> all.get(row / bins).count(row % bins)),
                        Attribute.number("baseline", row -> all.get(row / bins).baseline(row % bins)),
                        Attribute.number("fitted", row -> all.get(row / bins).fitted(row % bins)))
                .table(Math.multiplyExact(bins, all.size()));
    }

    private static double rounded(double value) {
        double scale = 1;
        double least = Math.pow(10, DIGITS - 1);
        // Powers of ten are exact up to 1e22, and dividing by one gives the shortest decimal.
        while (Math.abs(value) * scale < least && scale < 1e20) {
            scale *= 10;
        }
        return Math.rint(value * scale) / scale + 0.0;
    }
}
