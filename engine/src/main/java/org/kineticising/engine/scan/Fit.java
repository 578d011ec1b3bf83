package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A correlogram's most probable baseline under one prior, with the heights of its terms. The methods that
 * change the model give a start for {@link PoissonModel#fit}, which has no variances or evidence yet.
 *
 * @param baseline logs, in the order of {@link Smoothness}
 * @param expected the fitted count of each bin; null in a start where it has yet to be worked out
 * @param variances of the heights
 * @param logEvidence the log likelihood with baseline and heights integrated out, by Laplace's approximation
 */
record Fit(
        Smoothness prior,
        List<Term> terms,
        double[] baseline,
        double[] heights,
        double[] variances,
        double[] expected,
        double logEvidence) {
    static Fit start(Smoothness prior, List<Term> terms, double[] baseline, double[] heights, double[] expected) {
        return new Fit(prior, terms, baseline, heights, null, expected, Double.NEGATIVE_INFINITY);
    }

    Fit finished(double[] heightVariances, double evidence) {
        return new Fit(prior, terms, baseline, heights, heightVariances, expected, evidence);
    }

    Fit under(Smoothness other) {
        return start(other, terms, baseline, heights, expected);
    }

    /** For a model of other bins. */
    Fit restarted() {
        return start(prior, terms, baseline, heights, null);
    }

    Fit with(Term term) {
        List<Term> more = new ArrayList<>(terms);
        more.add(term);
        double[] longer = Arrays.copyOf(heights, more.size());
        longer[heights.length] = term.priorMean();
        return start(prior, more, baseline, longer, term.priorMean() == 0 ? expected : null);
    }

    Fit without(Term term) {
        int index = terms.indexOf(term);
        List<Term> fewer = new ArrayList<>(terms);
        fewer.remove(index);
        double[] others = Arrays.copyOf(heights, fewer.size());
        System.arraycopy(heights, index + 1, others, index, others.length - index);
        return start(prior, fewer, baseline, others, null);
    }

    Fit replacing(Term term, Term other) {
        List<Term> changed = new ArrayList<>(terms);
        changed.set(terms.indexOf(term), other);
        return start(prior, changed, baseline, heights, null);
    }

    double height(Term term) {
        return heights[terms.indexOf(term)];
    }

    double standardError(Term term) {
        return Math.sqrt(variances[terms.indexOf(term)]);
    }
}
