package org.kineticising.steps.read.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * The spans in which nothing was recorded, such as a late start or a pause. All units fall silent and return together
 * there, which looks like a connection between every pair.
 *
 * <p>A silence counts if it stands clear of all that the recording has by itself, and if the stretches between such
 * silences are too long or too regular to be bursts.
 */
public final class Silences {
    private static final double SHORTEST = 0.5;
    /** A span is this many times the 99th percentile of the gaps between spikes, or 46 mean gaps of Poisson trains. */
    private static final double OVER_PERCENTILE = 10;
    /** The shortest span is this many times the longest silence that is not one. */
    private static final double CLEARANCE = 3;

    private static final double LONGER_THAN_A_BURST = 5;
    private static final double REGULAR = 0.1;
    private static final int FEWEST_SPIKES = 200;
    private static final int MOST_CELLS = 1 << 21;
    private static final int NAMED = 4;

    private final SpikesTable spikes;
    private final List<Span> spans;

    /** Worked out when first asked for, since it takes a pass over all spikes. */
    private double spanned = Double.NaN;

    /** From one spike, or the start, to the next, or the stop. In seconds, and without those spikes. */
    public record Span(int trial, double from, double to) {
        public double length() {
            return to - from;
        }
    }

    private Silences(SpikesTable spikes, List<Span> spans) {
        this.spikes = spikes;
        this.spans = spans;
    }

    /**
     * Give it the whole plate: a pause silences every well, and one quiet well is no pause.
     *
     * @param start in seconds: where each trial is taken to begin
     * @param stop where each ends, or empty for its last spike
     */
    public static Silences of(SpikesTable spikes, double start, OptionalDouble stop) {
        if (spikes.spikes() < FEWEST_SPIKES) {
            return new Silences(spikes, List.of());
        }
        List<Span> gaps = new ArrayList<>();
        double[] ends = new double[spikes.trials()];
        for (int trial = 0; trial < ends.length; trial++) {
            ends[trial] = addGaps(spikes, trial, start, stop, gaps);
        }
        double[] lengths = gaps.stream().mapToDouble(Span::length).sorted().toArray();
        long percentile = lengths.length - spikes.spikes() / 100 - 1;
        double least = Math.max(SHORTEST, percentile < 0 ? 0 : OVER_PERCENTILE * lengths[(int) percentile]);
        for (int first = 0; first < lengths.length; first++) {
            double shortest = lengths[first];
            if (shortest >= least && (first == 0 || shortest >= CLEARANCE * lengths[first - 1])) {
                List<Span> spans =
                        gaps.stream().filter(gap -> gap.length() >= shortest).toList();
                if (!areBursts(spans, start, ends)) {
                    return new Silences(spikes, spans);
                }
            }
        }
        return new Silences(spikes, List.of());
    }

    /** Finds the longer gaps without sorting, from the first and last spike in each cell of a grid. */
    private static double addGaps(SpikesTable spikes, int trial, double start, OptionalDouble stop, List<Span> gaps) {
        double ticks = spikes.ticksPerSecond();
        double from = Math.max(start * ticks, spikes.earliest());
        double to = Math.min(stop.orElse(Double.MAX_VALUE) * ticks, spikes.latest());
        int units = spikes.units().size();
        long count = IntStream.range(0, units)
                .mapToLong(unit -> spikes.times(trial, unit).length)
                .sum();
        double finest = SHORTEST / OVER_PERCENTILE;
        int cells = (int) Math.max(1, Math.min(Math.min(MOST_CELLS, 16.0 * count), (to - from) / ticks / finest));
        double scale = to > from ? cells / (to - from) : 0;
        double[] firsts = new double[cells + 1];
        double[] lasts = new double[cells + 1];
        Arrays.fill(firsts, Double.POSITIVE_INFINITY);
        Arrays.fill(lasts, Double.NEGATIVE_INFINITY);
        for (int unit = 0; unit < units; unit++) {
            for (double time : spikes.times(trial, unit)) {
                if (time >= from && time <= to) {
                    int cell = Math.min(cells, (int) ((time - from) * scale));
                    firsts[cell] = time < firsts[cell] ? time : firsts[cell];
                    lasts[cell] = time > lasts[cell] ? time : lasts[cell];
                }
            }
        }
        double last = start;
        for (int cell = 0; cell <= cells; cell++) {
            if (firsts[cell] <= lasts[cell]) {
                if (firsts[cell] / ticks - last > finest) {
                    gaps.add(new Span(trial, last, firsts[cell] / ticks));
                }
                last = lasts[cell] / ticks;
            }
        }
        if (stop.orElse(last) - last > finest) {
            gaps.add(new Span(trial, last, stop.getAsDouble()));
        }
        return stop.orElse(last);
    }

    private static boolean areBursts(List<Span> spans, double start, double[] ends) {
        DoubleStream.Builder stretches = DoubleStream.builder();
        int next = 0;
        for (int trial = 0; trial < ends.length; trial++) {
            double from = start;
            for (; next < spans.size() && spans.get(next).trial == trial; next++) {
                stretches.add(spans.get(next).from - from);
                from = spans.get(next).to;
            }
            stretches.add(ends[trial] - from);
        }
        double[] sorted =
                stretches.build().filter(length -> length > 0).sorted().toArray();
        if (sorted.length == 0) {
            return true;
        }
        double median = sorted[sorted.length / 2];
        double spread = sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
        return median < LONGER_THAN_A_BURST && (median < SHORTEST || spread > REGULAR * median);
    }

    /** As the input says of a well, or else from each trial's first spike to its last. Pauses do not count. */
    public double recordedSeconds(String well) {
        return spikes.durations(well)
                .map(durations -> Arrays.stream(durations).sum()
                        - spans.stream()
                                .filter(span -> span.to <= durations[span.trial])
                                .mapToDouble(Span::length)
                                .sum())
                .orElseGet(this::spanned);
    }

    private double spanned() {
        if (Double.isNaN(spanned)) {
            spanned = spannedSeconds();
        }
        return spanned;
    }

    private double spannedSeconds() {
        double[] firsts = new double[spikes.trials()];
        double seconds = 0;
        for (int trial = 0; trial < firsts.length; trial++) {
            DoubleSummaryStatistics ticks = new DoubleSummaryStatistics();
            for (int unit = 0; unit < spikes.units().size(); unit++) {
                Arrays.stream(spikes.times(trial, unit)).forEach(ticks);
            }
            firsts[trial] = ticks.getMin() / spikes.ticksPerSecond();
            // With n spikes at random, the first and last leave out 2/(n + 1) of a trial, which tells in short ones.
            double count = ticks.getCount();
            seconds += count > 1
                    ? (ticks.getMax() / spikes.ticksPerSecond() - firsts[trial]) * (count + 1) / (count - 1)
                    : 0;
        }
        return seconds
                - spans.stream()
                        .mapToDouble(span -> Math.max(0, span.to - Math.max(span.from, firsts[span.trial])))
                        .sum();
    }

    /** In order of trial and time. */
    public List<Span> spans() {
        return spans;
    }

    /**
     * Names the spans, if there are any.
     *
     * @param consequence a sentence on what the step does about them
     */
    public void warn(Context context, Phrase consequence) {
        if (!spans.isEmpty()) {
            context.warn(
                    "No unit fired in %s of %s s in all, as if nothing was recorded: %s%s. %s",
                    Words.count(spans.size(), "span"),
                    rounded(spans.stream().mapToDouble(Span::length).sum()),
                    spans.stream().limit(NAMED).map(this::describe).collect(Collectors.joining(", ")),
                    spans.size() > NAMED ? " and " + (spans.size() - NAMED) + " more" : "",
                    consequence);
        }
    }

    private String describe(Span span) {
        return rounded(span.from) + " to " + rounded(span.to) + " s"
                + (spikes.trialType().isPresent()
                        ? " of trial " + spikes.trialNames().get(span.trial)
                        : "");
    }

    private static String rounded(double seconds) {
        return Numbers.brief(Math.rint(10 * seconds) / 10);
    }
}
