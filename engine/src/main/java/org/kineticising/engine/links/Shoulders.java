package org.kineticising.engine.links;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.work.Work;

/**
 * A synapse makes a narrow peak in the cross-correlation of two cells. A stimulus or a movement drives both for longer,
 * which puts shoulders beside the peak.
 */
final class Shoulders {
    private static final double NEAR_SECONDS = 0.2;
    private static final double FAR_SECONDS = 0.5;
    private static final double BLOCK_SECONDS = 2;

    /** In standard errors. This and the next were settled on simulated cells with and without a stimulus. */
    private static final double SURE = 3;

    /** As a share of the peak. A stimulus alone gives about twice this. */
    private static final double HIGH = 0.15;

    private final float[][] activity;
    private final int near;
    private final int far;
    private final int block;

    /**
     * @param activity each with a mean square of 1
     */
    private Shoulders(Film film, float[][] activity) {
        this.activity = activity;
        // A synapse reaches into the next frame, however long the frames are.
        near = Math.max(2, film.framesIn(NEAR_SECONDS));
        far = Math.max(near + 1, film.framesIn(FAR_SECONDS));
        block = film.framesIn(BLOCK_SECONDS);
    }

    /**
     * The calls with high shoulders, and those that are calls only because these raised the false discovery rate's
     * bar.
     */
    static Set<Link> suspects(Film film, float[][] activity, List<Link> links, Work work) {
        Shoulders shoulders = new Shoulders(film, activity);
        List<Double> own = work.map(activity.length, cell -> Sums.lagged(activity[cell], shoulders.around(cell), 0));
        List<List<Link>> called = List.copyOf(links.stream()
                .filter(Link::isCalled)
                .collect(Collectors.groupingBy(Link::second))
                .values());
        Set<Link> suspects = new HashSet<>();
        work.map(called.size(), index -> {
                    float[] around = shoulders.around(called.get(index).get(0).second());
                    return called.get(index).stream()
                            .filter(link -> shoulders.areHigh(
                                    link, around, (own.get(link.first()) + own.get(link.second())) / 2))
                            .toList();
                })
                .forEach(suspects::addAll);
        List<Link> tested =
                links.stream().filter(link -> !Double.isNaN(link.p())).toList();
        double[] q = FalseDiscovery.qValues(tested.stream()
                .mapToDouble(link -> link.isCalled() && suspects.contains(link) ? 1 : link.p())
                .toArray());
        IntStream.range(0, q.length)
                .filter(index -> q[index] > FalseDiscovery.LEVEL)
                .mapToObj(tested::get)
                .filter(Link::isCalled)
                .forEach(suspects::add);
        return suspects;
    }

    /** For each frame, the cell's mean activity at the shoulders' lags before and after it. */
    private float[] around(int cell) {
        float[] series = activity[cell];
        float[] around = new float[series.length];
        float weight = 0.5f / (far - near + 1);
        for (int lag = near; lag <= far; lag++) {
            for (int frame = lag; frame < series.length; frame++) {
                around[frame] += weight * series[frame - lag];
                around[frame - lag] += weight * series[frame];
            }
        }
        return around;
    }

    /**
     * @param own the shoulders of the cells' autocorrelations, which a link passes on if they fire in bursts
     */
    private boolean areHigh(Link link, float[] around, double own) {
        float[] first = activity[link.first()];
        float[] second = activity[link.second()];
        double sum = 0;
        double squares = 0;
        for (int from = 0; from < first.length; from += block) {
            double part = 0;
            for (int frame = from; frame < Math.min(first.length, from + block); frame++) {
                part += first[frame] * (around[frame] - own * second[frame]);
            }
            sum += part;
            squares += part * part;
        }
        return sum > SURE * Math.sqrt(squares) && sum / first.length > HIGH * Sums.lagged(first, second, 0);
    }
}
