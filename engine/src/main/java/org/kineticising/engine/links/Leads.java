package org.kineticising.engine.links;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.kineticising.engine.work.Work;

/** Which cell of a link is the earlier, by how lopsided their cross-correlation is. */
public final class Leads {
    /** At 10 Hz, one arrow in five is wrong. This leaves room for a nominal 30 Hz. */
    public static final double LEAST_RATE = 25;

    private static final double LEAD_SECONDS = 0.04;
    private static final double RISE_SECONDS = 0.2;
    /** In standard errors. At 3, up to one arrow in ten was wrong in simulations. */
    private static final double SURE = 3.5;
    /** A slow indicator spreads a jump over more frames, and so seems to follow a fast one. */
    private static final double LIKE_RISES = 1.25;

    private final List<Link> links;
    private final List<Double> leads;
    private final List<Double> rises;

    Leads(Film film, float[][] residuals, List<Link> links, Work work) {
        this.links = links;
        rises = work.quiet()
                .map(
                        residuals.length,
                        cell -> 1
                                + 2
                                        * IntStream.rangeClosed(1, film.framesIn(RISE_SECONDS))
                                                .mapToDouble(lag -> Sums.lagged(residuals[cell], residuals[cell], lag))
                                                .sum());
        int reach = film.framesIn(LEAD_SECONDS);
        leads = work.map(
                links.size(),
                link -> lead(
                        residuals[links.get(link).first()],
                        residuals[links.get(link).second()],
                        reach,
                        film.framesIn(1)));
    }

    /** In standard errors, which come from its scatter between the seconds, so that bursts and the link count. */
    private static double lead(float[] first, float[] second, int reach, int block) {
        double sum = 0;
        double squares = 0;
        for (int from = reach; from < first.length; from += block) {
            double part = 0;
            for (int frame = from; frame < Math.min(first.length, from + block); frame++) {
                for (int lag = 1; lag <= reach; lag++) {
                    part += first[frame - lag] * second[frame] - first[frame] * second[frame - lag];
                }
            }
            sum += part;
            squares += part * part;
        }
        return squares > 0 ? sum / Math.sqrt(squares) : 0;
    }

    /** 1 if a link's first cell surely leads, −1 if its second does, and else 0. */
    public int direction(int link) {
        int sign = Math.abs(leads.get(link)) > SURE ? (int) Math.signum(leads.get(link)) : 0;
        double first = rises.get(links.get(link).first());
        double second = rises.get(links.get(link).second());
        return (sign > 0 ? second > LIKE_RISES * first : first > LIKE_RISES * second) ? 0 : sign;
    }

    /** Whether the leads go with the cells' places along an axis, as they do if the scan is not the one assumed. */
    public boolean follow(IntToDoubleFunction place) {
        SimpleRegression trend = new SimpleRegression(false);
        for (int link = 0; link < links.size(); link++) {
            double apart = place.applyAsDouble(links.get(link).second())
                    - place.applyAsDouble(links.get(link).first());
            if (!Double.isNaN(apart)) {
                trend.addData(apart, leads.get(link));
            }
        }
        return trend.getN() > 2 && trend.getSignificance() < 0.002;
    }
}
