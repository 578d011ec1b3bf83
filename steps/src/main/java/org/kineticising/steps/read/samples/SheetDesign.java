package org.kineticising.steps.read.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Labels;
import org.kineticising.steps.read.Spellings;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * Tells which columns of a sample sheet hold the times, conditions and replicates, and refuses where that is unsure.
 */
final class SheetDesign {
    /** From the best heading to the worst. */
    private static final List<Pattern> CONDITION = Header.headings(
            "conditions?|cond|arms?|treatments?|genotypes?|strains?|stimul(us|ation)|drug|dose|infection|diet",
            "((sample|treatment|experimental) )?groups?");

    private static final List<Pattern> REPLICATE = Header.headings(
            "((biological|biol?) ?)?rep(licate)?s?( ?(id|no|num|number))?|repeat|trial",
            "(donor|subject|patient|individual|animal|mouse|rat|plant|culture|clone)s?( ?(id|no|num|number))?");

    private final String sheet;
    private final SheetColumn samples;
    private final List<SheetColumn> all;
    private final List<SheetColumn> unused;
    private final Context context;

    SheetDesign(String sheet, SheetColumn samples, List<SheetColumn> columns, Context context) {
        this.sheet = sheet;
        this.samples = samples;
        this.context = context;
        all = columns;
        unused = new ArrayList<>(columns);
        unused.remove(samples);
    }

    static SheetColumn named(String name, Key option, List<SheetColumn> columns, String sheet) {
        return Stream.concat(
                        columns.stream().filter(column -> column.name().equals(name.strip())),
                        columns.stream().filter(column -> column.name().equalsIgnoreCase(name.strip())))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "%s names %s, but %s has no such column. Its columns are %s.",
                        option, Words.quote(name), sheet, SheetColumn.names(columns)));
    }

    /** @param places where the series has each row's sample */
    SampleSheet.Design read(SampleOptions options, int[] places) {
        Optional<SheetColumn> namedCondition = named(options.conditionColumn, SampleOptions.CONDITION_COLUMN);
        Optional<SheetColumn> namedReplicate = named(options.replicateColumn, SampleOptions.REPLICATE_COLUMN);
        SheetColumn written = named(options.timeColumn, SampleOptions.TIME_COLUMN)
                .or(() ->
                        only(unused.stream().filter(SheetTimes::isHeadedAsTime).toList(), SampleOptions.TIME_COLUMN))
                .or(this::otherTimes)
                .orElseThrow(() -> new BadInputException(
                        "%s has no column that is headed like times. Its columns are %s. Name the right one with %s.",
                        sheet, SheetColumn.names(all), SampleOptions.TIME_COLUMN));
        SheetTimes times = SheetTimes.of(written, samples, sheet, context);
        SheetColumn time = times.asColumn();
        if (time.levels() < 2) {
            throw new BadInputException(
                    "The samples of %s all have one time under %s, so they are no series. Check %s.",
                    sheet, Words.quote(written.name()), SampleOptions.TIME_COLUMN);
        }
        SheetColumn condition = oneSpelling(
                withoutTimes(namedCondition.orElseGet(() -> headed(CONDITION, SampleOptions.CONDITION_COLUMN)), time),
                time);
        SheetColumn replicate = oneSpelling(
                withoutConditions(
                        namedReplicate.orElseGet(() -> headed(REPLICATE, SampleOptions.REPLICATE_COLUMN)), condition),
                time);
        requireArms(condition, time);
        context.note(
                "Took from %s: the times in %s, %s and %s.",
                sheet, Words.quote(written.name()), role("conditions", condition), role("replicates", replicate));
        // Animals that are each sampled once name no series.
        if (replicate.settles(time) || replicate.name().isEmpty()) {
            requireNoOtherRole(join(condition, time), time, namedReplicate.isPresent() && namedCondition.isPresent());
            replicate = numbered(join(condition, time), places);
        } else {
            requireApart(condition, replicate, time);
            if (condition.name().isEmpty() && namedCondition.isEmpty()) {
                warnOfArms(replicate);
            }
        }
        return new SampleSheet.Design(places, condition.cells(), replicate.cells(), times.times(), times.scale());
    }

    private static boolean isCondition(SheetColumn column) {
        return CONDITION.stream()
                .anyMatch(heading -> heading.matcher(column.words()).matches());
    }

    /**
     * An age is the time only where nothing else is, and so are groups such as wt_6h, which stay the conditions too.
     */
    private Optional<SheetColumn> otherTimes() {
        return only(
                        unused.stream()
                                .filter(column -> column.words().equals("age"))
                                .toList(),
                        SampleOptions.TIME_COLUMN)
                .or(() -> all.stream()
                        .filter(SheetDesign::isCondition)
                        .filter(column -> SampleNames.haveUnits(column.cells()))
                        .findFirst());
    }

    /** The groups wt_0h and wt_6h are the condition wt. */
    private SheetColumn withoutTimes(SheetColumn condition, SheetColumn time) {
        if (!condition.settles(time)) {
            return condition;
        }
        List<String> rests = condition.cells().stream()
                .map(cell -> TimeMark.in(cell).size() == 1
                        ? TimeMark.in(cell).get(0).rest(cell)
                        : cell.replaceFirst("(^|[ _.-])\\d+(\\.\\d+)?$", ""))
                .map(rest -> rest.replaceAll("^[ _.-]+|[ _.-]+$", ""))
                .toList();
        SheetColumn arms = new SheetColumn(rests.stream().allMatch(String::isEmpty) ? "" : condition.name(), rests);
        // In dose_10 and dose_20 of one time, the number is no time.
        return arms.settles(time) || !join(arms, time).settles(condition) ? condition : arms;
    }

    /** The replicates wt_1 and ko_1 are both the first of their condition. */
    private static SheetColumn withoutConditions(SheetColumn replicate, SheetColumn condition) {
        List<String> rests = IntStream.range(0, replicate.cells().size())
                .mapToObj(row -> Pattern.compile(Pattern.quote(condition.get(row)) + "[ _.-]+(.+)")
                        .matcher(replicate.get(row)))
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .toList();
        return rests.size() == replicate.cells().size() ? new SheetColumn(replicate.name(), rests) : replicate;
    }

    private static String role(String role, SheetColumn column) {
        return column.name().isEmpty() ? "no " + role : "the " + role + " in " + Words.quote(column.name());
    }

    private SheetColumn join(SheetColumn... columns) {
        return new SheetColumn(
                "",
                IntStream.range(0, samples.cells().size())
                        .mapToObj(row -> Stream.of(columns)
                                .map(column -> column.get(row))
                                .collect(Collectors.joining("\n")))
                        .toList());
    }

    private Optional<SheetColumn> named(String names, Key option) {
        if (names.isBlank()) {
            return Optional.empty();
        }
        boolean whole = all.stream().anyMatch(column -> column.name().equalsIgnoreCase(names.strip()));
        List<SheetColumn> columns = !whole && names.strip().equalsIgnoreCase("none")
                ? List.of()
                : Stream.of(whole ? new String[] {names} : names.split(",", -1))
                        .map(name -> named(name, option, all, sheet))
                        .toList();
        // Groups such as wt_6h may give both the times and the conditions.
        unused.removeIf(
                column -> columns.contains(column) && (option != SampleOptions.TIME_COLUMN || !isCondition(column)));
        return Optional.of(SheetColumn.joined(columns, samples.cells().size()));
    }

    /** Without a name, and with empty cells, if there is none. */
    private SheetColumn headed(List<Pattern> headings, Key option) {
        List<List<SheetColumn>> tiers = headings.stream()
                .map(heading -> unused.stream()
                        .filter(column -> heading.matcher(column.words()).matches())
                        .toList())
                .toList();
        return Stream.concat(
                        tiers.stream().filter(tier -> tier.stream().anyMatch(column -> column.levels() > 1)),
                        tiers.stream())
                .flatMap(tier -> only(tier, option).stream())
                .findFirst()
                .orElseGet(() -> SheetColumn.joined(List.of(), samples.cells().size()));
    }

    /** Columns that never change, or that say the same in other words, leave no doubt. */
    private Optional<SheetColumn> only(List<SheetColumn> candidates, Key option) {
        List<SheetColumn> varying =
                candidates.stream().filter(column -> column.levels() > 1).toList();
        if (varying.stream()
                .anyMatch(column ->
                        !column.settles(varying.get(0)) || !varying.get(0).settles(column))) {
            throw new BadInputException(
                    "%s has several columns that may be meant: %s. Name %s with %s.",
                    sheet,
                    SheetColumn.names(varying),
                    option == SampleOptions.TIME_COLUMN ? "one" : "one, or several between commas,",
                    option);
        }
        unused.removeAll(candidates);
        return Stream.concat(
                        varying.stream(),
                        candidates.stream().filter(column -> !column.get(0).isEmpty()))
                .findFirst();
    }

    /** A label of one sample alone, among labels of several, is often a slip such as ctrl for ctr. */
    private SheetColumn oneSpelling(SheetColumn column, SheetColumn time) {
        String where = Spellings.where(column.name(), sheet);
        SheetColumn mended = new SheetColumn(
                column.name(),
                Spellings.mended(column.cells().stream().map(Labels::whole).toList(), where, context));
        Map<String, Long> counts = mended.cells().stream()
                .collect(Collectors.groupingBy(cell -> cell, LinkedHashMap::new, Collectors.counting()));
        // The only sample of its time is the start of all.
        List<String> lone = counts.keySet().stream()
                .filter(label -> counts.get(label) == 1 && !label.isEmpty())
                .filter(label -> Collections.frequency(
                                time.cells(), time.get(mended.cells().indexOf(label)))
                        > 1)
                .toList();
        if (!lone.isEmpty() && Collections.max(counts.values()) > 2) {
            context.warn("Only one sample has %s, in %s. Check the spelling.", Words.list(lone), where);
        }
        return mended;
    }

    private void requireArms(SheetColumn condition, SheetColumn time) {
        // With two times, the first may be the start of all.
        if (condition.settles(time) && time.levels() > 2) {
            throw new BadInputException(
                    "In %s, each condition under %s has only one time (%s). Name a column that holds the condition"
                            + " without the time with %s, or use %s.",
                    sheet,
                    Words.quote(condition.name()),
                    Words.list(condition.cells().stream().distinct().toList()),
                    SampleOptions.CONDITION_COLUMN,
                    SampleOptions.CONDITION_COLUMN.is("none"));
        }
        double[] times = time.cells().stream().mapToDouble(Numbers::parse).toArray();
        double start = Arrays.stream(times).min().orElseThrow();
        // At the start, a sample without a condition serves all.
        requireFilled(condition, row -> times[row] > start);
    }

    private void requireFilled(SheetColumn column, IntPredicate needed) {
        IntStream.range(0, column.cells().size())
                .filter(row -> !column.name().isEmpty() && column.get(row).isEmpty() && needed.test(row))
                .findFirst()
                .ifPresent(row -> {
                    throw new BadInputException(
                            "In %s, the sample %s has nothing under %s. Fill it in, or remove its row.",
                            sheet, Words.quote(samples.get(row)), Words.quote(column.name()));
                });
    }

    /** Samples are only numbered as replicates if no other column could tell their series apart. */
    private void requireNoOtherRole(SheetColumn place, SheetColumn time, boolean settled) {
        List<SheetColumn> telling = unused.stream()
                .filter(column -> !place.settles(column)
                        && !column.settles(time)
                        && 2 * column.levels() <= time.cells().size())
                .toList();
        if (!settled && !telling.isEmpty()) {
            throw new BadInputException(
                    "In %s, samples of one time differ under %s. Name the conditions with %s and"
                            + " the replicates with %s."
                            + " Either may be \"none\".",
                    sheet, SheetColumn.names(telling), SampleOptions.CONDITION_COLUMN, SampleOptions.REPLICATE_COLUMN);
        }
    }

    private SheetColumn numbered(SheetColumn place, int[] places) {
        Map<String, Set<Integer>> seen = new HashMap<>();
        List<String> numbers = new ArrayList<>();
        for (int row = 0; row < places.length; row++) {
            Set<Integer> alike = seen.computeIfAbsent(place.get(row), added -> new HashSet<>());
            if (!alike.add(places[row])) {
                throw twice(row);
            }
            numbers.add(Integer.toString(alike.size()));
        }
        if (seen.size() < places.length) {
            context.warn(
                    "%s follows no replicate from time to time, so samples of the same time were joined into series in"
                            + " the order in which they stand. If a column says which belong"
                            + " together, name it with %s.",
                    sheet, SampleOptions.REPLICATE_COLUMN);
        }
        return new SheetColumn("", numbers);
    }

    private BadInputException twice(int row) {
        return new BadInputException(
                "%s lists the sample %s twice. Keep one row.", sheet, Words.quote(samples.get(row)));
    }

    private void requireApart(SheetColumn condition, SheetColumn replicate, SheetColumn time) {
        requireFilled(replicate, row -> true);
        SheetColumn place = join(condition, replicate, time);
        Map<String, Integer> seen = new HashMap<>();
        for (int row = 0; row < place.cells().size(); row++) {
            int first = seen.merge(place.get(row), row, Math::min);
            if (first < row && samples.get(first).equals(samples.get(row))) {
                throw twice(row);
            } else if (first < row) {
                List<SheetColumn> telling =
                        unused.stream().filter(column -> !place.settles(column)).toList();
                throw new BadInputException(
                        "In %s, %s and %s have the same time, condition and replicate%s. Name what"
                                + " tells them apart with"
                                + " %s or %s. If they are runs of one sample, add up their counts.",
                        sheet,
                        Words.quote(samples.get(first)),
                        Words.quote(samples.get(row)),
                        telling.isEmpty() ? "" : ", though such samples differ under " + SheetColumn.names(telling),
                        SampleOptions.CONDITION_COLUMN,
                        SampleOptions.REPLICATE_COLUMN);
            }
        }
    }

    /** Mice 1 to 3 and 4 to 6 may be two arms, under a heading that we do not know. */
    private void warnOfArms(SheetColumn replicate) {
        List<SheetColumn> grouping = unused.stream()
                .filter(column ->
                        column.levels() > 1 && column.levels() < replicate.levels() && replicate.settles(column))
                .toList();
        if (!grouping.isEmpty()) {
            context.warn(
                    "All samples of %s were taken for one condition, though its replicates fall"
                            + " into groups under %s. If"
                            + " those are conditions, name the column with %s.",
                    sheet, SheetColumn.names(grouping), SampleOptions.CONDITION_COLUMN);
        }
    }
}
