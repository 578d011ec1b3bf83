package org.kineticising.steps.read;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.read.DateText.Kind;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * Times that are written as dates, times of day or durations. Dates count from the first, and the others from zero.
 *
 * @param seconds NaN for an empty cell
 * @param trials each time's trial
 * @param doubts what had to be assumed, for a warning
 */
public record Dates(double[] seconds, List<String> trials, boolean areClock, List<String> doubts) {
    /** One zone for each of the three common rules of daylight saving. */
    private static final List<String> ZONES = List.of("Europe/Berlin", "America/New_York", "Australia/Sydney");

    private static final double DAY = 86_400;

    public static boolean isOne(String text) {
        return DateText.parse(text, true).or(() -> DateText.parse(text, false)).isPresent();
    }

    /** Whether the first cell of a column that is not empty holds such a time. */
    public static boolean areIn(Table table, int column) {
        if (table.columns().get(column).type() != Column.Type.TEXT) {
            return false;
        }
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                if (!rows.isMissing(column)) {
                    return isOne(rows.text(column));
                }
            }
        }
        return false;
    }

    /** @param trial the columns that tell trials apart */
    public static Dates in(Table table, int column, int[] trial, Context context) {
        List<String> texts = new ArrayList<>();
        List<String> trials = new ArrayList<>();
        try (Reading reading = new Reading(table, context.quiet())) {
            Rows rows = reading.rows();
            while (reading.next()) {
                reading.budget(300);
                texts.add(rows.isMissing(column) ? "" : rows.text(column));
                trials.add(Arrays.stream(trial).mapToObj(rows::text).toList().toString());
            }
        }
        String name = Words.quote(table.columns().get(column).name());
        return of(texts, trials, "column " + name + " of " + table.name());
    }

    public static Dates of(List<String> texts, List<String> trials, String where) {
        List<String> given = texts.stream().filter(text -> !text.isEmpty()).toList();
        List<DateText> times = settle(given, where);
        Kind kind = times.get(0).kind();
        boolean dated = kind == Kind.LOCAL || kind == Kind.ZONED;
        Duration zero = dated ? earliest(times) : Duration.ZERO;
        var next = times.iterator();
        double[] seconds = texts.stream()
                .mapToDouble(text -> text.isEmpty()
                        ? Double.NaN
                        : secondsOf(next.next().elapsed().minus(zero)))
                .toArray();
        List<String> doubts = new ArrayList<>();
        if (kind == Kind.LOCAL && given.stream().anyMatch(text -> text.contains(":"))) {
            clockChange(zero, seconds)
                    .ifPresent(change -> doubts.add("The times in " + where + " have no zone, and on "
                            + change.getDateTimeBefore().toLocalDate() + " some countries changed their clocks."
                            + " If yours did, add each time's offset, as in 09:00+02:00."));
        } else if (kind == Kind.CLOCK && given.get(0).strip().matches("\\d+:\\d+")) {
            doubts.add("Took " + Words.quote(given.get(0)) + " in " + where + " for hours and minutes.");
        }
        Dates dates = new Dates(seconds, trials, kind == Kind.CLOCK, doubts);
        if (dated) {
            dates.restartTrialsThatFollowEachOther();
        } else if (dates.areClock && dates.passMidnight()) {
            throw new BadInputException("The times in %s pass midnight. Give each its date too.", where);
        }
        return dates;
    }

    /** Day and month are told apart by the whole column. */
    private static List<DateText> settle(List<String> texts, String where) {
        List<List<DateText>> readings = Stream.of(true, false)
                .map(dayFirst -> texts.stream()
                        .flatMap(text -> DateText.parse(text, dayFirst).stream())
                        .toList())
                .filter(reading -> reading.size() == texts.size())
                .toList();
        if (readings.isEmpty()) {
            throw new BadInputException(
                    "The times in %s %s. Write each as in 2026-03-01 09:00.",
                    where,
                    texts.stream()
                            .filter(text -> !isOne(text))
                            .findFirst()
                            .map(text -> "include " + Words.quote(text) + ", which is no date or time")
                            .orElse("put now the day first, and now the month"));
        }
        List<DateText> one = readings.get(0);
        List<DateText> other = readings.get(readings.size() - 1);
        for (int row = 0; row < texts.size(); row++) {
            if (one.get(row).kind() != one.get(0).kind()) {
                throw new BadInputException(
                        "The times in %s mix %s and %s. Write all in one way, with a zone or without.",
                        where, Words.quote(texts.get(0)), Words.quote(texts.get(row)));
            } else if (!sinceFirst(one, row).equals(sinceFirst(other, row))) {
                throw new BadInputException(
                        "In %s, %s could have the day or the month first. Write the year first, as in 2026-03-01.",
                        where, Words.quote(texts.get(row)));
            }
        }
        return one;
    }

    private static Duration sinceFirst(List<DateText> times, int row) {
        return times.get(row).elapsed().minus(times.get(0).elapsed());
    }

    private static Duration earliest(List<DateText> times) {
        return Collections.min(times, Comparator.comparing(DateText::elapsed)).elapsed();
    }

    private static double secondsOf(Duration time) {
        return (time.getSeconds() * 1e9 + time.getNano()) / 1e9;
    }

    private static Optional<ZoneOffsetTransition> clockChange(Duration zero, double[] seconds) {
        double span = Arrays.stream(seconds).filter(Double::isFinite).max().orElseThrow();
        var start = Instant.EPOCH.plus(zero).atOffset(ZoneOffset.UTC).toLocalDateTime();
        return ZONES.stream()
                .map(ZoneId::of)
                .flatMap(zone -> Stream.ofNullable(
                        zone.getRules().nextTransition(start.atZone(zone).toInstant())))
                .filter(change -> !change.getDateTimeBefore().isAfter(start.plusSeconds((long) span)))
                .findFirst();
    }

    /** Trials that ran side by side share their zero, so one that lacks its first time stays in step. */
    private void restartTrialsThatFollowEachOther() {
        Map<String, DoubleSummaryStatistics> spans = new HashMap<>();
        known().forEach(row -> spans.computeIfAbsent(trials.get(row), added -> new DoubleSummaryStatistics())
                .accept(seconds[row]));
        Map<String, Double> zeros = new HashMap<>();
        double zero = 0;
        double end = 0;
        for (String trial : spans.keySet().stream()
                .sorted(Comparator.comparing(name -> spans.get(name).getMin()))
                .toList()) {
            zero = spans.get(trial).getMin() > end ? spans.get(trial).getMin() : zero;
            end = Math.max(end, spans.get(trial).getMax());
            zeros.put(trial, zero);
        }
        known().forEach(row -> seconds[row] = Math.rint((seconds[row] - zeros.get(trials.get(row))) * 1e6) / 1e6);
    }

    /** Times of day that rise, but for a fall by more than half a day. Sorting them would put the end first. */
    private boolean passMidnight() {
        double[] falls = IntStream.range(1, seconds.length)
                .filter(row -> trials.get(row).equals(trials.get(row - 1)))
                .mapToDouble(row -> seconds[row - 1] - seconds[row])
                .filter(fall -> fall > 0)
                .toArray();
        return falls.length > 0 && Arrays.stream(falls).allMatch(fall -> fall > DAY / 2 && fall < DAY) && areDistinct();
    }

    private IntStream known() {
        return IntStream.range(0, seconds.length).filter(row -> !Double.isNaN(seconds[row]));
    }

    /** Whether no time occurs twice in a trial. */
    public boolean areDistinct() {
        Set<String> seen = new HashSet<>();
        return known().allMatch(row -> seen.add(trials.get(row) + seconds[row]));
    }

    /** The largest unit that is no longer than any step. Times of day stay in seconds. */
    public TimeScale scale() {
        double step = IntStream.range(1, seconds.length)
                .mapToDouble(row -> Math.abs(seconds[row] - seconds[row - 1]))
                .filter(difference -> difference > 0 && !areClock)
                .min()
                .orElse(0);
        return Stream.of(TimeScale.DAYS, TimeScale.HOURS, TimeScale.MINUTES)
                .filter(scale -> scale.convert(1, TimeScale.SECONDS) <= step)
                .findFirst()
                .orElse(TimeScale.SECONDS);
    }

    /** In the unit of {@link #scale}. */
    public double[] times() {
        TimeScale scale = scale();
        return Arrays.stream(seconds)
                .map(time -> TimeScale.SECONDS.convert(time, scale))
                .toArray();
    }
}
