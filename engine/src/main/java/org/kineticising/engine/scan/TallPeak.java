package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.scan.Baselines.Posterior;

/**
 * A peak of any shape, on a baseline that is fitted without its bins. No response fits a tall peak exactly, and a rough
 * baseline bends into it to make up for that. That can halve its size, and at thousands of counts hide it altogether.
 */
final class TallPeak {
    /** A peak is tall from this many deviations of the counts on, and towers from the second. */
    private static final double TALL = 5;

    private static final double TOWERING = 12;
    /** A towering peak also multiplies the rate by this much, and is this many times what the baseline rises there. */
    private static final double LEAST_RATIO = 2;

    private static final double LEAST_LEAD = 4;
    /** The peak starts as the bins where the response is above this, with one before and two after. */
    private static final double FOOT = 0.15;
    /** In bins. It is widened on both sides, a step at a time, for as long as that helps. */
    private static final int WIDEST_START = 8;

    private static final int WIDENING = 2;
    private static final int MOST_WIDENINGS = 2;
    /** The deviation of each bin's log count from the response's shape. */
    private static final double FREEDOM = 0.5;
    /** The log of the price of choosing the height and the bins. */
    private static final double CHOICE = 5;

    private static final int MOST_STEPS = 100;
    private static final double TOLERANCE = 1e-6;

    private final Response response;
    private final PoissonModel model;
    private final int from;
    private final int to;
    private final Smoothness prior;
    private final double[] baseline;
    private final double height;
    private final double logEvidence;

    private TallPeak(Response response, PoissonModel model, int from, int to, Posterior flanks) {
        this.response = response;
        this.model = model;
        this.from = from;
        this.to = to;
        prior = flanks.fit().prior();
        baseline = model.expected(flanks.fit().without(response.term()));
        height = mostProbable(response.term(), response.from(), response.to(), baseline);
        logEvidence = flanks.logEvidence()
                + IntStream.range(from, to).mapToDouble(this::logEvidence).sum()
                - CHOICE;
    }

    /** The fit must hold the response. It is empty if the counts have no tall peak there, or nothing else. */
    static Optional<TallPeak> of(Response response, Fit fit, PoissonModel model, Baselines baselines) {
        int centre = model.counts().length / 2;
        long width = Arrays.stream(response.term().values())
                .filter(value -> value > FOOT)
                .count();
        TallPeak best = null;
        for (int margin = 0; margin <= WIDENING * MOST_WIDENINGS; margin += WIDENING) {
            // Lag 0 belongs to neither direction.
            int near = centre + response.side() * Math.max(1, response.delay() - 1 - margin);
            int far = centre + response.side() * (response.delay() + (int) Math.min(WIDEST_START, width + 1) + margin);
            int from = Math.min(near, far);
            int to = Math.max(near, far) + 1;
            PoissonModel flanks = model.without(from, to);
            if (flanks.empty() || best == null && rise(model, model.counts(), from, to) < TALL) {
                break;
            }
            TallPeak peak = new TallPeak(response, model, from, to, baselines.explore(flanks, fit.restarted()));
            if (best != null && peak.logEvidence <= best.logEvidence) {
                break;
            }
            best = peak;
        }
        return Optional.ofNullable(best).filter(peak -> peak.height > 0);
    }

    /** Whether it is too tall for chance or a rhythm, and far taller than third units and the stimulus predict. */
    boolean towers() {
        double rise = rise(model, model.counts(), from, to);
        return rise > TOWERING && rise > LEAST_LEAD * rise(model, baseline, from, to) && height > Math.log(LEAST_RATIO);
    }

    /** On the scale of {@link Posterior#logEvidence}. */
    double logEvidence() {
        return logEvidence;
    }

    /** The fit is the one that the peak was made from. The error is that of Poisson counts. */
    Measurement measure(Fit fit) {
        double excess = IntStream.range(Math.min(from, response.from()), Math.max(to, response.to()))
                .mapToDouble(bin -> model.counts()[bin] - baseline[bin])
                .sum();
        return new Measurement(height, model.fit(fit.under(prior)).standardError(response.term()), baseline, excess);
    }

    /** By how many deviations these bins lie above the median of the correlogram. */
    private static double rise(PoissonModel model, double[] counts, int from, int to) {
        double[] exposure = model.exposure();
        double[] rates = IntStream.range(0, counts.length)
                .filter(bin -> exposure[bin] > 0)
                .mapToDouble(bin -> model.counts()[bin] / exposure[bin])
                .sorted()
                .toArray();
        double level =
                rates[rates.length / 2] * Arrays.stream(exposure, from, to).sum();
        return (Arrays.stream(counts, from, to).sum() - level) / Math.sqrt(level + to - from);
    }

    /** Of one bin's count, by Laplace's approximation. */
    private double logEvidence(int bin) {
        if (baseline[bin] == 0) {
            return 0;
        }
        double[] alone = new double[baseline.length];
        double[] shaped = new double[baseline.length];
        alone[bin] = 1;
        shaped[bin] = baseline[bin] * Math.exp(height * response.term().values()[bin]);
        double departure = mostProbable(new Term(alone, 0, FREEDOM), bin, bin + 1, shaped);
        double expected = shaped[bin] * Math.exp(departure);
        return model.counts()[bin] * Math.log(expected / model.exposure()[bin])
                - expected
                - Math.pow(departure / FREEDOM, 2) / 2
                - Math.log1p(FREEDOM * FREEDOM * expected) / 2;
    }

    /** A term's height over known counts, by Newton's method in steps of at most 1. */
    private double mostProbable(Term term, int first, int end, double[] known) {
        double[] values = term.values();
        double found = 0;
        double change = 1;
        for (int step = 0; step < MOST_STEPS && Math.abs(change) > TOLERANCE; step++) {
            double information = term.priorPrecision();
            double score = -information * found;
            for (int bin = first; bin < end; bin++) {
                double expected = known[bin] * Math.exp(found * values[bin]);
                score += values[bin] * (model.counts()[bin] - expected);
                information += values[bin] * values[bin] * expected;
            }
            change = Math.max(-1, Math.min(1, score / information));
            found += change;
        }
        return found;
    }
}
