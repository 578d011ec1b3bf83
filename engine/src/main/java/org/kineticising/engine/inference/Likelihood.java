package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kineticising.engine.kernels.BitSums;

/**
 * One target's log-likelihood, as a logistic regression on its {@link Regressors}. A source's slope is ±4J.
 * With asynchronous updates it is the mixture of keeping the spin and redrawing it.
 */
final class Likelihood {
    // Keeps the running product of probabilities clear of underflow.
    private static final double LARGEST_ODDS = 1e40;

    private final Regressors regressors;
    private final DistinctStates states;
    private final int target;
    private final double rate;
    private final int[] counts;
    private final int[] successes;
    private final boolean[] informative;
    private final double[] residuals;
    private final double[] weights;
    private double gainSum;

    Likelihood(Regressors regressors, int target, double rate) {
        this.regressors = regressors;
        states = regressors.states();
        this.target = target;
        this.rate = rate;
        counts = states.counts();
        successes = states.successes(target);
        informative = new boolean[states.strata()];
        for (int stratum = 0; stratum < informative.length; stratum++) {
            long ups = total(successes, stratum);
            informative[stratum] = rate < 1 || ups > 0 && ups < total(counts, stratum);
        }
        residuals = new double[states.size()];
        weights = new double[states.size()];
    }

    private long total(int[] values, int stratum) {
        long sum = 0;
        for (int state = states.start(stratum); state < states.start(stratum + 1); state++) {
            sum += values[state];
        }
        return sum;
    }

    /** Moves to these parameters and returns the log-likelihood there. */
    double evaluate(double[] parameters) {
        double[] odds = residuals;
        regressors.fillOdds(parameters, odds);
        double sum = 0;
        gainSum = 0;
        for (int stratum = 0; stratum < informative.length; stratum++) {
            int from = states.start(stratum);
            int to = states.start(stratum + 1);
            if (informative[stratum]) {
                for (int first = from; first < to; first += 4096) {
                    sum += evaluate(odds, first, Math.min(to, first + 4096));
                }
            } else {
                // The offset is infinite and explains everything, so the stratum says nothing about the slopes.
                Arrays.fill(residuals, from, to, 0);
                Arrays.fill(weights, from, to, 0);
            }
        }
        return sum;
    }

    private double evaluate(double[] odds, int from, int to) {
        double sum = 0;
        double product = 1;
        double gains = 0;
        for (int state = from; state < to; state++) {
            double ratio = odds[state] > LARGEST_ODDS ? LARGEST_ODDS : odds[state] + 1 / LARGEST_ODDS;
            double down = 1 / (1 + ratio);
            double up = ratio * down;
            double slope = up * down;
            int count = counts[state];
            int ups = successes[state];
            gains += count * slope;
            double share = 1;
            if (rate < 1) {
                int own = states.up(state, target);
                up = rate * up + (1 - rate) * own;
                down = rate * down + (1 - rate) * (1 - own);
                slope *= rate;
                share = slope / (up * down);
            }
            residuals[state] = (ups * down - (count - ups) * up) * share;
            weights[state] = count * slope * share;
            if (count == 1) {
                product *= ups * up + (1 - ups) * down;
                if (product < 1e-200) {
                    sum += Math.log(product);
                    product = 1;
                }
            } else {
                sum += ups * Math.log(up) + (count - ups) * Math.log(down);
            }
        }
        gainSum += 4 * gains;
        return sum + Math.log(product);
    }

    Regressors regressors() {
        return regressors;
    }

    /** The derivative by each parameter. */
    double[] gradient() {
        double[] gradient = Arrays.copyOf(regressors.sum(residuals, 0, residuals.length), regressors.parameters());
        for (int stratum = 0; stratum < informative.length; stratum++) {
            gradient[regressors.slopes() + stratum] = regressors.total(residuals, stratum);
        }
        return gradient;
    }

    /** The derivative by each state's log odds. */
    double[] residuals() {
        return residuals;
    }

    /** The Fisher information about each state's log odds. */
    double[] weights() {
        return weights;
    }

    /** 1 − tanh² h, summed over the transitions. */
    double gainSum() {
        return gainSum;
    }

    /** The sources whose rarer state is always, or never, followed by the target. Their slopes have no maximum. */
    BitSet emptyCells() {
        // In dense data the first few states already fill every cell.
        return rate < 1 || emptyCells(Math.min(states.size(), 4096)).isEmpty()
                ? new BitSet()
                : emptyCells(states.size());
    }

    private BitSet emptyCells(int end) {
        BitSet empty = new BitSet();
        for (boolean up : new boolean[] {true, false}) {
            for (int stratum = 0; stratum < informative.length; stratum++) {
                for (int state = states.start(stratum); state < Math.min(end, states.start(stratum + 1)); state++) {
                    int outcomes = up ? successes[state] : counts[state] - successes[state];
                    weights[state] = informative[stratum] ? outcomes : 0;
                }
            }
            double[] cells = BitSums.sum(states.words(), states.units(), weights, 0, end);
            IntStream.range(0, cells.length)
                    .filter(source -> cells[source] == 0)
                    .forEach(empty::set);
        }
        return empty;
    }

    /** These slopes, with the offsets that give each stratum its mean after half a trial is added to each state. */
    double[] withSmoothedOffsets(double[] slopes) {
        double[] parameters = Arrays.copyOf(slopes, regressors.parameters());
        double[] odds = new double[states.size()];
        regressors.fillOdds(parameters, odds);
        for (int stratum = 0; stratum < informative.length; stratum++) {
            double trials = total(counts, stratum);
            double kept = 0;
            for (int state = states.start(stratum); state < states.start(stratum + 1); state++) {
                kept += (1 - rate) * counts[state] * states.up(state, target);
            }
            double ups = Math.max(0, Math.min(trials, (total(successes, stratum) - kept) / rate));
            parameters[slopes.length + stratum] = offsetFor((ups + 0.5) / (trials + 1), trials, odds, stratum);
        }
        return parameters;
    }

    private double offsetFor(double share, double trials, double[] odds, int stratum) {
        double offset = Math.log(share / (1 - share));
        double low = -700;
        double high = 700;
        for (int iteration = 0; iteration < 100; iteration++) {
            double factor = Math.exp(offset);
            double excess = -share * trials;
            double slope = 0;
            for (int state = states.start(stratum); state < states.start(stratum + 1); state++) {
                double down = 1 / (1 + factor * odds[state]);
                excess += counts[state] * (1 - down);
                slope += counts[state] * down * (1 - down);
            }
            if (Math.abs(excess) <= 1e-9 * slope) {
                break;
            }
            low = excess < 0 ? offset : low;
            high = excess < 0 ? high : offset;
            double next = offset - Math.max(-4, Math.min(4, excess / slope));
            offset = next > low && next < high ? next : (low + high) / 2;
        }
        return offset;
    }
}
