package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;

/**
 * One correlogram as Poisson counts with mean exposure · exp(baseline + height · response), fitted by Newton's method.
 * Not thread-safe.
 */
final class PoissonModel {
    /** A weak Gaussian prior keeps the height finite when a window is empty, or holds every coincidence. */
    static final double HEIGHT_PRECISION = 1 / 16.0;

    private static final double TOLERANCE = 0.05;
    private static final int MOST_ITERATIONS = 100;
    private static final double LARGEST_RISE = 2;

    private final double[] counts;
    private final double[] exposure;
    private final int reach;
    private final Curvature curvature;
    private final double[] step;
    private final double[] border;

    /** Bins of exposure 0 must have count 0. At least one other count must be positive. */
    PoissonModel(double[] counts, double[] exposure) {
        this.counts = counts;
        this.exposure = exposure;
        reach = counts.length / 2;
        step = new double[2 * reach + 2];
        border = new double[step.length];
        curvature = new Curvature(step.length);
    }

    /** The same counts with a response taken as given. */
    PoissonModel given(Finding finding) {
        double[] scaled = exposure.clone();
        apply(finding.response(), finding.height(), scaled);
        return new PoissonModel(counts, scaled);
    }

    /** What to add to the log evidence of {@link #given} to compare it with this model's. */
    double logLikelihoodGiven(Finding finding) {
        return finding.height() * (along(finding.response(), counts) - HEIGHT_PRECISION * finding.height() / 2);
    }

    double[] excessOverFlat() {
        double level = level();
        double[] excess = new double[counts.length];
        for (int bin = 0; bin < counts.length; bin++) {
            excess[bin] = exposure[bin] > 0 ? counts[bin] - level * exposure[bin] : 0;
        }
        return excess;
    }

    double[] counts() {
        return counts;
    }

    /** A flat baseline to start from. */
    Fit flat() {
        double[] baseline = new double[step.length];
        double level = level();
        for (int lag = 0; lag <= reach; lag++) {
            baseline[2 * lag] = Math.log(level);
        }
        double[] expected = new double[counts.length];
        for (int bin = 0; bin < counts.length; bin++) {
            expected[bin] = level * exposure[bin];
        }
        return new Fit(baseline, expected, 0, 0, Double.NEGATIVE_INFINITY);
    }

    /** The start must be a fit of this model, either with the same response or with height 0. Null fits none. */
    Fit fit(Smoothness prior, Response response, Fit start) {
        double[] baseline = start.baseline();
        double[] expected = start.expected();
        double height = start.height();
        for (int iteration = 1; ; iteration++) {
            curvature.factor(prior, expected);
            double objective = gradient(prior, baseline, expected);
            double decrement = curvature.forward(step, 0);
            double information = 0;
            double heightStep = 0;
            if (response != null) {
                information = information(response, expected) + HEIGHT_PRECISION;
                double score = along(response, counts) - along(response, expected) - HEIGHT_PRECISION * height;
                heightStep = (score - curvature.product(border, step)) / information;
                decrement += heightStep * heightStep * information;
                objective += height * (along(response, counts) - HEIGHT_PRECISION * height / 2);
                for (int row = 0; row < step.length; row++) {
                    step[row] -= heightStep * border[row];
                }
            }
            if (decrement < TOLERANCE || iteration == MOST_ITERATIONS) {
                double volume = prior.logDeterminant() - curvature.logDeterminant();
                return new Fit(baseline, expected, height, information, objective + (decrement + volume) / 2);
            }
            curvature.backward(step);
            double length = stepLength(heightStep);
            baseline = moved(baseline, length);
            height += length * heightStep;
            expected = expected(baseline, response, height);
        }
    }

    /** The response that promises the smallest corrected p beside this baseline, judged by its score. */
    Response mostPromising(List<Response> responses, Smoothness prior, Fit fit) {
        double[] expected = fit.expected();
        curvature.factor(prior, expected);
        gradient(prior, fit.baseline(), expected);
        curvature.forward(step, 0);
        Response best = responses.get(0);
        double bestMerit = Double.NEGATIVE_INFINITY;
        for (Response response : Shortlist.of(responses, counts, expected)) {
            double information = information(response, expected) + HEIGHT_PRECISION;
            double score = along(response, counts) - along(response, expected) - curvature.product(border, step);
            double merit = Shortlist.merit(response, score, information);
            if (merit > bestMerit) {
                bestMerit = merit;
                best = response;
            }
        }
        return best;
    }

    /** The weight of each count in the response's score, net of what the baseline takes up. */
    double[] contrast(Smoothness prior, Response response, Fit fit) {
        curvature.factor(prior, fit.expected());
        information(response, fit.expected());
        curvature.backward(border);
        double[] weights = new double[counts.length];
        for (int index = 0; index < response.profile().length; index++) {
            weights[response.bin(reach, index)] = response.profile()[index];
        }
        for (int lag = -reach; lag <= reach; lag++) {
            double absorbed = border[2 * Math.abs(lag)] + Integer.signum(lag) * border[2 * Math.abs(lag) + 1];
            weights[reach + lag] = exposure[reach + lag] > 0 ? weights[reach + lag] - absorbed : 0;
        }
        return weights;
    }

    /** The fit's baseline alone, as a start for another response. */
    Fit baselineOf(Fit fit) {
        return new Fit(fit.baseline(), expected(fit.baseline(), null, 0), 0, 0, Double.NEGATIVE_INFINITY);
    }

    private double[] expected(double[] baseline, Response response, double height) {
        double[] expected = new double[counts.length];
        expected[reach] = exposure[reach] * Math.exp(baseline[0]);
        for (int lag = 1; lag <= reach; lag++) {
            expected[reach + lag] = exposure[reach + lag] * Math.exp(baseline[2 * lag] + baseline[2 * lag + 1]);
            expected[reach - lag] = exposure[reach - lag] * Math.exp(baseline[2 * lag] - baseline[2 * lag + 1]);
        }
        if (response != null) {
            apply(response, height, expected);
        }
        return expected;
    }

    private void apply(Response response, double height, double[] rates) {
        for (int index = 0; index < response.profile().length; index++) {
            rates[response.bin(reach, index)] *= Math.exp(height * response.profile()[index]);
        }
    }

    private double level() {
        double total = 0;
        double totalExposure = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            total += counts[bin];
            totalExposure += exposure[bin];
        }
        return total / totalExposure;
    }

    /** Puts the gradient in the baseline into {@code step}, and returns the log posterior but for the response. */
    private double gradient(Smoothness prior, double[] baseline, double[] expected) {
        int size = step.length;
        double objective = 0;
        for (int row = 0; row < size; row++) {
            double pull = prior.diagonal[row] * baseline[row];
            pull += row >= 2 ? prior.secondBand[row] * baseline[row - 2] : 0;
            pull += row >= 4 ? prior.fourthBand[row] * baseline[row - 4] : 0;
            pull += row + 2 < size ? prior.secondBand[row + 2] * baseline[row + 2] : 0;
            pull += row + 4 < size ? prior.fourthBand[row + 4] * baseline[row + 4] : 0;
            int after = reach + row / 2;
            int before = reach - row / 2;
            double sign = 1 - 2 * (row & 1);
            double once = row == 0 ? 0.5 : 1;
            double observed = once * (counts[after] + sign * counts[before]);
            double fitted = once * (expected[after] + sign * expected[before]);
            step[row] = observed - fitted - pull;
            objective += baseline[row] * (observed - pull / 2) - (1 + sign) / 2 * fitted;
        }
        return objective;
    }

    /** The information on a response's height that the baseline leaves. Its cross terms stay in {@code border}. */
    private double information(Response response, double[] expected) {
        Arrays.fill(border, 0);
        double[] profile = response.profile();
        double information = 0;
        for (int index = 0; index < profile.length; index++) {
            double weight = profile[index] * expected[response.bin(reach, index)];
            int row = 2 * (response.delay() + index);
            border[row] = weight;
            border[row + 1] = response.side() * weight;
            information += profile[index] * weight;
        }
        return Math.max(0, information - curvature.forward(border, 2 * response.delay()));
    }

    private double along(Response response, double[] values) {
        double sum = 0;
        for (int index = 0; index < response.profile().length; index++) {
            sum += response.profile()[index] * values[response.bin(reach, index)];
        }
        return sum;
    }

    /** Newton's method overshoots where the exponential rises, so no log rate may rise far in one step. */
    private double stepLength(double heightStep) {
        double rise = Math.max(LARGEST_RISE, Math.abs(heightStep));
        for (int lag = 0; lag <= reach; lag++) {
            double change = step[2 * lag] + Math.abs(step[2 * lag + 1]);
            rise = change > rise ? change : rise;
        }
        return LARGEST_RISE / rise;
    }

    private double[] moved(double[] baseline, double length) {
        double[] moved = new double[baseline.length];
        for (int row = 0; row < moved.length; row++) {
            moved[row] = baseline[row] + length * step[row];
        }
        return moved;
    }
}
