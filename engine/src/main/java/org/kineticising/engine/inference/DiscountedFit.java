package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.confounds.Chronology;
import org.kineticising.engine.confounds.DriveDiscount;
import org.kineticising.engine.confounds.Factors;
import org.kineticising.engine.confounds.LatePairs;
import org.kineticising.engine.confounds.LateSources;
import org.kineticising.engine.confounds.Residuals;
import org.kineticising.engine.confounds.SameStep;
import org.kineticising.engine.confounds.Spectrum;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/**
 * Fits all targets again with the confounds in the model: a field for each window against drift, and traces of the past
 * against slow states and drives. What is left of a drive is then taken out of the couplings, and what is left of the
 * slow states widens their errors.
 */
final class DiscountedFit {
    // Errors that have to be widened this much rest on a rough estimate.
    private static final double LARGEST_INFLATION = 2;

    private final CentredSpins recording;
    private final Problem problem;
    private final Chronology sample;
    private final boolean byWindow;
    private final Covariates covariates;
    private final DistinctStates states;
    private final Optional<SourceCorrelations> common;
    private final List<Spectrum> sources;
    private final LateSources lateSources;
    private final LatePairs lateAtFirst;

    /**
     * @param residuals for the transitions of the sample
     * @param inflation the mean factor on the variances of its couplings
     */
    private record Target(UnitFit fit, float[] residuals, double inflation, LateSources.Effects late) {}

    /**
     * @param drives those that the traces did not explain
     */
    record Result(List<UnitFit> fits, Factors drives, Map<Doubt, BitSet> failed, PairChecks pairs) {}

    /**
     * @param sample the transitions on which the result is tested
     */
    DiscountedFit(CentredSpins recording, Chronology sample, List<Transitions> steps, Inspection found, Work work) {
        this.recording = recording;
        problem = recording.problem();
        this.sample = sample;
        Chronology chronology = recording.chronology();
        byWindow = found.drift().found() && !recording.isLocked();
        List<Transitions> strata = byWindow ? chronology.byWindow() : steps;
        covariates = new Covariates(
                recording, strata, found.drives(), found.sameStep().deviations(), work);
        states = new DistinctStates(strata, problem, false, work);
        common = SourceCorrelations.of(new Regressors(states, states.units(), covariates.common()), work);
        lateSources = recording.lateSources();
        lateAtFirst = found.late();
        sources = work.map(
                recording.units(), unit -> new Spectrum(chronology.centre(recording.deviations(unit, 0), byWindow)));
    }

    Result from(List<UnitFit> plain, Work work) {
        int[] sampled = Arrays.stream(sample.rows())
                .map(row -> Arrays.binarySearch(recording.chronology().rows(), row))
                .toArray();
        List<Target> targets = LikelihoodFit.affordable(states, work.part(0, 0.95))
                .map(plain.size(), target -> fit(target, plain.get(target), sampled, work.alone()));
        List<UnitFit> fits = targets.stream().map(Target::fit).toList();
        double freedom = fits.get(0).score().freedom() / states.size();
        SameStep left = SameStep.of(
                new Residuals(
                        sample, targets.stream().map(Target::residuals).toList(), new double[fits.size()], freedom),
                true,
                work.quiet());
        PairChecks pairs = new PairChecks(
                lateAtFirst, new LatePairs(targets.stream().map(Target::late).toList()), scores(plain), scores(fits));
        Factors drives = Factors.of(left, work.quiet());
        if (drives.count() > 0) {
            discount(fits, drives, left.deviations(), work.part(0.95, 1));
        }
        BitSet slow = new BitSet();
        IntStream.range(0, fits.size())
                .filter(unit -> targets.get(unit).inflation > LARGEST_INFLATION)
                .forEach(slow::set);
        BitSet bursting = left.isWidespread()
                ? Diagnosis.bursting(problem.moments().within(), left.totalCovariance())
                : new BitSet();
        return new Result(
                fits,
                drives,
                Map.of(Doubt.BURSTS, bursting, Doubt.SAME_STEP, left.tied(drives), Doubt.OVER_TIME, slow),
                pairs);
    }

    private static List<double[]> scores(List<UnitFit> fits) {
        return fits.stream()
                .map(fit -> IntStream.range(0, fits.size())
                        .mapToDouble(fit.score()::z)
                        .toArray())
                .toList();
    }

    private Target fit(int target, UnitFit plain, int[] sampled, Work work) {
        Regressors all = new Regressors(states, states.units(), covariates.of(target));
        double[] baseline = baseline(target, all, work);
        LikelihoodFit likelihood = new LikelihoodFit(problem, all, target, common, work);
        OneStepEstimate score = likelihood.scoreAt(baseline, Math.max(1, states.size() - all.parameters()));
        UnitFit fit = likelihood.from(plain.withScore(score), baseline);
        float[] residuals = covariates.inTimeOrder(likelihood.residuals(), 2);
        Spectrum spectrum = new Spectrum(residuals);
        double total = 0;
        for (int source = 0; source < sources.size(); source++) {
            double inflation = spectrum.inflation(sources.get(source));
            fit.errors()[source] *= Math.sqrt(inflation);
            score.errors()[source] *= Math.sqrt(inflation);
            total += source == target ? 0 : inflation;
        }
        float[] kept = new float[sampled.length];
        for (int at = 0; at < kept.length; at++) {
            kept[at] = residuals[sampled[at]];
        }
        double[] fields =
                byWindow ? new double[] {Arrays.stream(fit.fields()).average().orElseThrow()} : fit.fields();
        return new Target(
                fit.withFields(fields),
                sample.centre(kept, false),
                total / Math.max(1, sources.size() - 1),
                lateSources.on(target, residuals, 0));
    }

    /** The best parameters among those with no source but the target itself. */
    private double[] baseline(int target, Regressors all, Work work) {
        float[] own = new float[states.size()];
        for (int state = 0; state < own.length; state++) {
            own[state] = states.words()[target >>> 6][state] >>> target & 1;
        }
        List<float[]> columns = new ArrayList<>(List.of(own));
        columns.addAll(all.covariates());
        double[] alone = new LikelihoodFit(problem, new Regressors(states, 0, columns), target, Optional.empty(), work)
                .baseline();
        double[] parameters = new double[all.parameters()];
        parameters[target] = alone[0];
        System.arraycopy(alone, 1, parameters, all.sources(), alone.length - 1);
        return parameters;
    }

    private void discount(List<UnitFit> fits, Factors drives, double[] deviations, Work work) {
        // A likelihood's residuals have the gain for their variance, so dividing by it turns a spin into an input.
        List<double[]> loadings = IntStream.range(0, fits.size())
                .mapToObj(unit -> drives.scaled(unit, 1 / deviations[unit]))
                .toList();
        List<double[]> before =
                fits.stream().map(fit -> fit.couplings().clone()).toList();
        DriveDiscount.apply(
                fits.stream().map(UnitFit::couplings).toList(),
                fits.stream().map(UnitFit::errors).toList(),
                loadings,
                work.part(0, 0.5));
        OneStepEstimate.discount(fits.stream().map(UnitFit::score).toList(), loadings, work.part(0.5, 1));
        for (int target = 0; target < fits.size(); target++) {
            double[] removed = before.get(target);
            Products.subtractOne(removed, 1, fits.get(target).couplings(), 0, removed.length);
            double[] fields = fits.get(target).fields();
            Arrays.setAll(
                    fields,
                    step -> fields[step]
                            + Products.dot(removed, recording.means().earlier().get(step)));
        }
    }
}
