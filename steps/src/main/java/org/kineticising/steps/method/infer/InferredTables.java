package org.kineticising.steps.method.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.inference.Confound;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.network.FittedUnits;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;

/**
 * An inference's networks, one for each time, with every pair that was fitted.
 *
 * @param fields has rows only if the inference is stimulus-locked
 */
public record InferredTables(NetworkTable graphs, Table fields) {
    private static final int EDGES_PER_TASK = 4096;

    /** Without rows. */
    public static InferredTables preview(List<String> units, boolean timed) {
        // No cell is read, so there need be no network.
        Graph graph = graph(units, null, new int[0], new double[0], edge -> 0, Provenance.NONE);
        return new InferredTables(stacked(timed, List.of(graph)), Table.empty(UnitSeries.columns(units)));
    }

    /**
     * @param fieldTimes the steps of a stimulus-locked fit
     */
    public static InferredTables of(
            List<String> units,
            Times times,
            List<InferredNetwork> networks,
            Times fieldTimes,
            Provenance made,
            Work work) {
        int count = units.size();
        List<int[]> positions = networks.stream()
                .map(network -> Graph.positions(
                        count, (source, target) -> network.isFitted(source) && network.isFitted(target)))
                .toList();
        List<double[]> p = IntStream.range(0, networks.size())
                .mapToObj(slice -> pValues(
                        networks.get(slice),
                        positions.get(slice),
                        count,
                        work.part((double) slice / networks.size(), (slice + 1.0) / networks.size())))
                .toList();
        // The times are one family of tests.
        double[] q = FalseDiscovery.qValues(
                p.stream().flatMapToDouble(Arrays::stream).toArray());
        List<Graph> graphs = new ArrayList<>();
        for (int slice = 0, passed = 0; slice < networks.size(); passed += p.get(slice++).length) {
            int first = passed;
            graphs.add(
                    graph(units, networks.get(slice), positions.get(slice), p.get(slice), edge -> q[first + edge], made)
                            .in(Scope.NONE.at(times.of(slice))));
        }
        InferredNetwork network = networks.get(0);
        double[][] fields = new double[fieldTimes.count()][count];
        for (int step = 0; step < fields.length; step++) {
            for (int unit = 0; unit < count; unit++) {
                fields[step][unit] = network.isFitted(unit) ? network.field(unit, step) : Double.NaN;
            }
        }
        return new InferredTables(
                stacked(times.isTimed(), graphs), new UnitSeries(units, fieldTimes, fields).toTable());
    }

    private static NetworkTable stacked(boolean timed, List<Graph> graphs) {
        return new NetworkTable("", timed ? List.of(Scope.Key.TIME) : List.of(), graphs, false);
    }

    private static double[] pValues(InferredNetwork network, int[] positions, int units, Work work) {
        double[] p = new double[positions.length];
        work.forEach((p.length + EDGES_PER_TASK - 1) / EDGES_PER_TASK, task -> {
            for (int edge = task * EDGES_PER_TASK; edge < Math.min(p.length, (task + 1L) * EDGES_PER_TASK); edge++) {
                p[edge] = network.pValue(positions[edge] / units, positions[edge] % units);
            }
        });
        return p;
    }

    private static Graph graph(
            List<String> names,
            InferredNetwork network,
            int[] positions,
            double[] p,
            IntToDoubleFunction q,
            Provenance made) {
        IntUnaryOperator target = edge -> positions[edge] / names.size();
        IntUnaryOperator source = edge -> positions[edge] % names.size();
        Graph graph = new Graph(
                units(names, network),
                positions,
                Attributes.of(
                        Attribute.number(
                                Graph.COUPLING,
                                edge -> network.coupling(target.applyAsInt(edge), source.applyAsInt(edge))),
                        Attribute.number(
                                Graph.STD_ERROR,
                                edge -> network.standardError(target.applyAsInt(edge), source.applyAsInt(edge))),
                        Attribute.number(Graph.P, edge -> p[edge]),
                        Attribute.number(Graph.Q, q),
                        Attribute.text(
                                Graph.DOUBT,
                                edge -> label(network.doubt(target.applyAsInt(edge), source.applyAsInt(edge)))),
                        Attribute.number(
                                Graph.BASELINE,
                                edge -> network.baseline(target.applyAsInt(edge), source.applyAsInt(edge))),
                        Attribute.number(Graph.SOURCE_BURSTING, edge -> network.bursting(source.applyAsInt(edge)))));
        return graph.described(made, graph::isCalled);
    }

    /** The engine's doubts have the names of the tables'. */
    static String label(org.kineticising.engine.inference.Doubt doubt) {
        return doubt.name().equals("NONE") ? "" : Doubt.valueOf(doubt.name()).label();
    }

    private static Units units(List<String> names, InferredNetwork network) {
        BiFunction<String, IntToDoubleFunction, Attribute> fitted = (name, value) ->
                Attribute.number(name, unit -> network.isFitted(unit) ? value.applyAsDouble(unit) : Double.NaN);
        Function<Confound, Attribute> size = confound -> Attribute.number(
                confound.name().toLowerCase(Locale.ROOT),
                unit -> network.size(confound, unit).orElse(Double.NaN));
        return new Units(names)
                .with(
                        Attribute.number("m", unit -> network.mean(unit)),
                        fitted.apply(Units.FIELD, unit -> network.field(unit)),
                        fitted.apply("gain", unit -> network.gain(unit)),
                        fitted.apply("variance", unit -> network.inputVariance(unit)),
                        Attribute.text(
                                "method", unit -> network.isFitted(unit) ? Spelling.of(network.method(unit)) : ""),
                        Attribute.text(
                                "status",
                                unit -> Spelling.of(network.status(unit)).replace('-', ' ')),
                        size.apply(Confound.DRIFT),
                        size.apply(Confound.SLOW_STATE),
                        size.apply(Confound.SHARED_DRIVE),
                        Attribute.text(Graph.DOUBT, unit -> label(network.doubt(unit))),
                        fitted.apply(Units.SELF_COUPLING, unit -> network.coupling(unit, unit)),
                        fitted.apply(FittedUnits.SELF_ERROR, unit -> network.standardError(unit, unit)));
    }
}
