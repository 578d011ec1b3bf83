package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Dates;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.read.samples.SampleNames;
import org.kineticising.steps.read.samples.Samples;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * Where the rows of patterns or a series get their trials and times. A column that is absent is −1.
 *
 * @param trial the columns that together name a trial
 * @param arms the columns of the condition and the replicate that each trial has
 * @param divisor turns the table's times into those of the results
 * @param scale the unit of the results' times, if it is known
 * @param counters unnamed columns of numbers, which are skipped as row numbers unless there is a time to go by
 * @param labels the column whose texts may state the times
 * @param samples what those texts state, by row
 */
public record Axes(
        int[] trial,
        Optional<Column.Type> trialType,
        ArmColumns arms,
        int time,
        boolean isTimed,
        double divisor,
        Optional<TimeScale> scale,
        int[] counters,
        int labels,
        Optional<Samples> samples,
        List<Phrase> notes) {
    static final List<String> OWN_COLUMNS = List.of("trial", "time");
    static final List<String> WITH_ARMS = List.of("trial", "time", "condition", "replicate");

    private static final List<Pattern> REPLICATE =
            Header.headings("(trial|sweep|replicate) ?(id|no|num|number|index)?|(biological |bio ?)rep(licate)?");
    private static final List<Pattern> CONDITION = Header.headings("condition|genotype|treatment|strain");
    private static final Pattern DATE = Pattern.compile("(?i)date(\\W*time)?");
    private static final int MOST_LABELS = 1_000_000;

    /** Without a condition neither counts. Without a replicate, the trial is one. */
    record ArmColumns(int condition, int replicate) {
        static final ArmColumns NONE = new ArmColumns(-1, -1);

        /** Numbers are conditions only as this program writes them, since they could be a unit's. */
        static ArmColumns claim(Header header, int[] trial) {
            int condition = among(header, trial, CONDITION);
            int replicate = among(header, trial, REPLICATE);
            boolean ours = condition >= 0
                    && replicate >= 0
                    && header.name(condition).equalsIgnoreCase("condition")
                    && header.name(replicate).equalsIgnoreCase("replicate");
            return trial.length > 0 && (ours || condition >= 0 && header.type(condition) == Column.Type.TEXT)
                    ? new ArmColumns(header.claim(condition), header.take(replicate))
                    : NONE;
        }

        private static int among(Header header, int[] trial, List<Pattern> headings) {
            int free = header.first(headings);
            return Arrays.stream(trial)
                    .filter(column -> !header.name(column).equalsIgnoreCase("trial") || free < 0)
                    .filter(column -> headings.stream()
                            .anyMatch(heading -> heading.matcher(TimeHeading.words(header.name(column)))
                                    .matches()))
                    .findFirst()
                    .orElse(free);
        }
    }

    /** The names that a unit's column cannot have. */
    List<String> ownColumns() {
        return arms.condition < 0 ? OWN_COLUMNS : WITH_ARMS;
    }

    /** Claims the columns that are not units, by their names alone. */
    public static Axes claim(Header header, PatternOptions options) {
        PatternOptions.OPTIONS.check(options);
        int[] trial = options.trialColumn.isBlank()
                ? IntStream.of(header.find("trial"))
                        .filter(column -> column >= 0)
                        .toArray()
                : header.several(options.trialColumn, PatternOptions.TRIAL_COLUMN);
        int time = header.find("time", options.timeColumn, PatternOptions.TIME_COLUMN);
        options.ignoreColumns.forEach(name -> header.named(name, PatternOptions.IGNORE_COLUMNS));
        List<Phrase> notes = new ArrayList<>();
        // Beside "time", a heading such as "frame" may be a unit's name that this program has written.
        if (time < 0) {
            int[] times = header.times();
            time = times.length > 0 ? times[0] : -1;
            List<String> others = Arrays.stream(times)
                    .map(header::claim)
                    .skip(1)
                    .mapToObj(header::name)
                    .toList();
            if (!others.isEmpty()) {
                notes.add(Phrase.of(
                        "Took %s for the time, and ignored %s", Words.quote(header.name(time)), Words.list(others)));
            }
        }
        int replicate = trial.length == 0 ? header.first(REPLICATE) : -1;
        if (replicate >= 0 && header.type(replicate) != Column.Type.SPIN) {
            int condition = header.first(CONDITION);
            trial = IntStream.of(
                            condition >= 0 && header.type(condition) == Column.Type.TEXT ? condition : -1, replicate)
                    .filter(column -> column >= 0)
                    .map(header::claim)
                    .toArray();
        }
        Optional<Column.Type> trialType = trial.length > 1
                ? Optional.of(Column.Type.TEXT)
                : SeriesTable.trialType(header, trial.length == 0 ? -1 : trial[0]);
        ArmColumns arms = ArmColumns.claim(header, trial);
        int labels = time < 0 ? Orientation.nameColumn(header) : time;
        labels = labels >= 0 && header.type(labels) == Column.Type.TEXT ? labels : -1;
        Optional<TimeScale> stated = time < 0 ? Optional.empty() : TimeHeading.scaleOf(header.name(time));
        time = options.rowOrder ? -1 : time;
        int[] counters = IntStream.rangeClosed(0, time >= 0 || options.rowOrder ? -1 : header.rowNames())
                .filter(column -> header.type(column) != Column.Type.TEXT)
                .toArray();
        boolean frames = time < 0 || stated.equals(Optional.of(TimeScale.STEPS));
        boolean fine = time >= 0
                && options.timeColumn.isBlank()
                && stated.filter(Axes::isUnderASecond).isPresent();
        double divisor = frames
                ? options.frameRate.orElse(1)
                : fine ? stated.orElseThrow().perSecond() : 1;
        boolean rated = frames && options.frameRate.isPresent();
        if (!frames && options.frameRate.isPresent()) {
            notes.add(Phrase.of(
                    "Ignored %s, since there are times in %s",
                    PatternOptions.FRAME_RATE, Words.quote(header.name(time))));
        }
        Optional<TimeScale> scale =
                rated || fine ? Optional.of(TimeScale.SECONDS) : time < 0 ? Optional.empty() : stated;
        return new Axes(
                trial,
                trialType,
                arms,
                time,
                time >= 0 || rated,
                divisor,
                scale,
                counters,
                labels,
                Optional.empty(),
                notes);
    }

    private static boolean isUnderASecond(TimeScale scale) {
        return scale.compareTo(TimeScale.SECONDS) < 0;
    }

    /** Whether the rows' labels could still bring trials. */
    boolean mayGainTrials() {
        return labels >= 0 && trial.length == 0;
    }

    /** Takes times and trials from the rows' labels, if those are names of samples or times such as 30min. */
    Axes withLabels(Table table, Header header, PatternOptions options, Context context) {
        boolean given = !options.sampleNames.isEmpty();
        Optional<Axes> dated = given || options.rowOrder ? Optional.empty() : withDates(table, header, context);
        if (dated.isPresent()) {
            return dated.get();
        }
        List<String> names = new ArrayList<>();
        if (labels >= 0 || given) {
            try (Rows rows = table.rows()) {
                while (names.size() <= MOST_LABELS && rows.next()) {
                    names.add(labels < 0 ? "" : rows.text(labels).strip());
                    if (names.size() == 1000 && !given && !SampleNames.areMarked(names)) {
                        return this;
                    }
                }
            }
        }
        boolean headed = labels >= 0
                && (labels == time || TimeHeading.of(header.name(labels)).isPresent());
        // Labels that repeat are conditions, such as the length of a stimulus.
        boolean usable = SampleNames.areMarked(names)
                && names.size() <= MOST_LABELS
                && (headed || Set.copyOf(names).size() == names.size());
        Optional<Samples> found = given || usable
                ? SeriesShape.samples(
                        names, table.name(), options, headed && trial.length > 0 ? Context.silent() : context)
                : Optional.empty();
        if (found.isEmpty()) {
            return this;
        }
        header.take(labels);
        Optional<Column.Type> type =
                trialType.or(() -> found.get().trials().isEmpty() ? Optional.empty() : Optional.of(Column.Type.TEXT));
        List<Phrase> all = new ArrayList<>(notes);
        if (!headed && !given) {
            all.add(Phrase.of("Took the times from the rows' names, such as %s", Words.quote(names.get(0))));
        }
        return new Axes(
                trial, type, arms, -1, !options.rowOrder, 1, found.get().scale(), new int[0], labels, found, all);
    }

    /** Without a column that is headed as the time, one of dates is, provided that it tells the rows apart. */
    private Optional<Axes> withDates(Table table, Header header, Context context) {
        for (int column : time >= 0
                ? new int[] {time}
                : IntStream.concat(IntStream.of(labels).filter(at -> at >= 0), IntStream.of(header.free()))
                        .distinct()
                        .toArray()) {
            if (time < 0
                    && header.type(column) != Column.Type.TEXT
                    && DATE.matcher(header.name(column)).matches()) {
                throw new BadInputException(
                        "Column %s of %s holds plain numbers. Write them as dates, such as 2026-03-01 09:00, or name"
                                + " the column with %s or %s.",
                        Words.quote(header.name(column)),
                        table.name(),
                        PatternOptions.TIME_COLUMN,
                        PatternOptions.IGNORE_COLUMNS);
            } else if (!Dates.areIn(table, column)) {
                continue;
            }
            Dates dates = Dates.in(table, column, trial, context);
            // Times of day that repeat are replicates.
            if (dates.areDistinct() || time >= 0 && !(dates.areClock() && trial.length == 0)) {
                header.take(column);
                dates.doubts().forEach(doubt -> context.warn("%s", doubt));
                List<Phrase> all = new ArrayList<>(notes);
                if (time < 0) {
                    all.add(Phrase.of("Took %s for the time", Words.quote(header.name(column))));
                }
                var found = new Samples(List.of(), dates.times(), Optional.of(dates.scale()), false, List.of());
                return Optional.of(new Axes(
                        trial,
                        trialType,
                        arms,
                        -1,
                        true,
                        1,
                        found.scale(),
                        new int[0],
                        column,
                        Optional.of(found),
                        all));
            }
        }
        return Optional.empty();
    }

    Axes checked(String table, Context context) {
        notes.forEach(note -> context.warn("%s, in %s.", note, table));
        return this;
    }
}
