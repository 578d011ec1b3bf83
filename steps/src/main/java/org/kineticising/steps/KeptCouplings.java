package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.table.Table;

/** The matrix that {@link Threshold} writes: the kept edges, and zero for every other pair. */
final class KeptCouplings implements CouplingsTable.RowSource {
    private final Edges kept;
    private final Optional<List<Network>> given;
    /** The unit in each place of the table, and each unit's place. */
    private final int[] order;

    private final int[] places;
    private final Map<Row, List<Integer>> edgesOfRow;

    private record Row(int slice, int target) {}

    private KeptCouplings(NetworkTable network, Edges kept) {
        this.kept = kept;
        given = network.matrix().map(CouplingsTable::networks);
        int[] units = IntStream.range(0, kept.units().size()).toArray();
        // Tested edges are listed by significance, so the order in which their units turn up is chance.
        order = kept.has(Statistic.P) || kept.has(Statistic.Q)
                ? NaturalOrder.sort(units, kept.form().wells() ? kept.wells().fullNames() : kept.units())
                : units;
        places = new int[order.length];
        Arrays.stream(units).forEach(place -> places[order[place]] = place);
        edgesOfRow = Arrays.stream(kept.all())
                .boxed()
                .collect(Collectors.groupingBy(
                        edge -> new Row(kept.pair(edge).slice(), kept.pair(edge).target())));
    }

    static Table of(NetworkTable network, Edges kept) {
        KeptCouplings couplings = new KeptCouplings(network, kept);
        return CouplingsTable.table(
                Arrays.stream(couplings.order).mapToObj(kept.units()::get).toList(), kept.times(), couplings);
    }

    @Override
    public double field(int slice, int target) {
        return given.isPresent() ? given.get().get(slice).fields()[target] : Double.NaN;
    }

    @Override
    public double coupling(int slice, int target, int source) {
        return row(slice, target).applyAsDouble(source);
    }

    @Override
    public IntToDoubleFunction row(int slice, int target) {
        double[] row = new double[order.length];
        given.ifPresent(networks -> Arrays.setAll(row, source -> {
            double before = networks.get(slice).coupling(target, source);
            return source == target || Double.isNaN(before) ? before : 0;
        }));
        for (int edge : edgesOfRow.getOrDefault(new Row(slice, order[target]), List.of())) {
            row[places[kept.pair(edge).source()]] = kept.value(Statistic.COUPLING, edge);
        }
        return source -> row[source];
    }
}
