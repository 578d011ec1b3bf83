package org.kineticising.steps.read.series;

import java.util.Map;
import java.util.TreeMap;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** The usual step between the rows of a sorted timeline, which tells a gap from the next step. */
public final class Spacing {

    private final double step;

    private record Tally(double step, long count) {
        Tally plus(Tally other) {
            return new Tally(step, count + other.count);
        }
    }

    Spacing(Timeline timeline, String tableName) {
        step = timeline.isTimed() ? medianStep(timeline, tableName) : 1;
    }

    /** Steps that agree in their first bits are tallied together, which keeps the tally small. */
    private static double medianStep(Timeline timeline, String tableName) {
        Map<Long, Tally> tallies = new TreeMap<>();
        double previous = 0;
        long run = 0;
        long total = 0;
        for (int row = 1; row < timeline.size(); row++) {
            if (timeline.trial(row) == timeline.trial(row - 1)) {
                double difference = timeline.time(row) - timeline.time(row - 1);
                if (difference == 0) {
                    throw repeated(timeline, row, tableName);
                }
                if (run > 0 && key(difference) != key(previous)) {
                    tallies.merge(key(previous), new Tally(previous, run), Tally::plus);
                    run = 0;
                }
                previous = difference;
                run++;
                total++;
            }
        }
        tallies.merge(key(previous), new Tally(previous, run), Tally::plus);
        return total == 0 ? 1 : (ranked(tallies, (total - 1) / 2) + ranked(tallies, total / 2)) / 2;
    }

    private static long key(double step) {
        return (Double.doubleToRawLongBits(step) + (1L << 37)) >>> 38;
    }

    private static double ranked(Map<Long, Tally> tallies, long rank) {
        long passed = 0;
        for (Tally tally : tallies.values()) {
            passed += tally.count;
            if (passed > rank) {
                return tally.step;
            }
        }
        throw new IllegalArgumentException("No step has rank " + rank);
    }

    private static BadInputException repeated(Timeline timeline, int row, String tableName) {
        boolean trials = timeline.axes().trialType().isPresent();
        return new BadInputException(
                "Time %s occurs twice in %s%s. If the rows are in order, as with pseudotime, use %s. If"
                        + " they belong to different trials, name that column with %s. If \"time\" is a unit, call"
                        + " it \"time (unit)\".",
                Numbers.format(timeline.time(row)),
                trials ? "trial " + Words.quote(timeline.trialNames().get(timeline.trial(row))) + " of " : "",
                tableName,
                PatternOptions.ROW_ORDER,
                PatternOptions.TRIAL_COLUMN);
    }

    double step() {
        return step;
    }

    public boolean isGap(double difference) {
        return Times.isGap(difference, step);
    }

    boolean isShort(double difference) {
        return Times.isGap(step, difference);
    }
}
