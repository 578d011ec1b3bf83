package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;

/** The result of {@link Inference}. Only fitted units have couplings, fields, gains and variances. */
public final class InferredNetwork {
    private final double[] means;
    private final double[] nextMeans;
    private final double[] ownDelayedCovariances;
    private final long transitions;
    private final Screening screening;
    private final int[] positions;
    private final List<UnitFit> fits;
    private final double shrinkage;
    private final boolean bursts;
    private final Diagnosis diagnosis;
    private final boolean named;
    private final Optional<double[]> lateLevels;
    private final BitSet withLateCalls = new BitSet();

    InferredNetwork(Moments all, Screening screening, Problem problem, Fitting.Result result, double shrinkage) {
        means = all.within().mean();
        nextMeans = all.within().nextMean();
        ownDelayedCovariances = new double[all.units()];
        Arrays.setAll(ownDelayedCovariances, unit -> all.within().delayedCovariance()[unit][unit]);
        transitions = all.within().transitions();
        this.screening = screening;
        positions = new int[all.units()];
        Arrays.setAll(positions, unit -> Arrays.binarySearch(problem.units(), unit));
        fits = result.fits();
        diagnosis = result.diagnosis();
        named = problem.options().method() != Method.AUTO;
        this.shrinkage = shrinkage;
        bursts = !Diagnosis.bursting(problem.moments().within()).isEmpty();
        int[] fitted = problem.units();
        BitSet calls = new BitSet();
        lateLevels = diagnosis.pairs().lateLevels(() -> call(fitted, calls));
        calls.stream()
                .filter(call -> isLate(fitted[call / fitted.length], fitted[call % fitted.length]))
                .forEach(call -> withLateCalls.set(fitted[call / fitted.length]));
    }

    /** Sets the bit of each pair of fitted units that is significant at the usual level. */
    private BitSet call(int[] fitted, BitSet calls) {
        int count = fitted.length;
        int[] pairs = IntStream.range(0, count * count)
                .filter(pair -> pair / count != pair % count)
                .toArray();
        double[] q = FalseDiscovery.qValues(Arrays.stream(pairs)
                .mapToDouble(pair -> pValue(fitted[pair / count], fitted[pair % count]))
                .toArray());
        IntStream.range(0, q.length)
                .filter(index -> q[index] <= FalseDiscovery.LEVEL)
                .forEach(index -> calls.set(pairs[index]));
        return calls;
    }

    private boolean isLate(int target, int source) {
        return lateLevels
                .filter(levels -> Math.abs(fit(target).score().z(position(source)))
                        < levels[position(target)] + levels[position(source)])
                .isPresent();
    }

    public int units() {
        return positions.length;
    }

    public boolean isFitted(int unit) {
        return positions[unit] >= 0;
    }

    /** A unit with a {@link #doubt} is unreliable, unless a named method has no solution for it. */
    public UnitStatus status(int unit) {
        UnitStatus status = statusOfFit(unit);
        boolean doubted = doubt(unit) != Doubt.NONE && !(named && status == UnitStatus.NO_SOLUTION);
        return doubted ? UnitStatus.UNRELIABLE : status;
    }

    /** What the method says of the sizes of the couplings, whatever the residuals show. */
    public UnitStatus statusOfFit(int unit) {
        return isFitted(unit) ? fit(unit).status() : screening.status(unit);
    }

    /** Why the p-values of the couplings onto this unit cannot be trusted: all of them, or some significant one. */
    public Doubt doubt(int unit) {
        Doubt doubt = isFitted(unit) ? diagnosis.doubts().get(positions[unit]) : Doubt.NONE;
        return doubt == Doubt.NONE && withLateCalls.get(unit) ? Doubt.LATE_EFFECTS : doubt;
    }

    /**
     * Why this pair's p-value cannot be trusted.
     *
     * @since 0.3.0
     */
    public Doubt doubt(int target, int source) {
        Doubt doubt = diagnosis.doubts().get(position(target));
        return doubt == Doubt.NONE && isLate(target, source) ? Doubt.LATE_EFFECTS : doubt;
    }

    public boolean wasTestedFor(Confound confound) {
        return diagnosis.findings().containsKey(confound);
    }

    public boolean found(Confound confound) {
        return diagnosis.found(confound);
    }

    /** Whether the confounds that were found have been taken out of the couplings, errors and p-values. */
    public boolean isDiscounted() {
        return diagnosis.discounted();
    }

    /** The share of a unit's unexplained variance that a confound holds: 0 if none was found, empty if not tested. */
    public OptionalDouble size(Confound confound, int unit) {
        return isFitted(unit) && wasTestedFor(confound)
                ? OptionalDouble.of(diagnosis.findings().get(confound).sizes()[positions[unit]])
                : OptionalDouble.empty();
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
        return Math.max(
                fit(target).pValue(position(source), table(target, source)),
                diagnosis.pairs().leastP(position(target), position(source), coupling(target, source)));
    }

    /**
     * The chance that the target is on after a step in which the source is off, as the coupling and the two means have
     * it.
     *
     * @since 0.3.0
     */
    public double baseline(int target, int source) {
        CoincidenceTest table = table(target, source);
        return (table.target() - table.together(4 * coupling(target, source))) / (1 - table.source());
    }

    /**
     * How much likelier the unit is to be on after it was on than at any time.
     *
     * @since 0.3.0
     */
    public double bursting(int unit) {
        return ownDelayedCovariances[unit] / (2 * (1 + means[unit]));
    }

    private CoincidenceTest table(int target, int source) {
        return new CoincidenceTest((1 + nextMeans[target]) / 2, (1 + means[source]) / 2, transitions);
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
