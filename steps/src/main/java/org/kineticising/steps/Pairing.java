package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Pair;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/**
 * Lines two networks up by unit name and time. A list of some edges takes any pair that it does not name for absent,
 * while a matrix or a list of all pairs says nothing about units and times that it lacks.
 */
final class Pairing {
    private final Side inferred;
    private final Side truth;
    private final List<String> units;
    private final Times times;
    private final Compare.RankBy rankBy;

    record Pairs(double[] inferred, double[] truth, double[] evidence) {
        static Pairs joined(List<Pairs> parts) {
            Function<Function<Pairs, double[]>, double[]> join = field ->
                    parts.stream().map(field).flatMapToDouble(Arrays::stream).toArray();
            return new Pairs(join.apply(Pairs::inferred), join.apply(Pairs::truth), join.apply(Pairs::evidence));
        }
    }

    /** One network, with its edges sorted for looking up. */
    private record Side(
            NetworkTable table, Edges edges, List<String> names, Map<String, Integer> index, boolean complete) {
        static Side of(NetworkTable table, boolean byWell) {
            Edges edges = table.edges();
            List<String> names = byWell ? edges.wells().fullNames() : edges.units();
            return new Side(table, edges.byPosition(), names, Names.index(names), table.isComplete());
        }

        boolean parts(int source, int target) {
            return source >= 0
                    && target >= 0
                    && !edges.wells().of(source).equals(edges.wells().of(target));
        }

        boolean covers(String unit) {
            return !complete || index.containsKey(unit);
        }

        boolean covers(double time) {
            return !complete || edges.times().sliceAt(time) >= 0;
        }

        boolean isLeftOut(int slice, String unit) {
            return table.matrix().isPresent() && table.isLeftOut(slice, index.get(unit));
        }

        int[] locate(List<String> units) {
            return units.stream().mapToInt(unit -> index.getOrDefault(unit, -1)).toArray();
        }

        int edge(int slice, int source, int target) {
            return slice < 0 || source < 0 || target < 0 ? -1 : edges.find(new Pair(slice, source, target));
        }

        double value(Statistic statistic, int edge, double absent) {
            return edge < 0 || Double.isNaN(edges.value(statistic, edge)) ? absent : edges.value(statistic, edge);
        }
    }

    Pairing(NetworkTable inferredTable, NetworkTable truthTable, Compare.RankBy rankBy, Context context) {
        boolean byWell = inferredTable.edges().form().wells()
                && truthTable.edges().form().wells();
        inferred = Side.of(inferredTable, byWell);
        truth = Side.of(truthTable, byWell);
        this.rankBy = rankBy;
        List<String> named = Stream.concat(inferred.names.stream(), truth.names.stream())
                .distinct()
                .toList();
        Map<Boolean, List<String>> covered =
                named.stream().collect(Collectors.partitioningBy(unit -> inferred.covers(unit) && truth.covers(unit)));
        units = covered.get(true);
        boolean disjoint = Collections.disjoint(inferred.index.keySet(), truth.index.keySet());
        if (units.size() < 2 || disjoint && !inferred.index.isEmpty() && !truth.index.isEmpty()) {
            throw new BadInputException(
                    "The two networks have no pair of units in common. Units are matched by name: the inferred ones are"
                            + " [%s] and the true ones [%s].",
                    Words.list(inferred.edges.units()), Words.list(truth.edges.units()));
        }
        if (!covered.get(false).isEmpty()) {
            context.warn(
                    "Left out %s that only one of the networks has: %s.",
                    Words.count(covered.get(false).size(), "unit"), Words.list(covered.get(false)));
        }
        times = commonTimes(context);
        Limits.matrices(units.size(), times.count(), 100);
    }

    private Times commonTimes(Context context) {
        Times first = inferred.edges.times();
        List<Double> all = new ArrayList<>(first.list());
        truth.edges.times().list().stream()
                .filter(time -> !first.isTimed() || first.sliceAt(time) < 0)
                .forEach(all::add);
        if (all.isEmpty()) {
            return Times.NONE;
        }
        List<Double> common = all.stream()
                .filter(time -> inferred.covers(time) && truth.covers(time))
                .toList();
        if (common.isEmpty()) {
            throw new BadInputException("The two networks have no time in common. Give both the same times.");
        }
        if (common.size() < all.size()) {
            context.warn(
                    "Left out %s that only one of the networks has.", Words.count(all.size() - common.size(), "time"));
        }
        return Times.of(common);
    }

    Times times() {
        return times;
    }

    Pairs at(int slice) {
        int inferredSlice = inferred.edges.times().sliceAt(times.at(slice));
        int trueSlice = truth.edges.times().sliceAt(times.at(slice));
        List<String> present = units.stream()
                .filter(unit -> !inferred.isLeftOut(inferredSlice, unit) && !truth.isLeftOut(trueSlice, unit))
                .toList();
        int[] inferredUnits = inferred.locate(present);
        int[] trueUnits = truth.locate(present);
        int[] positions = Edges.positionsOf(
                present.size(),
                Times.NONE,
                pair -> !inferred.parts(inferredUnits[pair.source()], inferredUnits[pair.target()])
                        && !truth.parts(trueUnits[pair.source()], trueUnits[pair.target()]));
        Pairs pairs =
                new Pairs(new double[positions.length], new double[positions.length], new double[positions.length]);
        for (int index = 0; index < positions.length; index++) {
            Pair pair = Pair.at(positions[index], present.size());
            int found = inferred.edge(inferredSlice, inferredUnits[pair.source()], inferredUnits[pair.target()]);
            int real = truth.edge(trueSlice, trueUnits[pair.source()], trueUnits[pair.target()]);
            pairs.inferred[index] = inferred.value(Statistic.COUPLING, found, 0);
            pairs.truth[index] = truth.value(Statistic.COUPLING, real, 0);
            pairs.evidence[index] = switch (rankBy) {
                case COUPLING -> Math.abs(pairs.inferred[index]);
                case P -> -inferred.value(Statistic.P, found, 2);
                case PROBABILITY -> inferred.value(Statistic.PROBABILITY, found, -1);
            };
        }
        return pairs;
    }
}
