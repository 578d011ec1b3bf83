package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What an edge rests on, given the target's other inputs. Each is in standard errors, and positive in the edge's sense.
 *
 * @param earlier how well the source's earlier levels foretell the target
 * @param robust the same, with an error from the steps' own scatter. An edge that rests on n steps reaches √n at most.
 * @param simultaneous how well the source's change within the same step does
 */
record Support(double earlier, double robust, double simultaneous) {
    /** In simulations, edges made by outliers stayed under 1.5, and nine in ten true ones passed 3. */
    private static final double LEAST_ROBUST = 2.5;

    /** A true edge that is about as fast as the sampling does equally well either way. */
    private static final double MARGIN = 1;

    /**
     * @param group the source's place among the candidates
     * @param levels the source's, without missing ones
     */
    static Support of(
            Chain chain, Relaxation relaxation, Candidates candidates, int group, double[] levels, double sign) {
        List<double[]> others = new ArrayList<>();
        Arrays.stream(chain.terms, 0, chain.size)
                .filter(column -> candidates.groupOf[column] != group)
                .forEach(column -> CourseArithmetic.extend(others, relaxation.regressor(candidates.columns[column])));
        UnaryOperator<double[]> rest = course -> CourseArithmetic.normalized(CourseArithmetic.beside(others, course));
        double[] response = rest.apply(relaxation.response(chain.levels));
        double[] best = IntStream.range(candidates.starts[group], candidates.starts[group + 1])
                .mapToObj(column -> rest.apply(relaxation.regressor(candidates.columns[column])))
                .max(Comparator.comparingDouble(variant -> sign * CourseArithmetic.dot(variant, response)))
                .orElseThrow();
        double correlation = sign * CourseArithmetic.dot(best, response);
        double scatter = IntStream.range(0, best.length)
                .mapToDouble(step -> Math.pow(best[step] * response[step], 2))
                .sum();
        double scale = Math.sqrt(Math.max(1, relaxation.freeSteps() - others.size()));
        return new Support(
                scale * correlation,
                correlation / Math.sqrt(scatter + Double.MIN_NORMAL),
                scale * sign * CourseArithmetic.dot(rest.apply(relaxation.response(levels)), response));
    }

    static Support mean(List<Support> all) {
        ToDoubleFunction<ToDoubleFunction<Support>> mean =
                part -> all.stream().mapToDouble(part).average().orElseThrow();
        return new Support(
                mean.applyAsDouble(Support::earlier),
                mean.applyAsDouble(Support::robust),
                mean.applyAsDouble(Support::simultaneous));
    }

    /** An edge that is weak either way is left to its probability. */
    boolean restsOnFewSteps() {
        return robust < LEAST_ROBUST && robust < earlier - MARGIN;
    }

    boolean isSimultaneous() {
        return simultaneous > earlier + MARGIN;
    }
}
