package org.kineticising.engine.inference;

import org.apache.commons.numbers.gamma.Erfc;

/**
 * Turns an estimate into a p-value through the 2 × 2 table of counts that carries the same information.
 *
 * <p>The normal tail takes one chance coincidence of two rare units for a discovery. The table knows that counts are
 * whole and skewed. Its tail is the continuity-corrected saddlepoint approximation to Fisher's exact test, and becomes
 * the normal one as the counts grow.
 *
 * @param target the share of transitions that end with the target up
 * @param source the share that start with the source up
 */
record CoincidenceTest(double target, double source, long transitions) {

    /** For a score statistic z, and the standard error of the log odds ratio under the null. */
    double ofScore(double z, double error) {
        double spread = target * (1 - target) * source * (1 - source);
        double size = Math.min(transitions, 1 / (error * error * spread));
        return pValue(size, z * Math.sqrt(size * spread));
    }

    /** For a fitted log odds ratio and its standard error at the fit. */
    double ofLogOdds(double logOdds, double error) {
        if (logOdds < 0) {
            return new CoincidenceTest(1 - target, source, transitions).ofLogOdds(-logOdds, error);
        }
        double both = together(logOdds);
        double variance = 1 / both
                + 1 / Math.max(target - both, 1e-300)
                + 1 / Math.max(source - both, 1e-300)
                + 1 / (1 - target - source + both);
        double size = Math.min(transitions, variance / (error * error));
        return pValue(size, size * (both - target * source));
    }

    /** The share of coincidences that has this log odds ratio: the stable root of a quadratic. */
    double together(double logOdds) {
        if (logOdds < 0) {
            return source - new CoincidenceTest(1 - target, source, transitions).together(-logOdds);
        }
        double inverse = Math.exp(-Math.min(logOdds, 25));
        double sum = inverse + (1 - inverse) * (target + source);
        double root = Math.sqrt(Math.max(0, sum * sum - 4 * (1 - inverse) * target * source));
        return 2 * target * source / (sum + root);
    }

    private double pValue(double size, double excess) {
        if (excess < 0) {
            return new CoincidenceTest(1 - target, source, transitions).pValue(size, -excess);
        }
        double both = size * target * source;
        double onlyTarget = size * target * (1 - source);
        double onlySource = size * (1 - target) * source;
        double neither = size * (1 - target) * (1 - source);
        double shift = Math.min(excess, Math.min(onlyTarget, onlySource)) - 0.5;
        if (!(shift > 0)) {
            return 1;
        }
        double a = Math.log1p(shift / both);
        double b = Math.log1p(-shift / onlyTarget);
        double c = Math.log1p(-shift / onlySource);
        double d = Math.log1p(shift / neither);
        double deviance =
                (both + shift) * a + (onlyTarget - shift) * b + (onlySource - shift) * c + (neither + shift) * d;
        double root = Math.sqrt(Math.max(0, 2 * deviance));
        if (root > 1e-3) {
            double standardised =
                    2 * Math.sinh((a - b - c + d) / 2) * Math.sqrt(both * neither / size * Math.exp(a + b + c + d));
            root += Math.log(standardised / root) / root;
        }
        return Math.min(1, Erfc.value(root / Math.sqrt(2)));
    }
}
