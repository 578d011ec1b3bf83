package org.kineticising.engine.regulators;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;

/** Smyth's moderated t (2004). Three replicates tell little of one variance, so each borrows from all the others. */
final class ModeratedT {
    /** Keeps the logarithm of a variance of zero finite, as in limma. */
    private static final double LEAST_SHARE = 1e-5;

    /** Few regulons often look as if all had one variance. With no limit, simulated null courses had calls. */
    private static final double MOST_BORROWED = 4;

    private ModeratedT() {}

    /**
     * Two-sided.
     *
     * @param variances the means' squared errors, each with this many degrees of freedom
     * @param covariate along which the variances may trend
     */
    static double[] pValues(double[] means, double[] variances, int freedom, double[] covariate) {
        double least = Math.max(Double.MIN_NORMAL, LEAST_SHARE * StatUtils.percentile(variances, 50));
        double[] logs = Arrays.stream(variances)
                .map(variance -> Math.log(Math.max(least, variance)) - bias(freedom))
                .toArray();
        SimpleRegression trend = new SimpleRegression();
        IntStream.range(0, logs.length).forEach(index -> trend.addData(covariate[index], logs[index]));
        double slope = Double.isFinite(trend.getSlope()) ? trend.getSlope() : 0;
        double[] rest = MathArrays.ebeSubtract(logs, MathArrays.scale(slope, covariate));
        double borrowed = borrowed(
                StatUtils.variance(rest) - Gamma.trigamma(freedom / 2.0),
                Math.min(MOST_BORROWED, Math.max(0, means.length - 2.0)));
        double level = borrowed > 0 ? StatUtils.mean(rest) + bias(borrowed) : 0;
        TDistribution student = new TDistribution(null, freedom + borrowed);
        return IntStream.range(0, means.length)
                .mapToDouble(index -> {
                    double common = Math.exp(level + slope * covariate[index]);
                    double variance =
                            (borrowed * common + freedom * Math.max(least, variances[index])) / (borrowed + freedom);
                    return 2 * student.cumulativeProbability(-Math.abs(means[index]) / Math.sqrt(variance));
                })
                .toArray();
    }

    /** The mean logarithm of an estimate of a variance of 1. */
    private static double bias(double freedom) {
        return Gamma.digamma(freedom / 2) - Math.log(freedom / 2);
    }

    /** The degrees of freedom that leave the true variances' logarithms this spread, up to a limit. */
    private static double borrowed(double spread, double most) {
        if (most == 0 || spread <= Gamma.trigamma(most / 2)) {
            return most;
        }
        return new BrentSolver().solve(200, freedom -> Gamma.trigamma(freedom / 2) - spread, 1e-4, most);
    }
}
