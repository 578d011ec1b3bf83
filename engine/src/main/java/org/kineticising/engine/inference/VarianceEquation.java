package org.kineticising.engine.inference;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.InverseErf;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.engine.work.Work;

/** The self-consistency Δ·a(Δ)² = γ, which fixes the scale of a target's couplings. */
final class VarianceEquation {
    private static final double LARGEST_VARIANCE = 1e12;
    private static final double TAP_LIMIT = 4.0 / 27;

    private VarianceEquation() {}

    /** TAP's F(1 − F)² = γ/(1 − m²) on [0, 1/3], where F = (1 − m²)Δ. */
    static OptionalDouble tap(LinearResponse response) {
        double gain = response.average(mean -> 1 - mean * mean);
        double load = gain * response.variance();
        if (load > TAP_LIMIT) {
            return OptionalDouble.empty();
        }
        // The cubic's smallest root, in its trigonometric form.
        double sine = Math.sin(Math.asin(Math.sqrt(load / TAP_LIMIT)) / 3);
        return OptionalDouble.of(4.0 / 3 * sine * sine / gain);
    }

    /** The paper's fixed point Δ = f(Δ), with f averaged over the targets that are to share one Δ. */
    static OptionalDouble exact(List<LinearResponse> targets, Work work) {
        if (mean(targets, VarianceEquation::finalSlope) >= 1) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator excess = variance -> {
            work.checkCancelled();
            return mean(targets, target -> mapped(target, variance)) / variance - 1;
        };
        // The gain only falls with Δ, so the root lies above f(0).
        double low = mean(targets, LinearResponse::variance);
        if (low < 1e-14 || excess.applyAsDouble(low) <= 0) {
            return OptionalDouble.of(low);
        }
        double high = 2 * low;
        while (excess.applyAsDouble(high) > 0) {
            low = high;
            high *= 4;
            if (high > LARGEST_VARIANCE) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(new BrentSolver(1e-13, 1e-300, 1e-15).solve(500, excess::applyAsDouble, low, high));
    }

    private static double mapped(LinearResponse target, double variance) {
        return target.variance() / Math.pow(target.relativeGain(Approximation.MF, variance), 2);
    }

    /** The slope of f for large Δ: (π/2)·γ·exp(û²), with m = erf(û/√2). A root needs it below 1. */
    private static double finalSlope(LinearResponse target) {
        double limit = target.average(mean -> Math.exp(-Math.pow(InverseErf.value(mean), 2)) / (1 - mean * mean));
        return Math.PI / 2 * target.variance() / (limit * limit);
    }

    private static double mean(List<LinearResponse> targets, ToDoubleFunction<LinearResponse> value) {
        return targets.stream().mapToDouble(value).sum() / targets.size();
    }
}
