package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** One target's couplings by maximum likelihood, or under a prior where that has no maximum. */
final class LikelihoodFit {
    /** Where the likelihood has no maximum, a Gaussian prior of width 0.5 on each coupling keeps it finite. */
    private static final double PRIOR_PRECISION = Math.pow(4 * 0.5, -2);
    /** Traces of the past are much alike, and would otherwise cancel one another with huge slopes. */
    private static final double COVARIATE_PRECISION = 0.01;

    private static final int ITERATIONS = 60;

    private final Problem problem;
    private final Regressors regressors;
    private final int target;
    private final Optional<SourceCorrelations> common;
    private final Likelihood likelihood;
    private final double[] precisions;
    private final Ascent ascent;

    LikelihoodFit(Problem problem, Regressors regressors, int target, Optional<SourceCorrelations> common, Work work) {
        this.problem = problem;
        this.regressors = regressors;
        this.target = target;
        this.common = common;
        likelihood = new Likelihood(regressors, target, problem.options().updateProbability());
        precisions = new double[regressors.slopes()];
        Arrays.fill(precisions, regressors.sources(), precisions.length, COVARIATE_PRECISION);
        ascent = new Ascent(likelihood, precisions, work);
    }

    /** The work on no more threads than fit in a third of the memory, since each has its own matrices and residuals. */
    static Work affordable(DistinctStates states, Work work) {
        double each = 28.0 * states.units() * states.units() + 60.0 * states.size();
        return work.onAtMost((int) (Runtime.getRuntime().maxMemory() / 3 / each));
    }

    UnitFit from(UnitFit start) {
        return from(start, () -> startFrom(start));
    }

    /**
     * @param start gives the score test and the nMF gain
     * @param parameters where the climb begins
     */
    UnitFit from(UnitFit start, double[] parameters) {
        return from(start, () -> ascent.moveTo(parameters));
    }

    private UnitFit from(UnitFit start, Runnable begin) {
        // The same penalty that shrinkage puts on the mean-field fit.
        double shrinkage = problem.ridge() * problem.moments().within().transitions() * start.naiveGain() / 16;
        for (int source = 0; source < regressors.sources(); source++) {
            precisions[source] = shrinkage * problem.moments().variance(source);
        }
        BitSet unbounded = shrinkage > 0 ? new BitSet() : likelihood.emptyCells();
        // A refractory unit never follows itself. That leaves its couplings from the others as well measured as any.
        if (unbounded.cardinality() == 1 && unbounded.get(target)) {
            precisions[target] = PRIOR_PRECISION;
            unbounded.clear();
        }
        boolean solved = unbounded.isEmpty();
        if (solved) {
            begin.run();
            solved = ascent.maximise(ITERATIONS, common);
        }
        if (!solved) {
            for (int source = 0; source < regressors.sources(); source++) {
                precisions[source] += PRIOR_PRECISION;
            }
            begin.run();
            ascent.maximise(4 * ITERATIONS, common);
        }
        return result(start, solved ? UnitStatus.OK : UnitStatus.NO_SOLUTION);
    }

    /** The parameters at the maximum, for regressors that have priors on all of their slopes. */
    double[] baseline() {
        ascent.moveTo(likelihood.withSmoothedOffsets(new double[precisions.length]));
        ascent.maximise(ITERATIONS, common);
        return ascent.parameters();
    }

    /**
     * The score test of every source against a baseline without them: one Newton step from there, and its variance.
     *
     * @param freedom the transitions, less all that is fitted to them
     */
    OneStepEstimate scoreAt(double[] baseline, double freedom) {
        // For a source that never varies while the target does.
        Arrays.fill(precisions, COVARIATE_PRECISION);
        ascent.moveTo(baseline);
        Curvature curvature = ascent.curvature(common);
        double[] gradient = ascent.gradient();
        double[] step = curvature.step(gradient);
        double[] variances = curvature.inverse().diagonal(Work.onThreads(1));
        double transitions = problem.moments().within().transitions();
        // What the sources explain is no noise. Where the weights are uneven that share can be overrated.
        double dispersion = Math.max(freedom / 2, transitions - Products.dot(gradient, step)) / freedom;
        double[] couplings = new double[regressors.sources()];
        double[] errors = new double[couplings.length];
        for (int source = 0; source < couplings.length; source++) {
            couplings[source] =
                    (baseline[source] + step[source]) / 4 * regressors.states().rareSpin(source);
            errors[source] = Math.sqrt(variances[source] * dispersion) / 4;
        }
        return new OneStepEstimate(couplings, errors, 1, freedom);
    }

    /** The derivative by each state's log odds at the fit, which is half of the spin's residual. */
    double[] residuals() {
        return likelihood.residuals();
    }

    /** Starts from the mean-field fit, unless that is wild or worse than no couplings at all. */
    private void startFrom(UnitFit start) {
        int sources = regressors.sources();
        double[] guess = new double[regressors.parameters()];
        double shift = 0;
        for (int source = 0; source < sources; source++) {
            guess[source] = 4 * start.couplings()[source] * regressors.states().rareSpin(source);
            shift += guess[source] / 2;
        }
        for (int stratum = 0; stratum < start.fields().length; stratum++) {
            guess[sources + stratum] = 2 * start.fields()[stratum] - shift;
        }
        double entropy = problem.moments().within().transitions()
                * entropy(problem.moments().within().nextMean()[target]);
        if (!(Ascent.longest(guess, 0, sources) < 4 * Ascent.LONGEST_STEP && ascent.moveTo(guess) > -entropy)) {
            ascent.moveTo(likelihood.withSmoothedOffsets(new double[sources]));
        }
    }

    private static double entropy(double mean) {
        return Math.log(2) - ((1 + mean) * Math.log1p(mean) + (1 - mean) * Math.log1p(-mean)) / 2;
    }

    private UnitFit result(UnitFit start, UnitStatus status) {
        long transitions = problem.moments().within().transitions();
        int sources = regressors.sources();
        int strata = regressors.states().strata();
        // An offset fitted to each few transitions inflates the slopes by the freedom that it takes away.
        double deflation = strata > 1 ? (double) (transitions - strata) / transitions : 1;
        double[] slopes = Arrays.stream(ascent.parameters(), 0, regressors.slopes())
                .map(slope -> slope * deflation)
                .toArray();
        double[] couplings = new double[sources];
        Arrays.setAll(
                couplings, source -> slopes[source] / 4 * regressors.states().rareSpin(source));
        double[] errors = Arrays.stream(ascent.variances(), 0, sources)
                .map(variance -> Math.sqrt(variance * deflation) / 4)
                .toArray();
        double shift = Arrays.stream(slopes, 0, sources).sum() / 4;
        double[] parameters = strata > 1 ? likelihood.withSmoothedOffsets(slopes) : ascent.parameters();
        double[] fields = Arrays.stream(parameters, slopes.length, parameters.length)
                .map(offset -> offset / 2 + shift)
                .toArray();
        double variance =
                problem.moments().inputVariance(couplings, problem.options().variance()) / deflation;
        double gain = likelihood.gainSum() / transitions / deflation;
        return new UnitFit(
                couplings, errors, fields, gain, start.naiveGain(), variance, Method.ML, status, start.score());
    }
}
