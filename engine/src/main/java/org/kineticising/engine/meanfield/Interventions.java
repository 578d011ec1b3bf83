package org.kineticising.engine.meanfield;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.work.Work;

/**
 * What follows through a whole network if one unit is held on or off: the stationary state of the forward equations.
 * The fields are solved from the measured magnetizations, so that couplings alone are a whole model.
 *
 * @since 0.3.0
 */
public final class Interventions {
    private static final int NONE = -1;
    private static final int MOST_STEPS = 1000;
    private static final double SETTLED = 1e-8;
    private static final double SAME_STATE = 1e-3;
    private static final double COUPLING_STEP = 1e-3;

    private final double[][] errors;
    private final double[] means;
    private final List<UnitResponse> units;
    /** For each unit, its response with each strong coupling raised by a small step. */
    private final List<List<UnitResponse>> shifted;
    /** (I − K)⁻¹ for the slopes K of the means by one another: how a push on one unit spreads to all. */
    private final DMatrixRMaj spread;

    private final boolean single;

    /**
     * The held unit's own change and error are 0. All values are NaN if the equations do not settle.
     *
     * @param changes of each unit's magnetization
     * @param errors their standard errors, from those of the couplings
     * @param influence the sum of the changes' sizes
     * @param single whether the equations settle on one state from any start, both with the unit held and without
     */
    public record Effects(double[] changes, double[] errors, double influence, double influenceError, boolean single) {}

    /**
     * @param couplings J, as {@code [target][source]}
     * @param errors their standard errors. A coupling of 0 may have one too.
     * @param means the measured magnetizations, strictly between −1 and 1
     */
    public Interventions(double[][] couplings, double[][] errors, double[] means, Work work) {
        this.errors = errors;
        this.means = means;
        units = work.part(0, 0.2).map(means.length, unit -> UnitResponse.of(unit, couplings[unit], means));
        shifted = work.part(0.2, 1)
                .map(
                        means.length,
                        unit -> IntStream.range(0, units.get(unit).strongCount())
                                .mapToObj(index -> units.get(unit).shifted(index, COUPLING_STEP, unit, means))
                                .toList());
        spread = CommonOps_DDRM.identity(means.length);
        for (int target = 0; target < means.length; target++) {
            double[] slopes = slopes(units.get(target), couplings[target]);
            for (int source = 0; source < means.length; source++) {
                spread.add(target, source, -slopes[source]);
            }
        }
        single = CommonOps_DDRM.invert(spread) && attractsAll(means, NONE, work);
    }

    private double[] slopes(UnitResponse unit, double[] couplings) {
        double gain = unit.gain(means);
        double[] slopes =
                Arrays.stream(couplings).map(coupling -> gain * coupling).toArray();
        for (int index = 0; index < unit.strongCount(); index++) {
            int source = unit.strongSource(index);
            slopes[source] = (unit.mean(with(means, source, 1)) - unit.mean(with(means, source, -1))) / 2;
        }
        return slopes;
    }

    private static double[] with(double[] state, int unit, double value) {
        double[] changed = state.clone();
        changed[unit] = value;
        return changed;
    }

    public Effects ofHolding(int held, boolean on, Work work) {
        Optional<double[]> settled = settle(with(means, held, on ? 1 : -1), held, Optional.empty(), work);
        double[] changes = new double[means.length];
        if (settled.isEmpty()) {
            Arrays.fill(changes, Double.NaN);
            return new Effects(changes, changes, Double.NaN, Double.NaN, false);
        }
        double[] state = settled.get();
        Arrays.setAll(changes, unit -> state[unit] - means[unit]);
        double[] pushes = new double[means.length];
        Arrays.setAll(pushes, unit -> unit == held ? 0 : pushVariance(unit, state, changes));
        changes[held] = 0;
        double[] deviations = new double[means.length];
        double[] onInfluence = new double[means.length];
        for (int unit = 0; unit < means.length; unit++) {
            // Nothing spreads through the held unit, which takes one term off the inverse.
            double through = spread.get(unit, held) / spread.get(held, held);
            double variance = 0;
            for (int pushed = 0; pushed < means.length; pushed++) {
                double reach = spread.unsafe_get(unit, pushed) - through * spread.unsafe_get(held, pushed);
                variance += reach * reach * pushes[pushed];
                onInfluence[pushed] += Math.signum(changes[unit]) * reach;
            }
            deviations[unit] = Math.sqrt(variance);
        }
        double variance = IntStream.range(0, means.length)
                .mapToDouble(unit -> onInfluence[unit] * onInfluence[unit] * pushes[unit])
                .sum();
        return new Effects(
                changes,
                deviations,
                Arrays.stream(changes).map(Math::abs).sum(),
                Math.sqrt(variance),
                single && attractsAll(state, held, work));
    }

    /** The variance of a unit's response to this state, from the errors of its own couplings. */
    private double pushVariance(int target, double[] state, double[] changes) {
        UnitResponse unit = units.get(target);
        double gain = unit.gain(state);
        double[] slopes = new double[state.length];
        Arrays.setAll(slopes, source -> gain * changes[source]);
        double mean = unit.mean(state);
        for (int index = 0; index < unit.strongCount(); index++) {
            slopes[unit.strongSource(index)] = (shifted.get(target).get(index).mean(state) - mean) / COUPLING_STEP;
        }
        double variance = 0;
        for (int source = 0; source < state.length; source++) {
            variance += slopes[source] * slopes[source] * errors[target][source] * errors[target][source];
        }
        return variance;
    }

    /** Whether the equations also come to this state from all units on, and from all off. */
    private boolean attractsAll(double[] state, int held, Work work) {
        return IntStream.of(1, -1).allMatch(spin -> {
            double[] start = new double[state.length];
            Arrays.setAll(start, unit -> unit == held ? state[unit] : spin);
            return settle(start, held, Optional.of(state), work)
                    .filter(end -> distance(end, state) < SAME_STATE)
                    .isPresent();
        });
    }

    /** Undamped, so that a network that would oscillate does. It stops early on reaching an expected state. */
    private Optional<double[]> settle(double[] start, int held, Optional<double[]> expected, Work work) {
        double[] state = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            work.checkCancelled();
            double[] now = state;
            double[] next = new double[now.length];
            Arrays.setAll(
                    next, unit -> unit == held ? now[unit] : units.get(unit).mean(now));
            if (distance(now, next) < SETTLED
                    || expected.filter(end -> distance(end, next) < SAME_STATE).isPresent()) {
                return Optional.of(next);
            }
            state = next;
        }
        return Optional.empty();
    }

    private static double distance(double[] first, double[] second) {
        double largest = 0;
        for (int unit = 0; unit < first.length; unit++) {
            largest = Math.max(largest, Math.abs(first[unit] - second[unit]));
        }
        return largest;
    }
}
