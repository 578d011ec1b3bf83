package org.kineticising.steps.method.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.levels.Courses;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Pair;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** A network from levels, as tables. */
public record LevelTables(Selection selection, LevelNetwork network) {
    public static final Edges.Form EDGES = new Edges.Form(
            false, false, List.of(Statistic.COUPLING, Statistic.STD_ERROR, Statistic.Q, Statistic.PROBABILITY), true);
    public static final List<Column> UNITS = List.of(
            Column.text("unit"), Column.number("time_constant"), Column.number("explained"), Column.text("status"));
    public static final List<Column> CHECKS = List.of(Column.text("metric"), Column.number("value"));

    /** Every pair that was searched, the most probable first. */
    public Table edges(String doubt) {
        int units = selection.fitted.length;
        int[] searched = IntStream.range(0, units)
                .flatMap(target -> Arrays.stream(selection.sources())
                        .filter(source -> source != target)
                        .map(source -> new Pair(0, source, target).position(units)))
                .toArray();
        IntToDoubleFunction probability = position -> network.probability(position / units, position % units);
        int[] positions = Ranking.sorted(searched, position -> -probability.applyAsDouble(position));
        double[] probabilities =
                Arrays.stream(positions).mapToDouble(probability).toArray();
        double[] q = FalseDiscovery.qValuesOfProbabilities(probabilities);
        return EdgesTable.of(new Edges(fittedNames(), Wells.NONE, Times.NONE, EDGES, positions, new Edges.Values() {
            @Override
            public double of(Statistic statistic, int edge) {
                Pair pair = Pair.at(positions[edge], units);
                return switch (statistic) {
                    case COUPLING -> network.coupling(pair.target(), pair.source());
                    case STD_ERROR -> network.standardError(pair.target(), pair.source());
                    case Q -> q[edge];
                    default -> probabilities[edge];
                };
            }

            @Override
            public String doubt(int edge) {
                boolean still =
                        network.liesStill(Pair.at(positions[edge], units).target());
                return doubt.isEmpty() && still ? "the target lies still for most of the series" : doubt;
            }
        }));
    }

    public List<String> stillUnits() {
        List<String> names = fittedNames();
        return IntStream.range(0, names.size())
                .filter(network::liesStill)
                .mapToObj(names::get)
                .toList();
    }

    private List<String> fittedNames() {
        return Arrays.stream(selection.fitted).mapToObj(selection.names::get).toList();
    }

    /** Units that cannot be fitted have missing cells. The fields are missing too, since this is no model of spins. */
    public Table couplings() {
        int[] shown = IntStream.range(0, selection.statuses.length)
                .filter(unit -> selection.statuses[unit] != Selection.Status.LESS_VARIABLE)
                .toArray();
        int[] places = Arrays.stream(shown).map(this::place).toArray();
        List<String> names = Arrays.stream(shown).mapToObj(selection.names::get).toList();
        return CouplingsTable.table(names, Times.NONE, new CouplingsTable.RowSource() {
            @Override
            public double field(int slice, int target) {
                return Double.NaN;
            }

            @Override
            public double coupling(int slice, int target, int source) {
                return places[target] < 0 || places[source] < 0
                        ? Double.NaN
                        : network.coupling(places[target], places[source]);
            }
        });
    }

    public Table units() {
        return new ComputedTable(UNITS, selection.statuses.length, (unit, cells) -> {
            int place = place(unit);
            cells.text(selection.names.get(unit))
                    .number(place < 0 ? Double.NaN : network.timeConstant(place))
                    .number(place < 0 ? Double.NaN : network.explained(place))
                    .text(Spelling.of(selection.statuses[unit]).replace('-', ' '));
        });
    }

    public Table checks(Courses courses) {
        LevelNetwork.Checks checks = network.checks();
        List<Map.Entry<String, Number>> rows = List.of(
                Map.entry("steps", courses.steps()),
                Map.entry("sure_edges", checks.surePairs()),
                Map.entry("sure_surrogate_edges", checks.sureSurrogates()),
                Map.entry("edges_disputed_by_chains", checks.disputed()),
                Map.entry("shared_courses_removed", checks.sharedDrives()),
                Map.entry("shared_noise", checks.sharedNoise()));
        return new ComputedTable(
                CHECKS,
                rows.size(),
                (row, cells) -> cells.text(rows.get(row).getKey())
                        .number(rows.get(row).getValue().doubleValue()));
    }

    private int place(int unit) {
        return Arrays.binarySearch(selection.fitted, unit);
    }
}
