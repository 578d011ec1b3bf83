package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.table.Table;

/** A table of intervals in time, each of an epoch, and perhaps of one recording, well or trial. */
public record Intervals(String name, List<Interval> all, boolean unitIsKnown) {
    /** The epoch of intervals that name none. */
    private static final String UNNAMED = "inside";

    private static final List<Pattern> START = Header.headings("(start|begin|onset|from)( time)?( in)?( \\S+)?");
    private static final List<Pattern> STOP = Header.headings("(stop|end|offset|to)( time)?( in)?( \\S+)?");
    private static final List<Pattern> LABEL = Header.headings("epoch", "tags?|label|condition|state|stage|name");

    /**
     * From its start to before its stop, in seconds.
     *
     * @param scope with the interval's epoch, and empty names for "all"
     * @param trial empty for all
     */
    public record Interval(Scope scope, String trial, double start, double stop) {}

    private record Columns(int start, int stop, int epoch, int recording, int well, int trial) {
        static Columns of(Table table, Header header, String epochColumn) {
            int epoch = epochColumn.isBlank()
                    ? header.take(header.first(LABEL))
                    : header.named(epochColumn, Keys.EPOCH_COLUMN);
            Columns columns = new Columns(
                    header.take(header.first(START)),
                    header.take(header.first(STOP)),
                    epoch,
                    header.find("recording"),
                    header.find("well"),
                    header.find("trial"));
            if (columns.start < 0 || columns.stop < 0) {
                throw new BadInputException(
                        "Intervals need the columns \"start\" and \"stop\", and %s has %s. Rename its columns.",
                        table.name(), header.names());
            }
            return columns;
        }
    }

    public static void check(Table table, String epochColumn) {
        Columns.of(table, new Header(table), epochColumn);
    }

    /**
     * @param unit of the times, if it is not their heading's or seconds
     */
    public static Intervals read(Table table, String epochColumn, Optional<TimeScale> unit, Context context) {
        Header header = new Header(table);
        Columns columns = Columns.of(table, header, epochColumn);
        IntFunction<Optional<TimeScale>> stated = column -> unit.or(
                () -> TimeHeading.scaleOf("time " + header.name(column).replaceFirst("^\\p{L}+([ _]?[tT]ime)?", "")));
        if (stated.apply(columns.start).equals(Optional.of(TimeScale.STEPS))) {
            throw new BadInputException(
                    "The intervals of %s count frames or samples. Give them in seconds.", table.name());
        }
        TimeScale from = stated.apply(columns.start).orElse(TimeScale.SECONDS);
        TimeScale to = stated.apply(columns.stop).orElse(from);
        List<Interval> all = new ArrayList<>();
        try (Reading reading = new Reading(table, context)) {
            IntFunction<String> text = column -> column < 0 || reading.rows().isMissing(column)
                    ? ""
                    : reading.rows().text(column).strip();
            while (reading.next()) {
                reading.budget(300);
                Scope scope = new Scope(
                        text.apply(columns.recording),
                        text.apply(columns.well),
                        columns.epoch < 0 ? UNNAMED : reading.name(columns.epoch),
                        OptionalDouble.empty());
                Interval interval = new Interval(
                        scope,
                        text.apply(columns.trial),
                        from.convert(reading.number(columns.start), TimeScale.SECONDS),
                        to.convert(reading.number(columns.stop), TimeScale.SECONDS));
                if (!(interval.stop > interval.start)) {
                    throw reading.fault(
                            columns.stop, "It must be later than the start. If it is a duration, add the start to it.");
                }
                all.add(interval);
            }
            reading.requireRows();
        }
        if (columns.epoch >= 0) {
            Iterator<String> epochs = Spellings.mended(
                            all.stream().map(interval -> interval.scope.epoch()).toList(),
                            Spellings.where(header.name(columns.epoch), table.name()),
                            context)
                    .iterator();
            all.replaceAll(interval -> new Interval(
                    interval.scope.with(Scope.Key.EPOCH, epochs.next()),
                    interval.trial,
                    interval.start,
                    interval.stop));
        }
        return new Intervals(table.name(), all, stated.apply(columns.start).isPresent());
    }

    /** Those of one scope. Where that is an epoch already, an interval's epoch says where it applies. */
    public List<Interval> of(Scope scope) {
        return all.stream()
                .filter(interval -> scope.agrees(
                        interval.scope.epoch().equals(UNNAMED)
                                ? interval.scope.with(Scope.Key.EPOCH, "")
                                : interval.scope))
                .toList();
    }
}
