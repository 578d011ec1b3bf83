package org.kineticising.engine.correlations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/**
 * The moments of some transitions. Covariances divide by their number. The arrays are shared: do not change them.
 *
 * @param mean m, over the earlier rows
 * @param nextMean m over the later rows
 * @param covariance C, over the earlier rows
 * @param delayedCovariance D: {@code [i][j]} is the covariance of sᵢ(t+1) and sⱼ(t)
 */
public record Correlations(
        long transitions, double[] mean, double[] nextMean, double[][] covariance, double[][] delayedCovariance) {

    public static Correlations of(Transitions transitions, Work work) {
        CorrelationCounter counter =
                new CorrelationCounter(transitions.patterns().units());
        counter.add(transitions, work);
        return counter.correlations();
    }

    /** The correlations of all the parts' transitions together, as if they had been counted in one pass. */
    public static Correlations pool(List<Correlations> parts) {
        int units = parts.get(0).units();
        long total = 0;
        double[] up = new double[units];
        double[] nextUp = new double[units];
        double[][] together = new double[units][units];
        double[][] following = new double[units][units];
        for (Correlations part : parts) {
            total += part.transitions;
            for (int i = 0; i < units; i++) {
                up[i] += part.count(1 + part.mean[i], 2);
                nextUp[i] += part.count(1 + part.nextMean[i], 2);
                for (int j = 0; j < units; j++) {
                    double source = 1 + part.mean[j];
                    together[i][j] += part.count(part.covariance[i][j] + (1 + part.mean[i]) * source, 4);
                    following[i][j] += part.count(part.delayedCovariance[i][j] + (1 + part.nextMean[i]) * source, 4);
                }
            }
        }
        return ofCounts(total, up, nextUp, together, following);
    }

    // Counted moments give whole numbers back. Others, such as rounded ones, are left as they are.
    private double count(double moment, int scale) {
        double count = transitions * moment / scale;
        return Math.abs(count - Math.rint(count)) < 1e-14 * transitions ? Math.rint(count) : count;
    }

    /** Turns counts of +1, and of pairs of +1, into moments in place. */
    static Correlations ofCounts(long total, double[] up, double[] nextUp, double[][] together, double[][] following) {
        double count = total;
        for (int i = 0; i < up.length; i++) {
            for (int j = 0; j < up.length; j++) {
                together[i][j] = 4 * (together[i][j] * count - up[i] * up[j]) / (count * count);
                following[i][j] = 4 * (following[i][j] * count - nextUp[i] * up[j]) / (count * count);
            }
        }
        for (int i = 0; i < up.length; i++) {
            up[i] = (2 * up[i] - count) / count;
            nextUp[i] = (2 * nextUp[i] - count) / count;
        }
        return new Correlations(total, up, nextUp, together, following);
    }

    /** The mean of the spin that a unit takes when it is redrawn, which happens in this share of the steps. */
    public double redrawnMean(int unit, double rate) {
        return (nextMean[unit] - (1 - rate) * mean[unit]) / rate;
    }

    public int units() {
        return mean.length;
    }

    /** The moments of some of the units, in the given order. */
    public Correlations select(int[] units) {
        if (units.length == units() && IntStream.range(0, units.length).allMatch(unit -> units[unit] == unit)) {
            return this;
        }
        return new Correlations(
                transitions,
                select(mean, units),
                select(nextMean, units),
                select(covariance, units),
                select(delayedCovariance, units));
    }

    private static double[] select(double[] values, int[] units) {
        return Arrays.stream(units).mapToDouble(unit -> values[unit]).toArray();
    }

    private static double[][] select(double[][] matrix, int[] units) {
        return Arrays.stream(units)
                .mapToObj(unit -> select(matrix[unit], units))
                .toArray(double[][]::new);
    }
}
