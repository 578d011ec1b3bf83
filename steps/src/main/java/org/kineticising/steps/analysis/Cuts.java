package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.read.Intervals;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** Decides which stretches of one network's recording go to which epoch, and says what became of the odd ones. */
public final class Cuts {
    /** Taking away a start leaves rounding, which would move a spike off the edge of a bin. */
    private static final double NANOSECONDS = 1e9;

    private Cuts() {}

    /** A stretch of one of the recording's trials, which becomes a trial of its own. */
    public record Cut(int trial, double start, double stop) {
        public double since(double time) {
            return Math.rint((time - start) * NANOSECONDS) / NANOSECONDS;
        }
    }

    /**
     * When something was recorded.
     *
     * @param trials their names, or one empty name
     * @param starts of each trial
     */
    public record Extent(List<String> trials, double[] starts, double[] ends) {}

    /**
     * @param rest the epoch of the time outside all intervals, or empty text to leave it out
     */
    public static Map<String, List<Cut>> of(
            Intervals intervals, Scope scope, Extent extent, String rest, Context context) {
        List<Intervals.Interval> own = intervals.of(scope);
        checkNames(intervals, own, scope, extent, context);
        Map<String, List<Cut>> epochs = new LinkedHashMap<>();
        int outside = 0;
        int shortened = 0;
        for (Intervals.Interval interval : own) {
            boolean used = false;
            boolean whole = true;
            for (int trial = 0; trial < extent.trials.size(); trial++) {
                Cut cut = new Cut(
                        trial,
                        Math.max(interval.start(), extent.starts[trial]),
                        Math.min(interval.stop(), extent.ends[trial]));
                if ((interval.trial().isEmpty() || interval.trial().equals(extent.trials.get(trial)))
                        && cut.stop > cut.start) {
                    epochs.computeIfAbsent(interval.scope().epoch(), added -> new ArrayList<>())
                            .add(cut);
                    used = true;
                    whole &= cut.stop - cut.start > 0.99 * (interval.stop() - interval.start());
                }
            }
            outside += used ? 0 : 1;
            shortened += whole ? 0 : 1;
        }
        checkUnit(intervals, own, extent);
        if (outside + shortened > 0) {
            context.warn(
                    "The recording runs from %s, so %,d of its %s were left out and %,d shortened.",
                    span(extent), outside, Words.count(own.size(), "interval"), shortened);
        }
        int before = count(epochs);
        epochs.replaceAll((epoch, cuts) -> merged(cuts));
        if (count(epochs) < before) {
            context.warn(
                    "Intervals of one epoch overlap, and were joined so that nothing counts twice."
                            + " That leaves %,d of %,d.",
                    count(epochs), before);
        }
        List<Cut> covered =
                merged(epochs.values().stream().flatMap(List::stream).toList());
        if (covered.size() < count(epochs)) {
            context.warn("Intervals of different epochs overlap. That time is in both, so a test"
                    + " between them is not valid.");
        }
        if (!rest.isEmpty()) {
            epochs.put(rest, complement(covered, extent));
        }
        epochs.values().removeIf(List::isEmpty);
        return epochs;
    }

    private static void checkNames(
            Intervals intervals, List<Intervals.Interval> own, Scope scope, Extent extent, Context context) {
        for (Scope.Key key : List.of(Scope.Key.RECORDING, Scope.Key.WELL)) {
            List<String> names = own.stream()
                    .map(interval -> interval.scope().get(key))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            if (names.size() > 1) {
                throw new BadInputException(
                        "%s has intervals for more than one %s (%s), and the recording does not"
                                + " say which it is. Keep the"
                                + " rows of one.",
                        intervals.name(), key.column(), Words.list(names));
            }
        }
        if (own.isEmpty()) {
            context.warn(
                    "%s has no interval for %s.",
                    intervals.name(), scope.label().isEmpty() ? "the recording" : Words.quote(scope.label()));
        } else if (extent.trials.size() > 1
                && own.stream().anyMatch(interval -> interval.trial().isEmpty())) {
            context.warn(
                    "The recording has %s, and the intervals were cut from each, by the times within it.",
                    Words.count(extent.trials.size(), "trial"));
        }
    }

    /** Milliseconds would lie mostly beyond the recording. Minutes would fill just its first sixtieth. */
    private static void checkUnit(Intervals intervals, List<Intervals.Interval> own, Extent extent) {
        double end = Arrays.stream(extent.ends).max().orElse(0);
        double last = own.stream().mapToDouble(Intervals.Interval::stop).max().orElse(end);
        double first = own.stream().mapToDouble(Intervals.Interval::start).min().orElse(0);
        boolean beyond = last > 5 * end && end > 0;
        boolean minutes = 60 * last > 0.5 * end && 60 * last < 1.1 * end && extent.trials.size() == 1;
        if (!intervals.unitIsKnown() && (beyond || minutes)) {
            throw new BadInputException(
                    "The intervals of %s run from %s to %s, and the recording from %s, so they may be in %s. Say"
                            + " which unit they have, as with %s or %s.",
                    intervals.name(),
                    Numbers.brief(first),
                    Numbers.brief(last),
                    span(extent),
                    beyond ? "milliseconds" : "minutes",
                    Keys.INTERVAL_UNIT.is(beyond ? "ms" : "min"),
                    Keys.INTERVAL_UNIT.is("s"));
        }
    }

    private static String span(Extent extent) {
        return String.format(
                Locale.ROOT,
                "%.1f to %.1f s",
                Arrays.stream(extent.starts).min().orElse(0),
                Arrays.stream(extent.ends).max().orElse(0));
    }

    private static int count(Map<String, List<Cut>> epochs) {
        return epochs.values().stream().mapToInt(List::size).sum();
    }

    /** In order. Those that only touch stay apart. */
    private static List<Cut> merged(List<Cut> cuts) {
        List<Cut> merged = new ArrayList<>();
        for (Cut cut : cuts.stream()
                .sorted(Comparator.comparingInt(Cut::trial).thenComparingDouble(Cut::start))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).trial == cut.trial && cut.since(merged.get(last).stop) > 0) {
                merged.set(last, new Cut(cut.trial, merged.get(last).start, Math.max(cut.stop, merged.get(last).stop)));
            } else {
                merged.add(cut);
            }
        }
        return merged;
    }

    private static List<Cut> complement(List<Cut> covered, Extent extent) {
        List<Cut> gaps = new ArrayList<>();
        double[] reached = extent.starts.clone();
        for (Cut cut : covered) {
            gaps.add(new Cut(cut.trial, reached[cut.trial], cut.start));
            reached[cut.trial] = cut.stop;
        }
        IntStream.range(0, reached.length)
                .forEach(trial -> gaps.add(new Cut(trial, reached[trial], extent.ends[trial])));
        return merged(gaps.stream().filter(gap -> gap.since(gap.stop) > 0).toList());
    }
}
