package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.run.BadInputException;

/**
 * Directed pairs of units with their statistics. NaN stands for a missing cell.
 *
 * @param positions each edge's place in a stack of matrices, one for each time, whose rows are the targets
 */
public record Edges(List<String> units, Wells wells, Times times, Form form, int[] positions, Values values) {
    /** The columns that a table of edges has beside source and target. */
    public record Form(boolean wells, boolean timed, List<Statistic> statistics, boolean doubts) {}

    /** Edges without wells or doubts. */
    public Edges(List<String> units, Times times, List<Statistic> statistics, int[] positions, Values values) {
        this(units, Wells.NONE, times, new Form(false, times.isTimed(), statistics, false), positions, values);
    }

    /** The columns that an edge may have, in their order. */
    public enum Statistic {
        COUPLING,
        STD_ERROR,
        P,
        Q,
        DELAY,
        PROBABILITY,
        TRANSMISSION,
        DETECTABLE;

        public String column() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Looks up a statistic of the edge with a given number. */
    public interface Values {
        double of(Statistic statistic, int edge);

        /** Why the edge's q cannot be trusted, or empty text. */
        default String doubt(int edge) {
            return "";
        }
    }

    /** A position taken apart. */
    public record Pair(int slice, int source, int target) {
        public static Pair at(int position, int units) {
            return new Pair(position / units / units, position % units, position / units % units);
        }

        public int position(int units) {
            return (slice * units + target) * units + source;
        }
    }

    /** The positions of all pairs of two different units that pass a test. */
    public static int[] positionsOf(int units, Times times, Predicate<Pair> test) {
        return IntStream.range(0, positionCount(units, times))
                .filter(position -> {
                    Pair pair = Pair.at(position, units);
                    return pair.source != pair.target && test.test(pair);
                })
                .toArray();
    }

    public static int positionCount(int units, Times times) {
        double count = (double) units * units * times.count();
        if (count >= Integer.MAX_VALUE) {
            throw new BadInputException(
                    "That makes %,.0f pairs of units and times, and the limit is 2 billion. Use fewer of either.",
                    count);
        }
        return (int) count;
    }

    /** The off-diagonal cells that are not missing, zeros included. */
    public static Edges of(CouplingsTable couplings) {
        int units = couplings.units().size();
        ToDoubleFunction<Pair> cell =
                pair -> couplings.networks().get(pair.slice).coupling(pair.target, pair.source);
        int[] positions = positionsOf(units, couplings.times(), pair -> !Double.isNaN(cell.applyAsDouble(pair)));
        return new Edges(
                couplings.units(),
                couplings.times(),
                List.of(Statistic.COUPLING),
                positions,
                (statistic, edge) -> cell.applyAsDouble(Pair.at(positions[edge], units)));
    }

    public int count() {
        return positions.length;
    }

    public int[] all() {
        return IntStream.range(0, count()).toArray();
    }

    public Pair pair(int edge) {
        return Pair.at(positions[edge], units.size());
    }

    public List<Statistic> statistics() {
        return form.statistics();
    }

    /** A unit's name within its well. */
    public String label(int unit) {
        return form.wells() ? wells.labels().get(unit) : units.get(unit);
    }

    public String well(int edge) {
        return wells.of(pair(edge).source());
    }

    public String doubt(int edge) {
        return values.doubt(edge);
    }

    public boolean has(Statistic statistic) {
        return statistics().contains(statistic);
    }

    public double value(Statistic statistic, int edge) {
        return values.of(statistic, edge);
    }

    public double strength(int edge) {
        return Math.abs(value(Statistic.COUPLING, edge));
    }

    /** The edges with these numbers, in this order. */
    public Edges select(int[] edges) {
        int[] selected = Arrays.stream(edges).map(edge -> positions[edge]).toArray();
        return new Edges(units, wells, times, form, selected, new Values() {
            @Override
            public double of(Statistic statistic, int edge) {
                return values.of(statistic, edges[edge]);
            }

            @Override
            public String doubt(int edge) {
                return values.doubt(edges[edge]);
            }
        });
    }

    public Edges filter(IntPredicate test) {
        return select(IntStream.range(0, count()).filter(test).toArray());
    }

    /** Whether only the significant ones are {@link #called}. */
    public boolean areTested(boolean all) {
        return has(Statistic.Q) && !all;
    }

    /**
     * The edges that make up the network: those that are not zero and, where there is a q, significant.
     *
     * @param all true ignores q
     */
    public Edges called(boolean all) {
        boolean tested = areTested(all);
        return filter(edge -> strength(edge) > 0 && (!tested || value(Statistic.Q, edge) <= FalseDiscovery.LEVEL));
    }

    /** Well by well and time by time, the strongest first. */
    public Edges byStrength() {
        return select(byTime(Ranking.sorted(all(), edge -> -strength(edge))));
    }

    /** Time by time, the surest first, and the strongest among equally sure ones. */
    public Edges bySignificance() {
        int[] strongest = Ranking.sorted(all(), edge -> -strength(edge));
        return select(byTime(Ranking.sorted(strongest, edge -> value(Statistic.P, edge))));
    }

    /** In the order that {@link #find} needs. */
    public Edges byPosition() {
        return select(Ranking.sorted(all(), edge -> positions[edge]));
    }

    /** The number of a pair's edge among edges sorted {@link #byPosition}, or a negative one. */
    public int find(Pair pair) {
        return Arrays.binarySearch(positions, pair.position(units.size()));
    }

    private int[] byTime(int[] edges) {
        int[] timed = times.count() > 1 ? Ranking.sorted(edges, edge -> pair(edge).slice) : edges;
        Map<String, Integer> order = Names.index(wells.names());
        return form.wells() ? Ranking.sorted(timed, edge -> order.get(well(edge))) : timed;
    }
}
