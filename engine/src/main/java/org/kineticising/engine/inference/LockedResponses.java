package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.Products.Range;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.engine.work.Work;

/** Solves Σₜ D(t) = J Σₜ a(t) C(t). Each target has its own gains, and so its own matrix to invert. */
final class LockedResponses {
    private static final int DOUBLES_PER_BATCH = 1 << 23;
    private static final int STEPS_AT_ONCE = 8;
    // A prior of standard deviation 2, for a source that never varies at the times when the target does.
    private static final double PRIOR_PRECISION = 0.25;
    // Means this close in atanh share a level, which bounds the cost of the integrals.
    private static final double LEVEL_WIDTH = 0.02;

    private final Problem problem;
    private final List<Correlations> steps;
    private final int units;
    private final double[][] means;
    /** Transitions times nMF gain, as {@code [target][step]}. */
    private final double[][] weights;

    private final double[] variances;

    LockedResponses(Problem problem, List<Correlations> steps) {
        this.problem = problem;
        this.steps = steps;
        units = problem.units().length;
        means = new double[units][steps.size()];
        weights = new double[units][steps.size()];
        variances = new double[units];
    }

    List<LinearResponse> solve(Work work) {
        problem.factorise(work.quiet());
        Redraws pooled = problem.redraws();
        int entries = units * (units + 1) / 2;
        int batch = Math.max(1, DOUBLES_PER_BATCH / entries);
        List<LinearResponse> responses = new ArrayList<>();
        for (int first = 0; first < units; first += batch) {
            Range targets = new Range(first, Math.min(units, first + batch));
            Work part = work.part((double) first / units, (double) targets.to() / units);
            double[][] sums = weightedCovariances(targets, entries, part.part(0, 0.8));
            responses.addAll(part.part(0.8, 1)
                    .map(sums.length, index -> respond(targets.from() + index, sums[index], pooled, work.alone())));
        }
        return responses;
    }

    private double[][] weightedCovariances(Range targets, int entries, Work work) {
        double[][] sums = new double[targets.to() - targets.from()][entries];
        for (int first = 0; first < steps.size(); first += STEPS_AT_ONCE) {
            int count = Math.min(STEPS_AT_ONCE, steps.size() - first);
            double[][] triangles = new double[count][entries];
            double[][] factors = new double[sums.length][count];
            for (int index = 0; index < count; index++) {
                Correlations step = steps.get(first + index).select(problem.units());
                for (int row = 0, at = 0; row < units; at += units - row, row++) {
                    System.arraycopy(step.covariance()[row], row, triangles[index], at, units - row);
                }
                for (int target = targets.from(); target < targets.to(); target++) {
                    weigh(
                            target,
                            first + index,
                            new Redraws(step, problem.options().updateProbability()));
                    factors[target - targets.from()][index] = -weights[target][first + index];
                }
            }
            (units < 64 ? work.alone() : work.quiet()).forEach((sums.length + 3) / 4, band -> {
                Range rows = new Range(4 * band, Math.min(sums.length, 4 * band + 4));
                Products.subtract(sums, factors, triangles, rows, new Range(0, count), new Range(0, entries));
            });
            work.progress((double) (first + count) / steps.size());
        }
        return sums;
    }

    private void weigh(int target, int step, Redraws redraws) {
        double trials = redraws.observed().transitions();
        double mean = redraws.mean(target);
        // Half a trial added to each state keeps the field finite where the unit is silent in every trial.
        means[target][step] = Math.max(-1, Math.min(1, mean)) * trials / (trials + 1);
        if (trials > 1) {
            // The square of a measured mean is too large by that mean's variance.
            double variance = redraws.variance(target);
            weights[target][step] = trials * Math.max(0, 1 - mean * mean + variance / (trials - 1));
            variances[target] += trials * variance * trials / (trials - 1);
        }
    }

    private LinearResponse respond(int target, double[] triangle, Redraws pooled, Work work) {
        double total = Math.max(Arrays.stream(weights[target]).sum(), 1e-6);
        double[][] information = new double[units][units];
        for (int row = 0, at = 0; row < units; at += units - row, row++) {
            System.arraycopy(triangle, at, information[row], row, units - row);
            information[row][row] += problem.ridge() * total * problem.moments().variance(row) + PRIOR_PRECISION;
        }
        Cholesky cholesky = Cholesky.inPlace(information, work);
        long transitions = pooled.observed().transitions();
        double[] score = Arrays.stream(pooled.delayedCovariance(target))
                .map(covariance -> covariance * transitions)
                .toArray();
        double[] couplings = cholesky.solve(score);
        double dispersion = problem.residual(Math.max(variances[target], total), Products.dot(couplings, score))
                / total
                * problem.moments().freedom()
                / problem.residualFreedom();
        double[] errors = Arrays.stream(cholesky.inverseDiagonal(work))
                .map(precision -> Math.sqrt(dispersion * precision))
                .toArray();
        double full = problem.moments().inputVariance(couplings, FieldVariance.FULL);
        double diagonal = problem.moments().inputVariance(couplings, FieldVariance.DIAGONAL);
        double variance = (problem.options().variance() == FieldVariance.FULL ? full : diagonal)
                * transitions
                / problem.moments().freedom();

        return new LinearResponse(
                couplings,
                errors,
                variance,
                full - diagonal,
                total / transitions,
                levels(target),
                means[target],
                problem.residualFreedom());
    }

    private List<LinearResponse.Level> levels(int target) {
        Map<Long, Double> shares = new TreeMap<>();
        double total = 0;
        for (int step = 0; step < steps.size(); step++) {
            double weight = weights[target][step] + Double.MIN_NORMAL;
            shares.merge(
                    Math.round(Approximation.NMF.drive(means[target][step], 0) / LEVEL_WIDTH), weight, Double::sum);
            total += weight;
        }
        List<LinearResponse.Level> levels = new ArrayList<>();
        for (Map.Entry<Long, Double> level : shares.entrySet()) {
            levels.add(new LinearResponse.Level(Math.tanh(level.getKey() * LEVEL_WIDTH), level.getValue() / total));
        }
        return levels;
    }
}
