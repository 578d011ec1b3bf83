package org.kineticising.steps.method.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Spellings;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/**
 * A log of stimuli and behaviour, with a row for each frame or for each event. A value holds until the next row. A
 * column of words gives a signal for each word.
 *
 * @param times ascending, in seconds
 * @param signals a value for each of the times
 */
public record EventLog(String name, double[] times, Map<String, double[]> signals, boolean hasTrials) {
    private static final int MOST_SIGNALS = 60;
    /** Rows that come evenly and more often than this are samples of a signal, and not events. */
    private static final double LONGEST_SAMPLE_SECONDS = 0.5;
    /** In frames. A time that was rounded for the file still falls in its own frame. */
    private static final double ROUNDING = 0.05;

    public static void check(Table table) {
        timeColumn(new Header(table), table);
    }

    private static int timeColumn(Header header, Table table) {
        int[] times = header.times();
        if (times.length == 0 || TimeHeading.scaleOf(header.name(times[0])).equals(Optional.of(TimeScale.STEPS))) {
            throw new BadInputException(
                    "A log of events needs a column \"time\", in seconds on the clock of the traces, and %s has %s.",
                    table.name(), header.names());
        }
        Arrays.stream(times).forEach(header::claim);
        return times[0];
    }

    public static EventLog read(Table table, Context context) {
        Header header = new Header(table);
        int time = timeColumn(header, table);
        boolean trials = header.take(header.find("trial")) >= 0;
        int[] columns = Arrays.stream(header.free())
                .filter(column -> column != header.rowNames())
                .toArray();
        double perSecond =
                TimeHeading.scaleOf(header.name(time)).orElse(TimeScale.SECONDS).perSecond();
        Map<Integer, Iterator<String>> words = new HashMap<>();
        Arrays.stream(columns)
                .filter(column -> header.type(column) == Column.Type.TEXT)
                .forEach(column ->
                        words.put(column, words(table, column, context).iterator()));
        Doubles times = new Doubles();
        Map<String, Doubles> values = new LinkedHashMap<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                for (int column : columns) {
                    if (!reading.rows().isMissing(column)) {
                        double number = reading.rows().number(column);
                        boolean word = !Double.isFinite(number);
                        String signal = header.name(column)
                                + (!word
                                        ? ""
                                        : " "
                                                + (words.containsKey(column)
                                                        ? words.get(column).next()
                                                        : reading.name(column)));
                        padded(values.computeIfAbsent(signal, added -> new Doubles()), times.size())
                                .add(word ? 1 : number);
                    }
                    if (values.size() > MOST_SIGNALS) {
                        throw reading.fault(
                                column,
                                "Each column and each word is a signal, and " + MOST_SIGNALS
                                        + " are the most. Keep those that may drive the cells.");
                    }
                }
                times.add(reading.number(time) / perSecond);
            }
            reading.requireRows();
        }
        int[] order = Ranking.ascending(times.trimmed());
        Map<String, double[]> signals = new LinkedHashMap<>();
        values.forEach((signal, own) -> signals.put(
                signal,
                Arrays.stream(order).mapToDouble(padded(own, order.length)::get).toArray()));
        if (signals.isEmpty()) {
            signals.put("event", Arrays.stream(order).mapToDouble(row -> 1).toArray());
        }

        return new EventLog(
                table.name(), Arrays.stream(order).mapToDouble(times::get).toArray(), signals, trials);
    }

    /** The cells of a column that are neither empty nor numbers. */
    private static List<String> words(Table table, int column, Context context) {
        List<String> words = new ArrayList<>();
        try (Reading reading = new Reading(table, context.quiet())) {
            while (reading.next()) {
                if (!reading.rows().isMissing(column)
                        && !Double.isFinite(reading.rows().number(column))) {
                    words.add(reading.name(column));
                }
            }
        }
        return Spellings.mended(
                words, Spellings.where(table.columns().get(column).name(), table.name()), context);
    }

    private static Doubles padded(Doubles values, int size) {
        while (values.size() < size) {
            values.add(0);
        }
        return values;
    }

    /** For each signal, its mean in each frame and its onsets there. */
    List<double[]> inFrames(Footage footage, Context context) {
        if (hasTrials && footage.hasTrials()) {
            throw new BadInputException(
                    "%s has a column \"trial\", and one log is used for all trials. Give the traces and the log one"
                            + " running time each, or keep the rows that hold for every trial.",
                    name);
        }
        double step = 1 / footage.rate();
        double[] frames = footage.times();
        double first = Arrays.stream(frames).min().orElseThrow();
        double last = Arrays.stream(frames).max().orElseThrow() + step;
        long within = Arrays.stream(times)
                .filter(time -> time >= first && time < last)
                .count();
        Phrase spans = Phrase.of(
                "%s runs from %s to %s s, and the traces from %s to %s s. Both must be in seconds on one clock.",
                name,
                Numbers.brief(times[0]),
                Numbers.brief(times[times.length - 1]),
                Numbers.brief(first),
                Numbers.brief(last));
        if (within == 0) {
            throw new BadInputException("No event lies within the recording: %s", spans);
        }
        if (2 * within < times.length) {
            context.warn("Most events lie outside the recording: %s", spans);
        }
        boolean sampled = isSampled(step);
        List<double[]> regressors = new ArrayList<>();
        for (double[] values : signals.values()) {
            double[] means = new double[frames.length];
            double[] onsets = new double[frames.length];
            for (int frame = 0; frame < frames.length; frame++) {
                double from = frames[frame] - ROUNDING * step;
                double at = frames[frame];
                int row = rowsBefore(from);
                double held = row > 0 ? values[row - 1] : sampled ? values[0] : 0;
                double end = frame + 1 < frames.length && Math.abs(frames[frame + 1] - at - step) < step / 2
                        ? frames[frame + 1]
                        : at + step;
                for (; row < times.length && times[row] < end - ROUNDING * step; row++) {
                    means[frame] += held * Math.max(0, times[row] - at);
                    at = Math.max(at, times[row]);
                    onsets[frame] += sampled ? Math.max(0, values[row] - held) : Math.abs(values[row]);
                    held = values[row];
                }
                means[frame] = (means[frame] + held * (end - at)) / (end - frames[frame]);
            }
            regressors.addAll(List.of(means, onsets));
        }
        return regressors;
    }

    private int rowsBefore(double time) {
        int row = Arrays.binarySearch(times, time);
        while (row > 0 && times[row - 1] == time) {
            row--;
        }
        return row < 0 ? -row - 1 : row;
    }

    private boolean isSampled(double step) {
        double[] gaps = IntStream.range(1, times.length)
                .mapToDouble(row -> times[row] - times[row - 1])
                .sorted()
                .toArray();
        return gaps.length > 0
                && gaps[gaps.length - 1 - gaps.length / 20]
                        <= Math.min(3 * gaps[gaps.length / 20], Math.max(1.5 * step, LONGEST_SAMPLE_SECONDS));
    }
}
