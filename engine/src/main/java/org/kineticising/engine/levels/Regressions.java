package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.rng.UniformRandomProvider;
import org.kineticising.engine.work.Work;

/** The regression on all candidates, for each relaxation on a grid of time constants and measurement noises. */
final class Regressions {
    private static final double[] TIME_CONSTANTS = {0.25, 0.5, 1, 1.6, 2.5, 4, 8, 20};
    private static final double[] MEASURED = {0, 0.5, 0.8};
    /** Above this many cells in all regressors and their products, fewer measurement noises are tried. */
    private static final double MOST_CELLS = 1.2e8;

    private static final double SHARE_OF_HEAP = 0.4;

    /**
     * @param factor what the regressors in {@code products} must be multiplied by
     * @param responses the products with each target's response
     */
    record Regression(
            Relaxation relaxation, InnerProducts products, double factor, AtomicReferenceArray<double[]> responses) {
        double[] withResponse(int target, double[] levels, boolean fixed) {
            return fixed
                    ? products.kept(responses, target, () -> products.with(relaxation.response(levels)))
                    : products.with(relaxation.response(levels));
        }
    }

    private final List<Regression> grid = new ArrayList<>();

    Regressions(Steps steps, RepeatedCourses repeated, Candidates candidates, int targets, Work work) {
        int noises = noises(steps, candidates.columns.length);
        AtomicLong room =
                new AtomicLong((long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()));
        InnerProducts plain = new InnerProducts(
                repeated.count() == 0
                        ? candidates.columns
                        : Arrays.stream(candidates.columns)
                                .map(column -> repeated.takeOutOf(column.clone()))
                                .toArray(double[][]::new),
                room);
        grid.addAll(work.map(noises * TIME_CONSTANTS.length, index -> {
            Relaxation relaxation = new Relaxation(
                    steps,
                    repeated,
                    TIME_CONSTANTS[index % TIME_CONSTANTS.length],
                    MEASURED[index / TIME_CONSTANTS.length]);
            boolean shares = !Double.isNaN(relaxation.plainFactor());
            InnerProducts products = shares
                    ? plain
                    : new InnerProducts(
                            Arrays.stream(candidates.columns)
                                    .map(relaxation::regressor)
                                    .toArray(double[][]::new),
                            room);
            return new Regression(
                    relaxation, products, shares ? relaxation.plainFactor() : 1, new AtomicReferenceArray<>(targets));
        }));
    }

    private static int noises(Steps steps, double columns) {
        int noises = MEASURED.length;
        while (noises > 1 && columns * (columns + steps.count) * copies(steps, noises) > MOST_CELLS) {
            noises--;
        }
        return noises;
    }

    private static int copies(Steps steps, int noises) {
        return steps.even ? 1 + TIME_CONSTANTS.length * (noises - 1) : TIME_CONSTANTS.length * noises;
    }

    /** The regressors and the room for their products. */
    static double bytes(Steps steps, double columns) {
        int copies = 3 + copies(steps, noises(steps, columns));
        return 8.0 * copies * columns * steps.count
                + SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();
    }

    Regression get(int index) {
        return grid.get(index);
    }

    int any(UniformRandomProvider random) {
        return random.nextInt(grid.size());
    }

    /** A symmetric proposal: a neighbour on the grid, or the same point at its border. */
    int near(int index, UniformRandomProvider random) {
        int width = TIME_CONSTANTS.length;
        int time = index % width + random.nextInt(-2, 3);
        int noise = index / width + (grid.size() > width ? random.nextInt(-1, 2) : 0);
        return time < 0 || time >= width || noise < 0 || noise * width >= grid.size() ? index : noise * width + time;
    }
}
