package org.kineticising.engine.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.numbers.gamma.Erfc;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.series.CalciumJumps;
import org.kineticising.engine.series.Smoothing;
import org.kineticising.engine.work.Work;

/** Tests each pair of cells for jumps in the same frames, beyond what the other cells and the signals explain. */
public final class CoActivity {
    /** A synapse's delay, and the jitter of an indicator's rise. */
    private static final double BLUR_SECONDS = 0.04;
    /** Fewer pairs than 15 cells have say too little of the null. */
    private static final int FEWEST_FOR_NULL = 100;
    /** Links lift the median z by about this much, which is no fault of the null. */
    private static final double LIFT = 0.25;

    /** Which pairs may be tested. */
    public interface Pairs {
        boolean test(int first, int second);
    }

    private final Film film;
    private final List<CalciumJumps> jumps;
    private final BitSet bursts;
    private final float[][] residuals;
    private final List<Component> components;
    private final List<Link> links;
    private final Set<Link> suspects;

    public CoActivity(Film film, Pairs testable, Work work) {
        this.film = film;
        jumps = work.part(0, 0.3, "Finding jumps")
                .map(film.cells(), cell -> CalciumJumps.find(film.traces().apply(cell), film.starts(), film.rate()));
        double middle = Arrays.stream(film.phases()).average().orElse(0);
        List<float[]> sizes = work.quiet()
                .map(film.cells(), cell -> Residuals.onClock(jumps.get(cell), film.phases()[cell] - middle));
        bursts = SharedBursts.find(
                blurred(new Residuals(film, new BitSet()).of(sizes, work.part(0.3, 0.45, "Finding bursts")), work),
                film);
        residuals = new Residuals(film, bursts).of(sizes, work.part(0.45, 0.6, "Taking out slow changes"));
        float[][] activity = blurred(residuals.clone(), work);
        double[][] correlations = Sums.products(activity, activity, work.part(0.6, 0.88, "Correlating"));
        Work testing = work.part(0.88, 1, "Testing");
        Errors errors = new Errors(activity, film, testing.part(0, 0.6));
        int cells = film.cells();
        double used = Math.max(1, film.frames() - bursts.cardinality() - regressors(film)) / (double) film.frames();
        double[][] error = new double[cells][cells];
        testing.quiet().forEach(cells, row -> Arrays.setAll(error[row], column -> errors.of(row, column, used)));
        double memory = IntStream.range(0, cells)
                .mapToDouble(cell -> errors.memory(cell, cell))
                .average()
                .orElseThrow();
        double cellsPerSample = cells * memory / (used * film.frames());
        components = Component.remove(correlations, error, cellsPerSample, testing);
        links = test(
                partial(correlations, cellsPerSample, testing.part(0.6, 1)),
                error,
                errors,
                (first, second) -> !isFlat(first) && !isFlat(second) && testable.test(first, second));
        suspects = Shoulders.suspects(film, activity, links, testing.quiet());
    }

    /** How many numbers are fitted to each cell for the signals. */
    public static int regressors(Film film) {
        return Residuals.regressors(film);
    }

    /** Replaces each series, so that both kinds are never in memory together. */
    private float[][] blurred(float[][] series, Work work) {
        work.quiet()
                .forEach(
                        series.length,
                        cell -> series[cell] =
                                Sums.normalize(Smoothing.gaussian(series[cell], BLUR_SECONDS * film.rate())));
        return series;
    }

    /**
     * Two targets of one recorded cell correlate, and their partial correlation does not. The ridge grows with the
     * cells for each sample, so that a short recording of many cells falls back on plain correlations.
     */
    private static double[][] partial(double[][] correlations, double ridge, Work work) {
        int cells = correlations.length;
        double[][] matrix = new double[cells][];
        double[][] inverse = new double[cells][cells];
        for (int cell = 0; cell < cells; cell++) {
            matrix[cell] = correlations[cell].clone();
            matrix[cell][cell] += ridge;
            inverse[cell][cell] = 1;
        }
        Cholesky factors = Cholesky.inPlace(matrix, work.part(0, 0.3));
        if (factors.dependentRow().isPresent()) {
            return partial(correlations, 2 * ridge, work.quiet());
        }
        factors.solveRows(inverse, work.part(0.3, 1));
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < row; column++) {
                inverse[row][column] *= -(1 + ridge) / Math.sqrt(inverse[row][row] * inverse[column][column]);
            }
        }
        return inverse;
    }

    /** Reads the lower triangles. */
    private static List<Link> test(double[][] partial, double[][] error, Errors errors, Pairs testable) {
        int cells = partial.length;
        double[] z = IntStream.range(0, cells * cells)
                .filter(place -> place % cells < place / cells && testable.test(place % cells, place / cells))
                .mapToDouble(place -> errors.normal(
                        partial[place / cells][place % cells] / error[place / cells][place % cells],
                        place % cells,
                        place / cells))
                .toArray();
        // The lower half of all pairs shows what the null is really like. It may widen the test, and never narrows it.
        boolean many = z.length >= FEWEST_FOR_NULL;
        double median = many ? new Percentile().evaluate(z, 50) : 0;
        double width = many ? Math.max(1, median - new Percentile().evaluate(z, 16)) : 1;
        double[] p = Arrays.stream(z)
                .map(value -> Erfc.value((value - Math.max(0, median - LIFT)) / width / Math.sqrt(2)) / 2)
                .toArray();
        double[] q = FalseDiscovery.qValues(p);
        List<Link> links = new ArrayList<>();
        int tested = 0;
        for (int second = 0; second < cells; second++) {
            for (int first = 0; first < second; first++) {
                links.add(
                        testable.test(first, second)
                                ? new Link(
                                        first,
                                        second,
                                        Math.max(-1, Math.min(1, partial[second][first])),
                                        error[second][first] * width,
                                        p[tested],
                                        q[tested++])
                                : new Link(first, second, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
            }
        }
        return links;
    }

    /** Every pair, once. */
    public List<Link> links() {
        return links;
    }

    /** Whether a call may come from an input that drives both cells for longer than a synapse would. */
    public boolean mayShareInput(Link link) {
        return link.isCalled() && suspects.contains(link);
    }

    /** Those that were taken out before the test, the largest first. */
    public List<Component> components() {
        return components;
    }

    /** The share of the frames that were left out, since many cells burst together in them. */
    public double burstShare() {
        return (double) bursts.cardinality() / film.frames();
    }

    /** In seconds. */
    public double decay(int cell) {
        return jumps.get(cell).decay();
    }

    /** In the trace's units. */
    public double noise(int cell) {
        return jumps.get(cell).noise();
    }

    public boolean isFlat(int cell) {
        return noise(cell) == 0;
    }

    /** Which cell of each of these links is the earlier. */
    public Leads leads(List<Link> called, Work work) {
        return new Leads(film, residuals, called, work);
    }

    /** A cell's jumps without their slow changes, for {@link #correlation}. */
    public static float[] activity(Film film, int cell) {
        return new Residuals(film, new BitSet())
                .fast(Residuals.onClock(CalciumJumps.find(film.traces().apply(cell), film.starts(), film.rate()), 0));
    }

    /** Of one {@link #activity} with another so many frames later. */
    public static double correlation(float[] first, float[] second, int lag) {
        return Sums.lagged(first, second, lag);
    }
}
