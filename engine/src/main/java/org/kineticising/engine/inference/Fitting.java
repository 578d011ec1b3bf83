package org.kineticising.engine.inference;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.confounds.Chronology;
import org.kineticising.engine.confounds.Factors;
import org.kineticising.engine.confounds.Residuals;
import org.kineticising.engine.confounds.SameStep;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/** The course of one inference: the fit, the tests of its residuals, and a second fit if they found a confound. */
final class Fitting {
    // With less freedom than this, residuals can show nothing.
    private static final int FEWEST_TO_TEST = 20;
    private static final double SMALLEST_MEMORY = 0.03;
    private static final double MEMORY_ERRORS = 4;

    private final Problem problem;
    private final InferenceOptions options;
    private final List<Transitions> transitions;
    private final StepMeans means;
    private final boolean locked;
    private final List<LinearResponse> responses;

    record Result(List<UnitFit> fits, Diagnosis diagnosis) {}

    /**
     * @param steps empty unless the fit is stimulus-locked
     * @param transitions empty if there are only correlations
     */
    Fitting(Problem problem, List<Correlations> steps, List<Transitions> transitions, Work work) {
        this.problem = problem;
        options = problem.options();
        this.transitions = transitions;
        means = problem.moments().means();
        locked = !steps.isEmpty();
        responses = locked ? new LockedResponses(problem, steps).solve(work) : PooledResponses.of(problem, work);
    }

    Result run(Work work) {
        Correlations within = problem.moments().within();
        boolean tested = options.confounds() != Confounds.IGNORE
                && problem.moments().freedom() - responses.size() >= FEWEST_TO_TEST;
        if (tested && transitions.isEmpty()) {
            return fromCorrelations(work);
        }
        double share = tested ? 0.6 : 1;
        List<UnitFit> fits =
                refit(meanField(responses, work.part(0, 0.05)), work.part(0.05, share, "Maximising the likelihood"));
        if (!tested) {
            return new Result(fits, Diagnosis.untested(within));
        }
        work.part(share, 1, "Testing the residuals").progress(0);
        Chronology sample = Chronology.of(transitions, Residuals.sampleSize(responses.size()));
        Inspection found = Inspection.of(new CentredSpins(problem, means, sample), fits, work.quiet());
        if (!found.isConfounded() || !options.discounts()) {
            return new Result(fits, found.undiscounted(within));
        }
        Work second = work.part(share, 1, "Discounting confounds");
        CentredSpins all = new CentredSpins(problem, means, Chronology.of(transitions, Integer.MAX_VALUE));
        DiscountedFit.Result result =
                new DiscountedFit(all, sample, transitions, found, second.quiet()).from(fits, second);
        return new Result(
                options.method() == Method.AUTO || options.method() == Method.ML
                        ? result.fits()
                        : meanField(
                                respondingAs(result.fits().stream()
                                        .map(UnitFit::score)
                                        .toList()),
                                work.quiet()),
                Diagnosis.of(responses.size(), found.findings(result.drives()), true, result.failed(), result.pairs()));
    }

    private List<LinearResponse> respondingAs(List<OneStepEstimate> tests) {
        return IntStream.range(0, tests.size())
                .mapToObj(target -> responses.get(target).with(tests.get(target), problem))
                .toList();
    }

    private List<UnitFit> meanField(List<LinearResponse> linear, Work work) {
        MeanFieldFits meanField = new MeanFieldFits(problem, linear, means.earlier(), work);
        return work.part(0, 1, "Solving for the gains")
                .map(linear.size(), target -> meanField.fit(linear.get(target), work));
    }

    /** Gives maximum likelihood the units that are to have it. */
    private List<UnitFit> refit(List<UnitFit> fits, Work work) {
        int[] refitted = IntStream.range(0, fits.size())
                .filter(target -> options.method() == Method.ML
                        || options.method() == Method.AUTO && fits.get(target).status() != UnitStatus.OK)
                .toArray();
        if (refitted.length > 0 && !transitions.isEmpty()) {
            Regressors regressors = Regressors.of(new DistinctStates(transitions, problem, true, work));
            Optional<SourceCorrelations> common = SourceCorrelations.of(regressors, work.quiet());
            LikelihoodFit.affordable(regressors.states(), work).forEach(refitted.length, index -> {
                int target = refitted[index];
                fits.set(
                        target,
                        new LikelihoodFit(problem, regressors, target, common, work.alone()).from(fits.get(target)));
            });
        }
        return fits;
    }

    /** Moments show a shared drive, and nothing of what happens over more than one step. */
    private Result fromCorrelations(Work work) {
        Correlations within = problem.moments().within();
        SameStep sameStep = SameStep.of(
                within,
                problem.factorise(work.quiet()),
                problem.moments().freedom() - responses.size(),
                locked ? Math.sqrt(2.0 / means.earlier().size() / within.transitions()) : 0,
                work.quiet());
        Factors drives = Factors.of(sameStep, work.quiet());
        boolean discounted = drives.count() > 0 && options.discounts();
        List<OneStepEstimate> tests = responses.stream()
                .map(response -> new OneStepEstimate(response.couplings(), response.errors(), 1, response.freedom()))
                .toList();
        if (discounted) {
            List<double[]> loadings = IntStream.range(0, tests.size())
                    .mapToObj(unit -> drives.scaled(
                            unit,
                            sameStep.deviations()[unit] / responses.get(unit).gain()))
                    .toList();
            OneStepEstimate.discount(tests, loadings, work.part(0, 0.5, "Discounting shared drive"));
        }
        Map<Doubt, BitSet> failed = Map.of(
                Doubt.BURSTS,
                sameStep.isWidespread() ? Diagnosis.bursting(within) : new BitSet(),
                Doubt.CONFOUNDED,
                discounted ? new BitSet() : drives.finding().affected(),
                Doubt.SAME_STEP,
                sameStep.tied(drives),
                Doubt.UNTESTED_MEMORY,
                remembering(tests, sameStep.slack()));
        return new Result(
                meanField(discounted ? respondingAs(tests) : responses, work.part(0.5, 1)),
                Diagnosis.of(
                        tests.size(),
                        Map.of(Confound.SHARED_DRIVE, drives.finding()),
                        discounted,
                        failed,
                        PairChecks.NONE));
    }

    /** The units with a clear self-coupling. Slow states make false edges only between two units that have them. */
    private static BitSet remembering(List<OneStepEstimate> tests, double[] slack) {
        BitSet units = new BitSet();
        for (int unit = 0; unit < tests.size(); unit++) {
            double size = Math.abs(tests.get(unit).couplings()[unit]) - slack[unit] / 8;
            units.set(
                    unit,
                    size
                            > Math.max(
                                    SMALLEST_MEMORY,
                                    MEMORY_ERRORS * tests.get(unit).errors()[unit]));
        }
        return units.cardinality() > 1 ? units : new BitSet();
    }
}
