package org.kineticising.engine.inference;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kineticising.engine.meanfield.Approximation;

/**
 * One target's row of D C⁻¹, divided by its nMF gain. Every mean-field method only rescales it.
 *
 * @param couplings the nMF couplings
 * @param variance Δ for those couplings, the paper's f(0)
 * @param collectiveVariance the part of the full Δ that comes from correlations between the sources
 * @param gain the nMF gain, 1 − m², averaged over the strata
 * @param levels the means that the target takes, each with its share of the information
 * @param means the target's mean after a redraw, in each stratum
 * @param freedom the degrees of freedom of the noise
 */
record LinearResponse(
        double[] couplings,
        double[] errors,
        double variance,
        double collectiveVariance,
        double gain,
        List<Level> levels,
        double[] means,
        double freedom) {

    record Level(double mean, double share) {}

    /** The same target with other nMF couplings. */
    LinearResponse with(OneStepEstimate test, Problem problem) {
        double full = problem.moments().inputVariance(test.couplings(), FieldVariance.FULL);
        double diagonal = problem.moments().inputVariance(test.couplings(), FieldVariance.DIAGONAL);
        double chosen = problem.options().variance() == FieldVariance.FULL ? full : diagonal;
        return new LinearResponse(
                test.couplings(), test.errors(), chosen, full - diagonal, gain, levels, means, test.freedom());
    }

    /** A method's gain as a share of the nMF gain. */
    double relativeGain(Approximation approximation, double inputVariance) {
        double sum = 0;
        for (Level level : levels) {
            sum += level.share * approximation.gain(level.mean, inputVariance) / (1 - level.mean * level.mean);
        }
        return sum;
    }

    double average(DoubleUnaryOperator ofMean) {
        return levels.stream()
                .mapToDouble(level -> level.share * ofMean.applyAsDouble(level.mean))
                .sum();
    }
}
