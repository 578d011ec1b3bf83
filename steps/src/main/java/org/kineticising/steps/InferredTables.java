package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.inference.Confound;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Pair;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** The outputs of {@link Infer}, for one network at each of the times. */
record InferredTables(List<String> units, Times times, List<InferredNetwork> networks)
        implements CouplingsTable.RowSource {
    private static final List<Statistic> STATISTICS =
            List.of(Statistic.COUPLING, Statistic.STD_ERROR, Statistic.P, Statistic.Q);
    private static final int EDGES_PER_TASK = 4096;

    private static Edges.Form form(boolean timed) {
        return new Edges.Form(false, timed, STATISTICS, true);
    }

    static Infer.Result preview(List<String> units, boolean timed) {
        return new Infer.Result(
                Table.empty(CouplingsTable.columns(units, timed)),
                Table.empty(EdgesTable.columns(form(timed))),
                Table.empty(unitColumns(timed)),
                Table.empty(UnitSeries.columns(units)));
    }

    /**
     * @param fieldTimes the steps of a stimulus-locked fit
     */
    Infer.Result result(Times fieldTimes, double maxQ, Work work) {
        InferredNetwork first = networks.get(0);
        double[][] fields = new double[fieldTimes.count()][units.size()];
        for (int step = 0; step < fields.length; step++) {
            for (int unit = 0; unit < units.size(); unit++) {
                fields[step][unit] = first.isFitted(unit) ? first.field(unit, step) : Double.NaN;
            }
        }
        return new Infer.Result(
                CouplingsTable.table(units, times, this),
                EdgesTable.of(edges(maxQ, work)),
                unitTable(),
                new UnitSeries(units, fieldTimes, fields).toTable());
    }

    @Override
    public double field(int slice, int target) {
        return networks.get(slice).isFitted(target) ? networks.get(slice).field(target) : Double.NaN;
    }

    @Override
    public double coupling(int slice, int target, int source) {
        return isFitted(new Pair(slice, source, target)) ? networks.get(slice).coupling(target, source) : Double.NaN;
    }

    private boolean isFitted(Pair pair) {
        InferredNetwork network = networks.get(pair.slice());
        return network.isFitted(pair.source()) && network.isFitted(pair.target());
    }

    private Edges edges(double maxQ, Work work) {
        int[] positions = Edges.positionsOf(units.size(), times, this::isFitted);
        double[] p = new double[positions.length];
        work.forEach((p.length + EDGES_PER_TASK - 1) / EDGES_PER_TASK, task -> {
            for (int edge = task * EDGES_PER_TASK; edge < Math.min(p.length, (task + 1L) * EDGES_PER_TASK); edge++) {
                Pair pair = Pair.at(positions[edge], units.size());
                p[edge] = networks.get(pair.slice()).pValue(pair.target(), pair.source());
            }
        });
        double[] q = FalseDiscovery.qValues(p);
        Edges.Values values = new Edges.Values() {
            @Override
            public double of(Statistic statistic, int edge) {
                Pair pair = Pair.at(positions[edge], units.size());
                return switch (statistic) {
                    case P -> p[edge];
                    case Q -> q[edge];
                    case STD_ERROR -> networks.get(pair.slice()).standardError(pair.target(), pair.source());
                    default -> networks.get(pair.slice()).coupling(pair.target(), pair.source());
                };
            }

            @Override
            public String doubt(int edge) {
                Pair pair = Pair.at(positions[edge], units.size());
                return ConfoundWarnings.reason(networks.get(pair.slice()).doubt(pair.target()));
            }
        };
        Edges all = new Edges(units, Wells.NONE, times, form(times.isTimed()), positions, values);
        return (maxQ < 1 ? all.filter(edge -> q[edge] <= maxQ) : all).bySignificance();
    }

    private static List<Column> unitColumns(boolean timed) {
        return Times.columns(
                timed,
                Column.text("unit"),
                Column.number("m"),
                Column.number("field"),
                Column.number("gain"),
                Column.number("variance"),
                Column.text("method"),
                Column.text("status"),
                Column.number("drift"),
                Column.number("slow_state"),
                Column.number("shared_drive"),
                Column.text(EdgesTable.DOUBT));
    }

    private Table unitTable() {
        return new ComputedTable(unitColumns(times.isTimed()), units.size() * times.count(), (row, cells) -> {
            InferredNetwork network = networks.get(row / units.size());
            int unit = row % units.size();
            times.write(row / units.size(), cells).text(units.get(unit)).number(network.mean(unit));
            if (network.isFitted(unit)) {
                cells.number(network.field(unit)).number(network.gain(unit)).number(network.inputVariance(unit));
                cells.text(Spelling.of(network.method(unit)));
            } else {
                cells.numbers(3, column -> Double.NaN).text("");
            }
            cells.text(Spelling.of(network.status(unit)).replace('-', ' '));
            Arrays.stream(Confound.values()).forEach(confound -> cells.number(network.size(confound, unit)));
            cells.text(ConfoundWarnings.reason(network.doubt(unit)));
        });
    }
}
