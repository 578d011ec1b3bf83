package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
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
public final class Pairing {
    private final Side inferred;
    private final Side truth;
    private final List<String> units;
    private final Times times;

    /**
     * @param called the inferred couplings, with zero for those that their table does not call
     */
    public record Pairs(double[] inferred, double[] called, double[] truth, double[] evidence) {
        public static Pairs joined(List<Pairs> parts) {
            Function<Function<Pairs, double[]>, double[]> join = field ->
                    parts.stream().map(field).flatMapToDouble(Arrays::stream).toArray();
            return new Pairs(
                    join.apply(Pairs::inferred),
                    join.apply(Pairs::called),
                    join.apply(Pairs::truth),
                    join.apply(Pairs::evidence));
        }
    }

    /** A unit in the graph of its well. */
    private record Unit(Graph graph, int number) {
        /** The edge from this unit to another, or a negative number. */
        int edgeTo(Unit target) {
            return number < 0 || target.number < 0 ? -1 : graph.find(number, target.number);
        }

        boolean isApart(Unit other) {
            return number >= 0 && other.number >= 0 && graph != other.graph;
        }
    }

    /** One plate's networks, with each time's units by name. */
    private record Side(List<Map<String, Unit>> slices, Set<String> names, Times times, boolean complete, Unit absent) {
        static Side of(NetworkTable table, boolean byWell) {
            Times times = table.times();
            List<Map<String, Unit>> slices = Stream.<Map<String, Unit>>generate(HashMap::new)
                    .limit(times.count())
                    .toList();
            Set<String> names = new LinkedHashSet<>();
            BiFunction<Graph, Integer, String> distinct = table.distinctNames();
            for (Graph graph : table.map(Graph::byPosition).graphs()) {
                for (int unit = 0; unit < graph.units().size(); unit++) {
                    String name = byWell
                            ? graph.scope().well() + " " + graph.units().name(unit)
                            : distinct.apply(graph, unit);
                    names.add(name);
                    slices.get(times.sliceAt(graph.scope().time().orElse(0))).put(name, new Unit(graph, unit));
                }
            }
            return new Side(
                    slices,
                    names,
                    times,
                    table.isComplete(),
                    new Unit(table.graphs().get(0), -1));
        }

        boolean covers(String unit) {
            return !complete || names.contains(unit);
        }

        boolean covers(double time) {
            return !complete || times.sliceAt(time) >= 0;
        }

        Unit at(double time, String name) {
            return times.sliceAt(time) < 0
                    ? absent
                    : slices.get(times.sliceAt(time)).getOrDefault(name, absent);
        }
    }

    public Pairing(NetworkTable inferredTable, NetworkTable truthTable, Context context) {
        boolean byWell = inferredTable.keys().contains(Scope.Key.WELL)
                && truthTable.keys().contains(Scope.Key.WELL);
        inferred = Side.of(inferredTable, byWell);
        truth = Side.of(truthTable, byWell);
        Map<Boolean, List<String>> covered = Stream.concat(inferred.names.stream(), truth.names.stream())
                .distinct()
                .collect(Collectors.partitioningBy(unit -> inferred.covers(unit) && truth.covers(unit)));
        units = covered.get(true);
        if (units.size() < 2
                || Collections.disjoint(inferred.names, truth.names)
                        && !inferred.names.isEmpty()
                        && !truth.names.isEmpty()) {
            throw new BadInputException(
                    "The two networks have no pair of units in common. Units are matched by name: the inferred ones are"
                            + " [%s] and the true ones [%s].",
                    Words.list(inferred.names), Words.list(truth.names));
        }
        if (!covered.get(false).isEmpty()) {
            context.warn(
                    "Left out %s that only one of the networks has: %s.",
                    Words.count(covered.get(false).size(), "unit"), Words.list(covered.get(false)));
        }
        times = commonTimes(context);
        Limits.matrices(units.size(), times.count(), 120);
    }

    private Times commonTimes(Context context) {
        Times first = inferred.times;
        List<Double> all = new ArrayList<>(first.list());
        truth.times.list().stream()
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

    public Times times() {
        return times;
    }

    /**
     * Links without a direction are held against the true edge of either direction, once for each pair.
     *
     * @param evidence how sure an inferred edge is, where a negative number stands for one that is not listed
     */
    public Pairs at(int slice, ToDoubleBiFunction<Graph, Integer> evidence) {
        double time = times.at(slice);
        List<String> present = units.stream()
                .filter(name -> Stream.of(inferred.at(time, name), truth.at(time, name))
                        .noneMatch(
                                unit -> unit.number >= 0 && unit.graph.units().isLeftOut(unit.number)))
                .toList();
        List<Unit> found = present.stream().map(name -> inferred.at(time, name)).toList();
        List<Unit> real = present.stream().map(name -> truth.at(time, name)).toList();
        Graph first = inferred.absent.graph;
        boolean directed = first.count() == 0 || first.edges().anyMatch(first::isDirected);
        int[] places = Graph.positions(
                present.size(),
                (source, target) -> (directed || source < target)
                        && !found.get(source).isApart(found.get(target))
                        && !real.get(source).isApart(real.get(target)));
        Pairs pairs = new Pairs(
                new double[places.length],
                new double[places.length],
                new double[places.length],
                new double[places.length]);
        for (int index = 0; index < places.length; index++) {
            int source = places[index] % present.size();
            int target = places[index] / present.size();
            Graph graph = found.get(source).graph;
            int edge = found.get(source).edgeTo(found.get(target));
            pairs.inferred[index] = edge < 0 ? 0 : graph.coupling(edge);
            pairs.called[index] = called(found.get(source), found.get(target));
            double forward = called(real.get(source), real.get(target));
            pairs.truth[index] = directed || forward != 0 ? forward : called(real.get(target), real.get(source));
            pairs.evidence[index] = evidence.applyAsDouble(graph, edge);
        }
        return pairs;
    }

    /** A table that does not say what it calls counts every coupling that it lists. */
    private static double called(Unit source, Unit target) {
        int edge = source.edgeTo(target);
        return edge < 0 || source.graph.has(Graph.CALLED) && !source.graph.isCalled(edge)
                ? 0
                : source.graph.coupling(edge);
    }
}
