package org.kineticising.steps.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.meanfield.Interventions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.network.FittedUnits;
import org.kineticising.steps.table.Table;

/**
 * What follows in one network from holding some of its units, one at a time.
 *
 * @param held the most influential first
 */
public record HeldUnits(Units units, List<Held> held) {
    /**
     * @param doubts of the effect on each unit
     */
    public record Held(int unit, Interventions.Effects effects, String[] doubts) {
        public String doubt() {
            return Arrays.stream(doubts)
                    .filter(doubt -> !doubt.isEmpty())
                    .findFirst()
                    .orElse("");
        }
    }

    /**
     * @param graph whose units are those of {@link FittedUnits}
     */
    public static HeldUnits of(Graph graph, int[] chosen, boolean on, Work work) {
        Attributes ofUnits = graph.units().attributes();
        int count = graph.units().size();
        double[] means = new double[count];
        Arrays.setAll(means, unit -> ofUnits.number(FittedUnits.MEAN, unit));
        double[][] couplings = new double[count][count];
        Graph called = graph.called(false);
        called.edges().forEach(edge -> couplings[called.target(edge)][called.source(edge)] = called.coupling(edge));
        for (int unit = 0; unit < count; unit++) {
            double own = ofUnits.number(Units.SELF_COUPLING, unit);
            couplings[unit][unit] = Double.isNaN(own) ? 0 : own;
        }
        Interventions model = new Interventions(couplings, errors(graph, means), means, work.part(0, 0.1));
        Map<Integer, List<Integer>> leaving = called.edges().boxed().collect(Collectors.groupingBy(called::source));
        List<Held> held = work.part(0.1, 1).map(chosen.length, index -> {
            Interventions.Effects effects = model.ofHolding(chosen[index], on, work);
            String[] doubts = doubts(called, leaving, chosen[index]);
            Arrays.setAll(doubts, unit -> effects.single() ? doubts[unit] : Doubt.NO_SINGLE_STATE.label());
            return new Held(chosen[index], effects, doubts);
        });
        int[] order = Ranking.sorted(
                IntStream.range(0, chosen.length).toArray(),
                index -> -held.get(index).effects.influence());
        return new HeldUnits(
                graph.units(), Arrays.stream(order).mapToObj(held::get).toList());
    }

    /**
     * A pair that is not called is not known to be absent, so it keeps its error. Where a threshold has removed the
     * pair, its error is the typical one, which grows as its two units vary less.
     */
    private static double[][] errors(Graph graph, double[] means) {
        double[] spreads =
                Arrays.stream(means).map(mean -> Math.sqrt(1 - mean * mean)).toArray();
        double typical = new Median()
                .evaluate(graph.edges()
                        .mapToDouble(edge -> graph.number(Graph.STD_ERROR, edge)
                                * spreads[graph.source(edge)]
                                * spreads[graph.target(edge)])
                        .toArray());
        double[][] errors = new double[means.length][means.length];
        for (int target = 0; target < means.length; target++) {
            double spread = spreads[target];
            Arrays.setAll(errors[target], source -> typical / spread / spreads[source]);
            double own = graph.units().attributes().number(FittedUnits.SELF_ERROR, target);
            errors[target][target] = own >= 0 ? own : errors[target][target];
        }
        graph.edges()
                .forEach(edge -> errors[graph.target(edge)][graph.source(edge)] = graph.number(Graph.STD_ERROR, edge));
        return errors;
    }

    /** An effect has the doubt of any edge or unit on a path from the held unit, or else that of its own unit. */
    private static String[] doubts(Graph called, Map<Integer, List<Integer>> leaving, int held) {
        String[] doubts = new String[called.units().size()];
        Arrays.setAll(
                doubts, unit -> unit == held ? "" : ownDoubt(called.units().attributes(), unit));
        boolean[] reached = new boolean[doubts.length];
        Deque<Integer> open = new ArrayDeque<>(List.of(held));
        while (!open.isEmpty()) {
            int source = open.remove();
            for (int edge : leaving.getOrDefault(source, List.of())) {
                int target = called.target(edge);
                String doubt =
                        doubts[source].isEmpty() && doubts[target].isEmpty() ? called.doubt(edge) : doubts[source];
                boolean news = doubts[target].isEmpty() && !doubt.isEmpty();
                if (target != held && (news || !reached[target])) {
                    reached[target] = true;
                    doubts[target] = news ? doubt : doubts[target];
                    open.add(target);
                }
            }
        }
        return doubts;
    }

    private static String ownDoubt(Attributes units, int unit) {
        String doubt = units.text(Graph.DOUBT, unit).strip();
        String status = units.text(FittedUnits.STATUS, unit);
        // Under maximum likelihood, "no solution" shows in the errors.
        boolean rough = !List.of("", "ok").contains(status)
                && !units.text(Graph.METHOD, unit).equals("ml");
        return doubt.isEmpty() && rough ? Doubt.ROUGH_SIZES.label() : doubt;
    }

    /** A row for each held unit and each other unit. */
    public Table effects() {
        int others = units.size() - 1;
        IntUnaryOperator unit = row -> row % others + (row % others < held.get(row / others).unit ? 0 : 1);
        return Attributes.of(
                        Attribute.text("held", row -> units.name(held.get(row / others).unit)),
                        Attribute.text("unit", row -> units.name(unit.applyAsInt(row))),
                        Attribute.number(
                                FittedUnits.MEAN,
                                row -> units.attributes().number(FittedUnits.MEAN, unit.applyAsInt(row))),
                        Attribute.number(
                                "change", row -> held.get(row / others).effects.changes()[unit.applyAsInt(row)]),
                        Attribute.number(
                                Graph.STD_ERROR,
                                row -> held.get(row / others).effects.errors()[unit.applyAsInt(row)]),
                        Attribute.text(Graph.DOUBT, row -> held.get(row / others).doubts[unit.applyAsInt(row)]))
                .table(held.size() * others);
    }

    public Table influence() {
        return Attributes.of(
                        Attribute.text("held", row -> units.name(held.get(row).unit)),
                        Attribute.number(
                                "influence", row -> held.get(row).effects.influence()),
                        Attribute.number(
                                Graph.STD_ERROR, row -> held.get(row).effects.influenceError()),
                        Attribute.text(Graph.DOUBT, row -> held.get(row).doubt()))
                .table(held.size());
    }
}
