package org.kineticising.engine.inference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.engine.work.Work;

/** Scales each target's linear response by the gain of the method asked for. */
final class MeanFieldFits {
    private final Problem problem;
    private final List<double[]> sourceMeans;
    private final boolean shared;
    private final OptionalDouble sharedVariance;

    /**
     * @param sourceMeans m for each stratum
     */
    MeanFieldFits(Problem problem, List<LinearResponse> responses, List<double[]> sourceMeans, Work work) {
        this.problem = problem;
        this.sourceMeans = sourceMeans;
        shared = problem.options().sharedVariance();
        sharedVariance = shared ? VarianceEquation.exact(responses, work) : OptionalDouble.empty();
    }

    UnitFit fit(LinearResponse response, Work work) {
        OptionalDouble exact = shared ? sharedVariance : VarianceEquation.exact(List.of(response), work);
        boolean reliable = exact.isPresent() && Reliability.holds(response, exact.getAsDouble(), sourceMeans);
        UnitStatus status = reliable ? UnitStatus.OK : UnitStatus.UNRELIABLE;
        Method method = problem.options().method();
        if (method == Method.NMF) {
            return scaled(response, Approximation.NMF, response.variance(), status);
        }
        OptionalDouble root = method == Method.TAP ? VarianceEquation.tap(response) : exact;
        return root.isPresent()
                ? scaled(
                        response,
                        method == Method.TAP ? Approximation.TAP : Approximation.MF,
                        root.getAsDouble(),
                        status)
                : scaled(response, Approximation.NMF, response.variance(), UnitStatus.NO_SOLUTION);
    }

    private UnitFit scaled(LinearResponse response, Approximation approximation, double variance, UnitStatus status) {
        double relativeGain = response.relativeGain(approximation, variance);
        // In place, since N² doubles are the bulk of the memory.
        double[] couplings = response.couplings();
        double[] errors = response.errors();
        for (int source = 0; source < couplings.length; source++) {
            couplings[source] /= relativeGain;
            errors[source] /= relativeGain;
        }
        Map<Double, Double> drives = new HashMap<>();
        double[] fields = new double[sourceMeans.size()];
        for (int stratum = 0; stratum < fields.length; stratum++) {
            double drive =
                    drives.computeIfAbsent(response.means()[stratum], mean -> approximation.drive(mean, variance));
            fields[stratum] = drive - Products.dot(couplings, sourceMeans.get(stratum));
        }
        Method method = switch (approximation) {
            case NMF -> Method.NMF;
            case TAP -> Method.TAP;
            case MF -> Method.MF;
        };
        return new UnitFit(
                couplings,
                errors,
                fields,
                response.gain() * relativeGain,
                response.gain(),
                variance,
                method,
                status,
                new OneStepEstimate(couplings, errors, relativeGain, response.freedom()));
    }
}
