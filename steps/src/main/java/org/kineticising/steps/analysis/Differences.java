package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.kineticising.engine.contrast.Verdict;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Numbers;

/**
 * The pairs of one network that two conditions both tested, with the test of each difference.
 *
 * @param first its edges line up with the second's and with the verdicts
 * @param untested the pairs that both list, and one could not test
 */
public record Differences(Condition first, Condition second, List<Verdict> verdicts, int untested) {
    /** Frame rates differ a little from one recording to the next. */
    private static final double LIKE_STEPS = 1.05;
    /** So many more spikes in bursts change a coupling by about the 4% that the test allows anyway. */
    private static final double LIKE_BURSTING = 0.1;

    public static Differences of(Graph a, Graph b, Work work) {
        if (a.edges().anyMatch(a::isDirected) != b.edges().anyMatch(b::isDirected) && a.count() > 0 && b.count() > 0) {
            throw new BadInputException("One table holds links without a direction and the other does not, so their"
                    + " couplings are not of the same thing. Take both recordings through the same step.");
        }
        requireLikeSteps(a.provenance().timeStep(), b.provenance().timeStep());
        Map<String, Integer> index = Names.index(b.units().names());
        int[] units = a.units().names().stream()
                .mapToInt(name -> index.getOrDefault(name, -1))
                .toArray();
        Condition before = new Condition(a);
        Condition after = new Condition(b.byPosition());
        int[] others = a.edges()
                .map(edge -> Math.min(units[a.source(edge)], units[a.target(edge)]) < 0
                        ? -1
                        : after.graph().find(units[a.source(edge)], units[a.target(edge)]))
                .toArray();
        int[] shared = a.edges().filter(edge -> others[edge] >= 0).toArray();
        int[] tested = Arrays.stream(shared)
                .filter(edge -> before.testable(edge) && after.testable(others[edge]))
                .toArray();
        List<Verdict> verdicts = Arrays.stream(tested)
                .mapToObj(edge -> {
                    work.checkCancelled();
                    return before.versus(edge, after, others[edge]);
                })
                .toList();
        return new Differences(
                new Condition(a.select(tested)),
                new Condition(after.graph()
                        .select(Arrays.stream(tested).map(edge -> others[edge]).toArray())),
                verdicts,
                shared.length - tested.length);
    }

    private static void requireLikeSteps(OptionalDouble a, OptionalDouble b) {
        if (a.isPresent()
                && b.isPresent()
                && Math.abs(Math.log(a.getAsDouble() / b.getAsDouble())) > Math.log(LIKE_STEPS)) {
            throw new BadInputException(
                    "The first network has a \"time_step\" of %s and the second of %s. A coupling"
                            + " depends on the step, so"
                            + " they would differ even for the same recording. Bin both with the same width.",
                    Numbers.brief(a.getAsDouble()), Numbers.brief(b.getAsDouble()));
        }
    }

    /** The networks of one plate, which are one family of tests. The surest difference comes first in each. */
    public static List<Graph> graphs(List<Differences> plate) {
        double[] q = FalseDiscovery.qValues(plate.stream()
                .flatMap(well -> well.verdicts.stream())
                .mapToDouble(Verdict::p)
                .toArray());
        List<Graph> graphs = new ArrayList<>();
        int passed = 0;
        for (Differences well : plate) {
            graphs.add(well.graph(Arrays.copyOfRange(q, passed, passed + well.verdicts.size())));
            passed += well.verdicts.size();
        }
        return graphs;
    }

    private Graph graph(double[] q) {
        Graph a = first.graph();
        Graph b = second.graph();
        IntPredicate differs = edge -> q[edge] <= FalseDiscovery.LEVEL;
        Attributes columns = Attributes.of(
                Attribute.number("coupling_a", a::coupling),
                Attribute.number("coupling_b", b::coupling),
                Attribute.number("difference", edge -> b.coupling(edge) - a.coupling(edge)),
                Attribute.number(
                        Graph.STD_ERROR,
                        edge -> Math.hypot(a.number(Graph.STD_ERROR, edge), b.number(Graph.STD_ERROR, edge))),
                Attribute.number(Graph.P, edge -> verdicts.get(edge).p()),
                Attribute.number(Graph.Q, edge -> q[edge]),
                Attribute.text(
                        "change",
                        edge -> differs.test(edge)
                                ? Spelling.of(verdicts.get(edge).change())
                                : ""),
                Attribute.text(Graph.DOUBT, this::doubt),
                Attribute.flag(Graph.CALLED, differs),
                Attribute.flag(Graph.DIRECTED, a::isDirected));
        Scope scope = a.scope();
        for (Scope.Key key : List.of(Scope.Key.RECORDING, Scope.Key.EPOCH)) {
            String other = b.scope().get(key);
            scope = scope.with(key, scope.get(key).equals(other) ? other : scope.get(key) + " to " + other);
        }
        String step = "contrast"
                + b.provenance()
                        .fingerprint()
                        .map(print -> " with " + print.digits())
                        .orElse("");
        return new Graph(a.units(), a.positions(), columns)
                .described(a.provenance().then(step), differs)
                .in(scope)
                .sorted(edge -> verdicts.get(edge).p());
    }

    private String doubt(int edge) {
        String doubt = first.graph().doubt(edge);
        doubt = doubt.isEmpty() ? second.graph().doubt(edge) : doubt;
        if (doubt.isEmpty() && first.marked(edge) != second.marked(edge)) {
            return Doubt.MARKED_IN_ONE.label();
        }
        // Bursts change the size of a connection, and neither make one nor hide it.
        boolean both = first.graph().isCalled(edge) && second.graph().isCalled(edge);
        double bursting = first.graph().number(Graph.SOURCE_BURSTING, edge)
                - second.graph().number(Graph.SOURCE_BURSTING, edge);
        return doubt.isEmpty() && both && Math.abs(bursting) > LIKE_BURSTING ? Doubt.BURSTING_DIFFERS.label() : doubt;
    }
}
