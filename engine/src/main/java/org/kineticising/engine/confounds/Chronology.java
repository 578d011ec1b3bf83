package org.kineticising.engine.confounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;

/**
 * Transitions in the order of time, cut into windows within which a unit's field is taken for constant.
 *
 * @param rows each transition's earlier row
 * @param steps each transition's step within its trial if the fit is stimulus-locked, or else 0
 * @param windows the first transition of each window, and then the count
 */
public record Chronology(Patterns patterns, int[] rows, int[] steps, int[] windows) {
    private static final int USUAL_WINDOW = 1000;
    private static final int FEWEST_WINDOWS = 20;
    private static final int SHORTEST_WINDOW = 40;

    /**
     * @param steps one for a pooled fit
     * @param most of a longer recording, evenly spread windows of about this many transitions are taken
     */
    public static Chronology of(List<Transitions> steps, int most) {
        Patterns patterns = steps.get(0).patterns();
        int[] stepOfRow = new int[steps.size() > 1 ? patterns.rows() : 0];
        Transitions all = steps.size() > 1 ? merge(steps, stepOfRow) : steps.get(0);
        int[] cuts = cut(all.runStarts(), all.count());
        int count = cuts.length - 1;
        int taken = (int) Math.min(count, Math.max(2, (long) count * most / all.count()));
        int[] windows = new int[taken + 1];
        int[][] parts = new int[taken][];
        for (int index = 0; index < taken; index++) {
            int window = (int) ((2L * index + 1) * count / (2 * taken));
            parts[index] = all.earlierRows(cuts[window], cuts[window + 1] - cuts[window]);
            windows[index + 1] = windows[index] + parts[index].length;
        }
        int[] rows = Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
        int[] stepOfTransition = steps.size() > 1
                ? Arrays.stream(rows).map(row -> stepOfRow[row] - 1).toArray()
                : new int[rows.length];
        return new Chronology(patterns, rows, stepOfTransition, windows);
    }

    private static Transitions merge(List<Transitions> steps, int[] stepOfRow) {
        for (int step = 0; step < steps.size(); step++) {
            for (int row : steps.get(step).earlierRows(0, steps.get(step).count())) {
                stepOfRow[row] = step + 1;
            }
        }
        Transitions.Builder merged = Transitions.builder(steps.get(0).patterns());
        IntStream.range(0, stepOfRow.length).filter(row -> stepOfRow[row] > 0).forEach(merged::add);
        return merged.build();
    }

    /**
     * A window's mean holds a little of the future, which makes the reverse of a true edge look like one. That bias is
     * 1/length and the noise 1/√count, so trials much shorter than √count share a window.
     */
    private static int[] cut(int[] runs, int count) {
        double root = Math.sqrt(count);
        double length = Math.max(Math.max(SHORTEST_WINDOW, root), Math.min(USUAL_WINDOW, count / FEWEST_WINDOWS));
        double shortest = Math.max(SHORTEST_WINDOW / 4.0, root / 3);
        List<Integer> cuts = new ArrayList<>(List.of(0));
        for (int run = 0; run + 1 < runs.length; run++) {
            int size = runs[run + 1] - runs[run];
            int open = runs[run] - cuts.get(cuts.size() - 1);
            boolean apart = size >= shortest || run > 0 && runs[run] - runs[run - 1] >= shortest;
            if (open >= (apart ? shortest : length) && count - runs[run] >= shortest) {
                cuts.add(runs[run]);
            }
            int parts = (int) Math.round(size / length);
            for (int part = 1; part < parts; part++) {
                cuts.add(runs[run] + (int) ((long) size * part / parts));
            }
        }
        cuts.add(count);
        return cuts.stream().mapToInt(Integer::intValue).toArray();
    }

    public int count() {
        return rows.length;
    }

    public int windowCount() {
        return windows.length - 1;
    }

    /** Whether a transition goes on from the one before. */
    public boolean continues(int transition) {
        return transition > 0 && rows[transition] == rows[transition - 1] + 1;
    }

    /** The earlier rows, packed as {@code [word][transition]}. */
    public long[][] words() {
        long[][] words = new long[Patterns.words(patterns.units())][];
        Arrays.setAll(
                words,
                word -> Arrays.stream(rows)
                        .mapToLong(row -> patterns.word(row, word))
                        .toArray());
        return words;
    }

    public List<Transitions> byWindow() {
        List<Transitions> parts = new ArrayList<>();
        for (int window = 0; window < windowCount(); window++) {
            Transitions.Builder part = Transitions.builder(patterns);
            Arrays.stream(rows, windows[window], windows[window + 1]).forEach(part::add);
            parts.add(part.build());
        }
        return parts;
    }

    /**
     * A unit's spins about their mean at each step.
     *
     * @param lag 0 for the earlier rows, and 1 for the later ones
     */
    public float[] deviations(int unit, int lag, double[] means) {
        float[] deviations = new float[rows.length];
        for (int at = 0; at < rows.length; at++) {
            deviations[at] = (float) ((patterns.isUp(rows[at] + lag, unit) ? 1 : -1) - means[steps[at]]);
        }
        return deviations;
    }

    /** The sum of a series over each window. */
    public double[] sums(float[] series) {
        double[] sums = new double[windowCount()];
        for (int window = 0; window < sums.length; window++) {
            double sum = 0;
            for (int at = windows[window]; at < windows[window + 1]; at++) {
                sum += series[at];
            }
            sums[window] = sum;
        }
        return sums;
    }

    /** Takes the mean off a series in place: each window's, or that of the whole. */
    public float[] centre(float[] series, boolean byWindow) {
        double[] sums = sums(series);
        double whole = Arrays.stream(sums).sum() / series.length;
        for (int window = 0; window < sums.length; window++) {
            float mean = (float) (byWindow ? sums[window] / (windows[window + 1] - windows[window]) : whole);
            for (int at = windows[window]; at < windows[window + 1]; at++) {
                series[at] -= mean;
            }
        }
        return series;
    }
}
