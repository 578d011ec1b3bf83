package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.correlations.Correlations;

/** The result of {@link Inference}. Only fitted units have couplings, fields, gains and variances. */
public final class InferredNetwork {
    private static final double SPARSE_ACTIVITY = 0.05;
    private static final double BURST_COINCIDENCE = 1.5;
    private static final double BURST_EVIDENCE = 5;

    private final double[] means;
    private final double[] nextMeans;
    private final long transitions;
    private final double freedom;
    private final Screening screening;
    private final int[] positions;
    private final List<UnitFit> fits;
    private final double shrinkage;
    private final boolean bursts;

    InferredNetwork(Moments all, Screening screening, Problem problem, List<UnitFit> fits, double shrinkage) {
        means = all.within().mean();
        nextMeans = all.within().nextMean();
        transitions = all.within().transitions();
        freedom = problem.residualFreedom();
        this.screening = screening;
        positions = new int[all.units()];
        Arrays.setAll(positions, unit -> Arrays.binarySearch(problem.units(), unit));
        this.fits = fits;
        this.shrinkage = shrinkage;
        bursts = bursts(problem.moments().within());
    }

    private static boolean bursts(Correlations within) {
        double activity = 0;
        double chance = 0;
        double excess = 0;
        for (int i = 0; i < within.units(); i++) {
            activity += (1 + within.mean()[i]) / 2 / within.units();
            for (int j = 0; j < i; j++) {
                chance += (1 + within.mean()[i]) * (1 + within.mean()[j]) / 4 * within.transitions();
                excess += within.covariance()[i][j] / 4 * within.transitions();
            }
        }
        return activity < SPARSE_ACTIVITY
                && excess > (BURST_COINCIDENCE - 1) * chance
                && excess > BURST_EVIDENCE * Math.sqrt(1 + chance);
    }

    public int units() {
        return positions.length;
    }

    public boolean isFitted(int unit) {
        return positions[unit] >= 0;
    }

    public UnitStatus status(int unit) {
        return isFitted(unit) ? fit(unit).status() : screening.status(unit);
    }

    /** The unit that a duplicate copies or mirrors. Any other unit is its own original. */
    public int original(int unit) {
        return screening.original(unit);
    }

    /** The unit's mean over the later rows. */
    public double mean(int unit) {
        return nextMeans[unit];
    }

    /** The method that gave this unit's incoming couplings. */
    public Method method(int unit) {
        return fit(unit).method();
    }

    /** H, averaged over the steps if the fit is stimulus-locked. */
    public double field(int unit) {
        return Arrays.stream(fit(unit).fields()).average().orElseThrow();
    }

    /** H at one step of a stimulus-locked fit. */
    public double field(int unit, int step) {
        return fit(unit).fields()[step];
    }

    public double gain(int unit) {
        return fit(unit).gain();
    }

    /** Δ, the variance of the unit's input. */
    public double inputVariance(int unit) {
        return fit(unit).variance();
    }

    public double coupling(int target, int source) {
        return fit(target).couplings()[position(source)];
    }

    public double standardError(int target, int source) {
        return fit(target).errors()[position(source)];
    }

    /** The two-sided p-value for no coupling, which also holds where few coincidences are expected. */
    public double pValue(int target, int source) {
        CoincidenceTest test = new CoincidenceTest((1 + nextMeans[target]) / 2, (1 + means[source]) / 2, transitions);
        double coupling = coupling(target, source);
        double error = standardError(target, source);
        UnitFit fit = fit(target);
        if (fit.method() == Method.ML) {
            return test.ofLogOdds(4 * coupling, 4 * error);
        }
        double z = coupling / error;
        // Under the null the gain is the nMF one, and the noise includes what this source explains.
        double inflation = Math.sqrt(1 + z * z / freedom);
        return test.ofScore(z / inflation, 4 * error * inflation * fit.gain() / fit.naiveGain());
    }

    /** The shrinkage that was given or chosen. */
    public double shrinkage() {
        return shrinkage;
    }

    /** Whether the units are rarely active, and then together far more often than chance would have it. */
    public boolean looksLikeBursts() {
        return bursts;
    }

    private UnitFit fit(int unit) {
        return fits.get(position(unit));
    }

    private int position(int unit) {
        if (!isFitted(unit)) {
            throw new IllegalArgumentException("Unit " + unit + " was left out of the fit: " + status(unit));
        }
        return positions[unit];
    }
}
