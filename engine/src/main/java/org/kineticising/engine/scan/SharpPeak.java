package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.Optional;

/**
 * A peak of about a millisecond or less, among all spikes of both units. A strong synapse copies its source's
 * bursts and
 * refractory gaps to both sides of such a peak, where no smooth baseline follows them. So the peak is set against its
 * own flanks alone.
 */
final class SharpPeak {
    /** In milliseconds, like the seven that follow. No synapse acts sooner. */
    static final double EARLIEST = 0.9;

    /** The spikes that a peak accounts for lie this near it, or as far as it is still high. */
    static final double REACH = 0.8;

    private static final double LONGEST_REACH = 3;

    private static final double[] WIDTHS = {0.3, 0.5, 0.9, 1.5};
    private static final double NARROWEST_FLANK = 0.8;
    /** As physiologists count, the level under the peak is that of this stretch on either side. */
    private static final double COUNTED_FLANK = 2;

    private static final double LONG_FLANK = 8;
    /** The core of a copied spike's peak, on either side. */
    private static final double CORE = 0.1;

    /** The windows that start in one millisecond overlap, and amount to about this many separate tests. */
    private static final double TESTS = 14;
    /** A level may be too low by this factor, since a fine sampling grid fills the cells unevenly. */
    private static final double UNEVENNESS = 1.1;
    /** What third units and the stimulus predict may be too small by this factor. */
    private static final double PREDICTION_ERROR = 2;
    /** The onset is where the counts pass this share of the peak's height. */
    private static final double FOOT = 0.1;

    /** A longer response keeps this share of its height over the later flank. A decay of 1.2 ms keeps a little less. */
    private static final double TAIL = 0.25;

    private final FineCorrelogram counts;
    private final Window window;
    private final int top;
    private final int reach;
    private final double before;
    private final double tail;
    private final double level;

    /** @param logShare as in {@link Response} */
    private record Window(int centre, int half, double logRatio, double logShare) {
        double merit() {
            return logRatio + logShare;
        }
    }

    private SharpPeak(FineCorrelogram counts, Window window) {
        this.counts = counts;
        this.window = window;
        top = counts.extreme(window.centre - window.half, window.centre + window.half, (window.half + 1) / 2, 1);
        int flank = counts.cells(COUNTED_FLANK);
        int wide = Math.max(counts.cells(REACH), 5 * window.half / 3);
        while (wide < counts.cells(LONGEST_REACH) && standsAt(wide, flank)) {
            wide++;
        }
        reach = wide;
        before = counts.mean(top - reach - flank, top - reach - 1);
        double near = beside(flank);
        double far = beside(counts.cells(LONG_FLANK));
        // Where the counts are level, more of them give the level better.
        level = Math.abs(near - far) < 3 * Math.sqrt(far / (2 * flank)) ? far : near;
        tail = counts.mean(top + reach + 1, top + reach + flank) - before;
    }

    private double beside(int flank) {
        return (counts.mean(top - reach - flank, top - reach - 1) + counts.mean(top + reach + 1, top + reach + flank))
                / 2;
    }

    /** Whether the last cells within this reach are still well up the peak, on both sides together. */
    private boolean standsAt(int wide, int flank) {
        int rim = counts.cells(WIDTHS[1]) / 2;
        double beyond =
                counts.mean(top - wide - flank, top - wide - 1) + counts.mean(top + wide + 1, top + wide + flank);
        double edge = counts.mean(top - wide, top - wide + rim) + counts.mean(top + wide - rim, top + wide);
        return edge - beyond > TAIL * (2 * counts.mean(top - window.half, top + window.half) - beyond);
    }

    /**
     * The best one, if any has a chance of being called.
     *
     * @param earliest in milliseconds
     * @param predicted by whole milliseconds of lag, the coincidences that other causes may add to a peak there
     */
    static Optional<SharpPeak> find(FineCorrelogram counts, Lags lags, double earliest, double[] predicted) {
        double[] shares = Response.delayShares(lags);
        Window best = null;
        for (double width : WIDTHS) {
            int half = counts.cells(width - counts.milliseconds(1)) / 2;
            int flank = counts.cells(Math.max(NARROWEST_FLANK, width * 2 / 3));
            for (int centre = counts.cells(earliest); half >= 0; centre++) {
                int bin = (int) Math.round(counts.milliseconds(centre));
                if (bin > lags.longestDelay()) {
                    break;
                }
                Window window = new Window(
                        centre,
                        half,
                        logRatio(counts, centre, half, flank, PREDICTION_ERROR * predicted[bin]),
                        Math.log(shares[bin - 1] / Response.SHAPES / TESTS));
                best = best == null || window.merit() > best.merit() ? window : best;
            }
        }
        return Optional.ofNullable(best)
                .filter(window -> window.merit() > 0)
                .map(window -> new SharpPeak(counts, window))
                .filter(peak -> peak.excess() > 0);
    }

    /** Of the window's rate against that of its higher flank, so that neither a slope nor an edge counts. */
    private static double logRatio(FineCorrelogram counts, int centre, int half, int flank, double predicted) {
        int from = centre - half;
        int to = centre + half;
        int width = to - from + 1;
        double before = counts.mean(from - flank, from - 1);
        double after = counts.mean(to + 1, to + flank);
        double outer =
                (counts.mean(from - 2 * flank, from - flank - 1) + counts.mean(to + flank + 1, to + 2 * flank)) / 2;
        // The crest of a rhythm rises above its flanks, as a parabola through them and the lags beyond would.
        double near = Math.pow((width + flank) / 2.0, 2);
        double far = Math.pow((width + 3 * flank) / 2.0, 2);
        double crest = (before + after) / 2 + ((before + after) / 2 - outer) * near / (far - near);
        // What is left between two gaps is no peak.
        double level = Math.max(Math.max(before, after), Math.max(crest, counts.mean()));
        // Overlapping waveforms leave peaks at a lag and its opposite. A synapse leaves one.
        double opposite = Math.max(counts.mean(-to - flank, -to - 1), counts.mean(1 - from, flank - from));
        double mirrored = counts.sum(-to, -from) - width * opposite;
        double others = predicted + (mirrored > 2 * Math.sqrt(width * opposite + 1) ? mirrored : 0);
        double expected = UNEVENNESS * level + others / width;
        double seen = counts.sum(from, to);
        double pooled = (seen + 2 * flank * expected) / (width + 2 * flank);
        return seen <= width * expected
                ? 0
                : Poisson.logRatio(seen, width * pooled) + Poisson.logRatio(2 * flank * expected, 2 * flank * pooled);
    }

    /** In milliseconds. */
    double lag() {
        return counts.milliseconds(top);
    }

    /** In milliseconds. */
    double onset() {
        double foot = level + FOOT * (counts.mean(top, top) - level);
        int cell = top;
        while (cell > top - reach && cell > 1 && counts.mean(cell - 1, cell - 1) > foot) {
            cell--;
        }
        return counts.milliseconds(cell);
    }

    /** Whether it is under a millisecond wide, which the intervals of a burst hardly are. */
    boolean narrow() {
        return counts.milliseconds(2 * window.half) < 1;
    }

    /** Whether the counts fall back after it. If not, it is only the steep start of a longer response. */
    boolean fallsBack() {
        double height = counts.mean(window.centre - window.half, window.centre + window.half) - before;
        return tail < TAIL * height;
    }

    /** The coincidences that the peak adds. */
    double excess() {
        return counts.sum(top - reach, top + reach) - (2 * reach + 1) * level;
    }

    /** The share of the excess within 0.15 ms of the top, or 0 if the times are too coarse to tell. */
    double coreShare() {
        int core = counts.cells(CORE);
        return core == 0 ? 0 : (counts.sum(top - core, top + core) - (2 * core + 1) * level) / excess();
    }

    /** The peak in bins of a millisecond, on a level baseline that spans only the lags that it was counted from. */
    PairFit.Account account(int side, Lags lags, int[] binned, long sourceSpikes) {
        // An empty flank may have had half a coincidence.
        double perBin = Math.max(level / counts.milliseconds(1), 0.5 / (2 * COUNTED_FLANK));
        double[] added = new double[lags.bins()];
        for (int cell = top - reach; cell <= top + reach; cell++) {
            added[lags.reach() + side * (int) Math.round(counts.milliseconds(cell))] += counts.sum(cell, cell) - level;
        }
        double[] logs = Arrays.stream(added)
                .map(count -> Math.log1p(Math.max(0, count) / perBin))
                .toArray();
        double height = logs[Vectors.largestAt(logs)];
        double error = Math.sqrt(1 / (perBin * Math.exp(height)) + 1 / (2 * COUNTED_FLANK * perBin));
        double[] baseline = new double[lags.bins()];
        int bin = lags.reach() + side * (int) Math.round(lag());
        int span = (int) Math.ceil(counts.milliseconds(reach) + COUNTED_FLANK);
        Arrays.fill(baseline, bin - span, bin + span + 1, perBin);
        Response response = new Response(
                side,
                (int) Math.max(1, Math.min(lags.longestDelay(), Math.round(onset()))),
                new Term(Vectors.times(1 / height, logs), 0, Response.HEIGHT_DEVIATION),
                bin - span,
                bin + span + 1,
                window.logShare);
        return new PairFit.Account(
                new Finding(response, height, error, window.logRatio, 1),
                new Measurement(height, error, baseline, excess(), perBin),
                binned,
                sourceSpikes,
                new Timing(onset(), lag()),
                true);
    }
}
