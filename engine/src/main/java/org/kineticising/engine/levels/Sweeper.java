package org.kineticising.engine.levels;

import java.util.Arrays;
import org.kineticising.engine.levels.Regressions.Regression;

/** Gibbs moves on a chain's choice of terms, with their coefficients integrated out. It holds one thread's scratch. */
final class Sweeper {
    /** Columns are judged this many ahead, since most groups leave the terms as they are. */
    private static final int BLOCK = 96;

    final ColumnPosterior fit = new ColumnPosterior();

    private final Candidates candidates;
    private final double trust;
    private final double[] odds;
    private final boolean[] used;
    private final double[][] rows = new double[ColumnPosterior.MOST_TERMS][];
    private final double[][] projections = new double[ColumnPosterior.MOST_TERMS][];
    // For each column, were it added: its coefficient's variance over the noise, its mean, and the log of its gain.
    private final double[] spread;
    private final double[] mean;
    private final double[] exponent;
    private final double[] chance;

    private Chain chain;
    private Regression regression;
    private double[] response;
    private double[] weights;
    /** The noise on the scale of the shared products. */
    private double ridge;
    // A term that is taken out mostly comes straight back, and its row may have found no room to be kept.
    private int lastRemoved;
    private double[] lastRow;

    Sweeper(Candidates candidates) {
        this.candidates = candidates;
        trust = BayesFactors.trust(candidates.columns[0].length);
        int columns = candidates.columns.length;
        odds = new double[candidates.groups()];
        used = new boolean[candidates.groups()];
        Arrays.setAll(projections, term -> new double[columns]);
        spread = new double[columns];
        mean = new double[columns];
        exponent = new double[columns];
        chance = new double[columns];
    }

    void load(Chain next, Regression nextRegression, Priors priors) {
        chain = next;
        lastRemoved = -1;
        regression = nextRegression;
        response = regression.withResponse(chain.target, chain.levels, chain.isComplete());
        ridge = chain.noise / (regression.factor() * regression.factor());
        weights = priors.weights;
        priors.odds(chain, odds);
        Arrays.fill(used, false);
        for (int term = 0; term < chain.size; term++) {
            rows[term] = regression.products().withColumn(chain.terms[term]);
            if (term > 0) {
                used[candidates.groupOf[chain.terms[term]]] = true;
            }
        }
        refit(0);
    }

    /** Takes one term out and draws its replacement from all, which lets rivals that look alike change places. */
    void swap() {
        if (chain.size == 1) {
            return;
        }
        remove(1 + chain.random.nextInt(chain.size - 1));
        int columns = chance.length;
        judge(1, columns);
        double largest = 0;
        for (int column = 1; column < columns; column++) {
            if (exponent[column] > largest && !used[candidates.groupOf[column]]) {
                largest = exponent[column];
            }
        }
        double shift = Math.max(0, largest - BayesFactors.REACH + 1);
        double total = 0;
        for (int group = 0; group < odds.length; group++) {
            if (used[group]) {
                Arrays.fill(chance, candidates.starts[group], candidates.starts[group + 1], 0);
            } else {
                total += weigh(group, shift);
            }
        }
        add(pick(1, columns, total * chain.random.nextDouble()));
    }

    /**
     * Draws each group anew, given the others.
     *
     * @param tally where to add the probabilities of the first groups, which is none during the burn-in
     */
    void sweep(Tally tally, int half) {
        int judged = 0;
        int[] starts = candidates.starts;
        for (int group = 0; group < odds.length; group++) {
            int from = starts[group];
            int to = starts[group + 1];
            if (used[group]) {
                remove(placeOf(group));
                judged = to;
                judge(from, to);
            } else if (to > judged) {
                judged = Math.min(chance.length, to + BLOCK);
                judge(from, judged);
            }
            double shift = 0;
            for (int column = from; column < to; column++) {
                if (exponent[column] - BayesFactors.REACH + 1 > shift) {
                    shift = exponent[column] - BayesFactors.REACH + 1;
                }
            }
            double present = weigh(group, shift);
            double absent = shift == 0 ? 1 : Math.exp(-shift);
            if (group < tally.absent.length) {
                count(tally, half, group, present, absent);
            }
            double draw = chain.random.nextDouble() * (present + absent);
            if (draw < present && chain.size < ColumnPosterior.MOST_TERMS) {
                add(pick(from, to, draw));
                judged = 0;
            }
        }
        tally.sweeps++;
    }

    private void count(Tally tally, int half, int group, double present, double absent) {
        double first = 0;
        double second = 0;
        for (int column = candidates.starts[group]; column < candidates.starts[group + 1]; column++) {
            first += chance[column] * mean[column];
            second += chance[column] * (mean[column] * mean[column] + chain.noise * spread[column]);
        }
        double share = 1 / (present + absent);
        double scale = 1 / regression.factor();
        tally.present[half][group] += present * share;
        tally.absent[group] += absent * share;
        tally.coupling[group] += first * share * scale;
        tally.square[group] += second * share * scale * scale;
    }

    /** The posterior odds of a group, and of each of its columns, divided by exp(shift). */
    private double weigh(int group, double shift) {
        double total = 0;
        double narrowing = ridge * candidates.precision[candidates.starts[group]];
        for (int column = candidates.starts[group]; column < candidates.starts[group + 1]; column++) {
            chance[column] = odds[group]
                    * weights[column]
                    * BayesFactors.of(exponent[column] - shift, narrowing * spread[column]);
            total += chance[column];
        }
        return total;
    }

    private int pick(int from, int to, double draw) {
        int picked = from;
        double left = draw;
        for (int column = from; column < to && left >= 0; column++) {
            picked = chance[column] > 0 ? column : picked;
            left -= chance[column];
        }
        return picked;
    }

    /** Works out what adding each of these columns would do. The loops are plain, so that the JIT vectorizes them. */
    private void judge(int from, int to) {
        System.arraycopy(regression.products().squares(), from, spread, from, to - from);
        System.arraycopy(response, from, mean, from, to - from);
        for (int term = 0; term < chain.size; term++) {
            double[] projection = projections[term];
            System.arraycopy(rows[term], from, projection, from, to - from);
            for (int earlier = 0; earlier < term; earlier++) {
                subtract(projection, fit.factor[term][earlier], projections[earlier], from, to);
            }
            project(projection, 1 / fit.factor[term][term], fit.solved[term], from, to);
        }
        finish(trust / (2 * chain.noise * chain.excess), from, to);
    }

    private static void subtract(double[] sum, double factor, double[] term, int from, int to) {
        for (int column = from; column < to; column++) {
            sum[column] -= factor * term[column];
        }
    }

    private void project(double[] projection, double scale, double solved, int from, int to) {
        for (int column = from; column < to; column++) {
            double value = projection[column] * scale;
            projection[column] = value;
            spread[column] -= value * value;
            mean[column] -= value * solved;
        }
    }

    private void finish(double scale, int from, int to) {
        double[] precision = candidates.precision;
        for (int column = from; column < to; column++) {
            double inverse = 1 / (Math.abs(spread[column]) + ridge * precision[column]);
            double product = mean[column];
            spread[column] = inverse;
            mean[column] = product * inverse;
            exponent[column] = scale * product * product * inverse;
        }
    }

    private int placeOf(int group) {
        int term = 1;
        while (candidates.groupOf[chain.terms[term]] != group) {
            term++;
        }
        return term;
    }

    private void remove(int term) {
        used[candidates.groupOf[chain.terms[term]]] = false;
        lastRemoved = chain.terms[term];
        lastRow = rows[term];
        chain.size--;
        chain.terms[term] = chain.terms[chain.size];
        rows[term] = rows[chain.size];
        refit(term);
    }

    private void add(int column) {
        used[candidates.groupOf[column]] = true;
        chain.terms[chain.size] = column;
        rows[chain.size] =
                column == lastRemoved ? lastRow : regression.products().withColumn(column);
        refit(chain.size++);
    }

    private void refit(int from) {
        int[] terms = chain.terms;
        fit.extend(
                from,
                chain.size,
                (later, earlier) -> rows[later][terms[earlier]],
                term -> response[terms[term]],
                term -> ridge * candidates.precision[terms[term]]);
    }
}
