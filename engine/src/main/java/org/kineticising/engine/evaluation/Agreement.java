package org.kineticising.engine.evaluation;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * How well inferred couplings agree with true ones, pair by pair. A pair is an edge if its coupling is not zero. A
 * score that the pairs do not define, such as an AUROC without absent edges, is empty.
 *
 * @param signAgreement the share of true positives that have the right sign
 */
public record Agreement(
        OptionalDouble meanSquaredError,
        OptionalDouble correlation,
        OptionalDouble auroc,
        OptionalDouble averagePrecision,
        long truePositives,
        long falsePositives,
        long falseNegatives,
        double matthewsCorrelation,
        OptionalDouble signAgreement) {

    /**
     * @param evidence ranks the pairs: the larger, the surer that there is an edge
     */
    public static Agreement of(double[] inferred, double[] truth, double[] evidence) {
        double squares = 0;
        long[][] table = new long[2][2];
        long rightSigns = 0;
        for (int pair = 0; pair < truth.length; pair++) {
            squares += Math.pow(inferred[pair] - truth[pair], 2);
            table[inferred[pair] != 0 ? 1 : 0][truth[pair] != 0 ? 1 : 0]++;
            rightSigns += Math.signum(inferred[pair]) * Math.signum(truth[pair]) > 0 ? 1 : 0;
        }
        long edges = table[0][1] + table[1][1];
        long called = table[1][0] + table[1][1];
        double margins = (double) edges * (truth.length - edges) * called * (truth.length - called);
        double matthews = (double) table[1][1] * table[0][0] - (double) table[1][0] * table[0][1];
        double correlation = truth.length < 2 ? Double.NaN : new PearsonsCorrelation().correlation(inferred, truth);
        Areas areas = Areas.under(truth, evidence);
        return new Agreement(
                defined(squares / truth.length),
                defined(correlation),
                defined(areas.orderedPairs / edges / (truth.length - edges)),
                defined(areas.precisions / edges),
                table[1][1],
                table[1][0],
                table[0][1],
                margins == 0 ? 0 : matthews / Math.sqrt(margins),
                defined((double) rightSigns / table[1][1]));
    }

    private static OptionalDouble defined(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private record Areas(double orderedPairs, double precisions) {
        // Tied pairs enter together, so that their order cannot flatter a score.
        static Areas under(double[] truth, double[] evidence) {
            int[] order = Ranking.ascending(evidence);
            double orderedPairs = 0;
            double precisions = 0;
            long found = 0;
            for (int end = order.length, start = end; end > 0; end = start) {
                long edges = 0;
                for (; start > 0 && evidence[order[start - 1]] == evidence[order[end - 1]]; start--) {
                    edges += truth[order[start - 1]] != 0 ? 1 : 0;
                }
                orderedPairs += (end - start - edges) * (found + edges / 2.0);
                found += edges;
                precisions += (double) edges * found / (order.length - start);
            }
            return new Areas(orderedPairs, precisions);
        }
    }
}
