package org.kineticising.steps.method.regulators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.regulators.TargetPrediction;
import org.kineticising.engine.regulators.TargetPrediction.Pair;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;

/** The pairs of a regulator and a gene that it may regulate, as a network. */
final class Candidates {
    /** More would only make the table larger. */
    private static final double DECIMALS = 1e6;

    private Candidates() {}

    /** The most probable first. */
    static Graph of(
            TargetPrediction prediction,
            List<String> regulators,
            List<String> genes,
            double mostQ,
            Provenance made,
            Context context) {
        List<Pair> pairs = prediction.pairs().stream()
                .filter(pair -> !regulators.get(pair.regulator()).equals(genes.get(pair.gene())))
                .sorted(Comparator.comparingDouble(pair -> -pair.probability()))
                .toList();
        double[] q = qValues(pairs);
        Map<String, Integer> units = new LinkedHashMap<>();
        regulators.forEach(name -> units.put(name, units.size()));
        int[] asked =
                IntStream.range(0, q.length).filter(pair -> q[pair] <= mostQ).toArray();
        Arrays.stream(asked)
                .map(pair -> pairs.get(pair).gene())
                .distinct()
                .takeWhile(gene -> units.size() < Limits.UNITS)
                .forEach(gene -> units.putIfAbsent(genes.get(gene), units.size()));
        int[] places =
                genes.stream().mapToInt(gene -> units.getOrDefault(gene, -1)).toArray();
        int[] listed = Arrays.stream(asked)
                .filter(pair -> places[pairs.get(pair).gene()] >= 0)
                .toArray();
        if (listed.length < asked.length) {
            context.note(
                    "A network holds %,d genes, so the %,d pairs of the least probable others are not listed.",
                    Limits.UNITS, asked.length - listed.length);
        }
        int[] positions = Arrays.stream(listed)
                .mapToObj(pairs::get)
                .mapToInt(pair -> places[pair.gene()] * units.size() + pair.regulator())
                .toArray();
        IntPredicate called = pair -> q[pair] <= FalseDiscovery.LEVEL;
        Attributes columns = Attributes.of(
                Attribute.number(Graph.COUPLING, pair -> rounded(pairs.get(pair).correlation())),
                Attribute.number(Graph.Q, pair -> q[pair]),
                Attribute.number(
                        Graph.PROBABILITY, pair -> rounded(pairs.get(pair).probability())),
                Attribute.flag("known", pair -> pairs.get(pair).known()),
                Attribute.text(Graph.DOUBT, pair -> doubt(pairs.get(pair), prediction)));
        return new Graph(new Units(List.copyOf(units.keySet())), positions, columns.select(listed))
                .described(made, edge -> called.test(listed[edge]));
    }

    private static String doubt(Pair pair, TargetPrediction prediction) {
        if (pair.known()) {
            return "";
        }
        return !prediction.beatsSize() ? Doubt.NO_BETTER.label() : pair.annotated() ? Doubt.PASSED_OVER.label() : "";
    }

    /** Apart for known pairs, other pairs of known genes, and new genes, so that none flatters the others. */
    private static double[] qValues(List<Pair> pairs) {
        double[] q = new double[pairs.size()];
        for (Predicate<Pair> kind : List.<Predicate<Pair>>of(
                Pair::known, pair -> pair.annotated() && !pair.known(), pair -> !pair.annotated())) {
            int[] own = IntStream.range(0, q.length)
                    .filter(pair -> kind.test(pairs.get(pair)))
                    .toArray();
            double[] found = FalseDiscovery.qValuesOfProbabilities(Arrays.stream(own)
                    .mapToDouble(pair -> pairs.get(pair).probability())
                    .toArray());
            IntStream.range(0, own.length).forEach(place -> q[own[place]] = rounded(found[place]));
        }
        return q;
    }

    private static double rounded(double value) {
        return Math.rint(value * DECIMALS) / DECIMALS;
    }
}
