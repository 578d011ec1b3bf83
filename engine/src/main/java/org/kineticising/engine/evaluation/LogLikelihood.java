package org.kineticising.engine.evaluation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/** Log-likelihoods in nats, summed over units and transitions. */
public final class LogLikelihood {
    private static final int ROWS_PER_TASK = 8192;

    private LogLikelihood() {}

    public static double of(Network network, double updateProbability, Transitions transitions, Work work) {
        int tasks = (transitions.count() + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
        // Up to a constant, the input is a sum over the sources that are up.
        double[][] effects = new double[network.units()][network.units()];
        double[] resting = network.fields().clone();
        for (int target = 0; target < resting.length; target++) {
            for (int source = 0; source < resting.length; source++) {
                effects[source][target] = network.coupling(target, source);
                resting[target] -= network.coupling(target, source);
            }
        }
        List<Double> sums = work.map(tasks, task -> {
            int from = task * ROWS_PER_TASK;
            double sum = 0;
            for (int row : transitions.earlierRows(from, Math.min(ROWS_PER_TASK, transitions.count() - from))) {
                sum += ofRow(transitions.patterns(), row, effects, resting.clone(), updateProbability);
            }
            return sum;
        });
        return sums.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double ofRow(Patterns patterns, int row, double[][] effects, double[] inputs, double rate) {
        for (int source = 0; source < inputs.length; source++) {
            if (patterns.isUp(row, source)) {
                Products.subtractOne(inputs, -2, effects[source], 0, inputs.length);
            }
        }
        double sum = 0;
        for (int unit = 0; unit < inputs.length; unit++) {
            boolean up = patterns.isUp(row + 1, unit);
            double against = up ? -2 * inputs[unit] : 2 * inputs[unit];
            double redrawn = -Math.max(0, against) - Math.log(1 + Math.exp(-Math.abs(against)));
            if (rate == 1) {
                sum += redrawn;
            } else {
                sum += up == patterns.isUp(row, unit)
                        ? Math.log(1 - rate + rate * Math.exp(redrawn))
                        : Math.log(rate) + redrawn;
            }
        }
        return sum;
    }

    /** The best that units without couplings can do on these transitions, each with a field of its own. */
    public static double ofIndependentUnits(Correlations observed, double updateProbability) {
        double sum = 0;
        for (int unit = 0; unit < observed.units(); unit++) {
            Outcomes shares = Outcomes.of(observed, unit);
            double rate = updateProbability;
            DoubleUnaryOperator score = up -> term(shares.stayUp, 1 - rate + rate * up)
                    + term(shares.rise, rate * up)
                    + term(shares.fall, rate * (1 - up))
                    + term(shares.stayDown, 1 - rate * up);
            sum += rate == 1 ? score.applyAsDouble((1 + observed.nextMean()[unit]) / 2) : maximum(score);
        }
        return sum * observed.transitions();
    }

    /** The same for units that each have a self-coupling too, and so remember their own last state. */
    public static double ofUncoupledUnits(Correlations observed, double updateProbability) {
        double sum = 0;
        for (int unit = 0; unit < observed.units(); unit++) {
            Outcomes shares = Outcomes.of(observed, unit);
            sum += ofLeaving(shares.rise, shares.stayDown, updateProbability)
                    + ofLeaving(shares.fall, shares.stayUp, updateProbability);
        }
        return sum * observed.transitions();
    }

    /** A unit cannot leave a state more often than it is redrawn. */
    private static double ofLeaving(double leaves, double stays, double rate) {
        double chance = Math.min(rate, leaves / (leaves + stays));
        return term(leaves, chance) + term(stays, 1 - chance);
    }

    /** The shares of a unit's four kinds of transition. */
    private record Outcomes(double stayUp, double rise, double fall, double stayDown) {
        static Outcomes of(Correlations observed, int unit) {
            double before = (1 + observed.mean()[unit]) / 2;
            double after = (1 + observed.nextMean()[unit]) / 2;
            double stayUp = observed.delayedCovariance()[unit][unit] / 4 + before * after;
            return new Outcomes(stayUp, after - stayUp, before - stayUp, 1 - before - after + stayUp);
        }
    }

    private static double term(double share, double probability) {
        return share < 1e-14 ? 0 : share * Math.log(probability);
    }

    private static double maximum(DoubleUnaryOperator function) {
        return new BrentOptimizer(1e-10, 1e-14)
                .optimize(
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, 1),
                        MaxEval.unlimited())
                .getValue();
    }
}
