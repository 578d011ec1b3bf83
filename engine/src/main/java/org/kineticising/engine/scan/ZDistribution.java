package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.kineticising.engine.kernels.Products;

/**
 * A distribution of the candidates' z, with its log prior.
 *
 * @param logDensities by step of z, up to a constant that all share
 */
record ZDistribution(double[] logDensities, double logPrior) {
    /** Beyond this, z says no more. */
    private static final double LARGEST_Z = 10;

    private static final double STEP = 0.05;
    static final int STEPS = (int) Math.round(LARGEST_Z / STEP) + 1;

    /** The log prior of the false pairs' width falls by this much for each unit above 1. */
    private static final double FIRMNESS = 3;
    /**
     * Peaks from unrecorded cells differ in size: this share of pairs has this many times the others' excess variance.
     */
    private static final double TALL_SHARE = 0.25;

    private static final double TALL_VARIANCE = 3;
    /** In simulations with unrecorded hubs, the width exceeds 1 by 2.5 to 5.5 times the share of false candidates. */
    private static final double WIDTH_PER_SHARE = 6;

    /** It decides the calls where there are too few connections to learn from. */
    private static final double TRUE_MEAN = 6.5;

    private static final double TRUE_MEAN_DEVIATION = 0.5;
    /** Between bursts spikes are few, and the mean is often near 4. In simulated cultures 0.9 gave 12% false. */
    private static final double BURSTING_MEAN_DEVIATION = 0.65;

    private static final double TRUE_SPREAD = 2.5;
    private static final double LOG_SPREAD_DEVIATION = 0.3;

    /** Of pairs without a connection: half-normal, and wider than 1 where unrecorded cells leave many weak peaks. */
    private static final List<ZDistribution> FALSE = IntStream.rangeClosed(50, 150)
            .mapToObj(width -> ofFalse(width / 50.0))
            .toList();

    /** Of connections: normal. */
    static final List<ZDistribution> TRUE = ofTrue(TRUE_MEAN_DEVIATION);

    static final List<ZDistribution> TRUE_WITH_BURSTS = ofTrue(BURSTING_MEAN_DEVIATION);

    /**
     * Those that false pairs may have if this share of them are candidates. A wide one would make many candidates.
     * Without that limit, a crowd of weak connections passes for one.
     */
    static List<ZDistribution> ofFalsePairs(double candidateShare) {
        return FALSE.subList(0, Math.min(FALSE.size(), 1 + (int) (50 * WIDTH_PER_SHARE * candidateShare)));
    }

    static int step(double z) {
        return (int) Math.round(Math.min(LARGEST_Z, z) / STEP);
    }

    /** The most probable of the choices, given weights by step. */
    static ZDistribution best(List<ZDistribution> choices, double[] weights) {
        return choices.get(Vectors.largestAt(choices.stream()
                .mapToDouble(choice -> choice.logPrior + Products.dot(choice.logDensities, weights))
                .toArray()));
    }

    /** Between the steps, so that candidates keep their order. */
    double logDensity(double z) {
        double steps = Math.min(LARGEST_Z, z) / STEP;
        int below = Math.min(STEPS - 2, (int) steps);
        return logDensities[below] + (steps - below) * (logDensities[below + 1] - logDensities[below]);
    }

    private static ZDistribution ofFalse(double width) {
        double tall = Math.sqrt(1 + TALL_VARIANCE * (width * width - 1));
        double area = (1 - TALL_SHARE) * area(0, width) + TALL_SHARE * area(0, tall);
        return of(
                z -> ((1 - TALL_SHARE) * bell(z, width) + TALL_SHARE * bell(z, tall)) / area, -FIRMNESS * (width - 1));
    }

    private static List<ZDistribution> ofTrue(double meanDeviation) {
        return IntStream.range(8, 40)
                .boxed()
                .flatMap(mean -> IntStream.rangeClosed(4, 16)
                        .mapToObj(spread -> ofTrue(mean / 4.0, spread / 4.0, meanDeviation)))
                .toList();
    }

    private static ZDistribution ofTrue(double mean, double spread, double meanDeviation) {
        double area = area(mean, spread);
        return of(
                z -> bell(z - mean, spread) / area,
                -Math.pow((mean - TRUE_MEAN) / meanDeviation, 2) / 2
                        - Math.pow(Math.log(spread / TRUE_SPREAD) / LOG_SPREAD_DEVIATION, 2) / 2);
    }

    private static ZDistribution of(DoubleUnaryOperator density, double logPrior) {
        double[] logs = new double[STEPS];
        Arrays.setAll(logs, step -> Math.log(density.applyAsDouble(step * STEP)));
        return new ZDistribution(logs, logPrior);
    }

    private static double bell(double distance, double spread) {
        return Math.exp(-distance * distance / (2 * spread * spread)) / spread;
    }

    /** Only candidates are seen. */
    private static double area(double mean, double spread) {
        return Erfc.value((Candidate.LEAST_Z - mean) / spread / Math.sqrt(2));
    }
}
