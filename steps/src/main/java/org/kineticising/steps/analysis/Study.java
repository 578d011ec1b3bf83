package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.ControlGroup;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;

/**
 * How the rows of a study fall into groups and replicates.
 *
 * @param replicate the columns that together name one, or none if each row is one
 * @param within the column for whose values the comparison is repeated, or empty text
 */
public record Study(String by, List<String> replicate, String within) {

    private static final Pattern SHARED =
            Pattern.compile("(?i)(plate|animal|mouse|rat|subject|donor|litter|culture|batch|slice|dish)(["
                    + " _]?(id|sn|no|number|name))?|recording");
    private static final Pattern REPEATED =
            Pattern.compile("(?i)div|days?|age|dose|concentration|epoch|time([ _]?point)?");

    /** What our own tables hold beside their measures. */
    private static final Pattern NO_MEASURE =
            Pattern.compile("(?i)recording|well|epoch|time|unit|iteration|trial|duration|"
                    + "detectable|module|[pq]|.*_(p|rewired|rewired_sd)");

    /** One measure, for one value of the column that it is repeated within. */
    public record Panel(
            String within,
            String measure,
            String control,
            List<GroupComparison.Point> points,
            List<GroupComparison> comparisons) {
        /** The control first. */
        public List<String> groups() {
            return Stream.concat(
                            Stream.of(control),
                            points.stream().map(GroupComparison.Point::group).sorted(NaturalOrder.NAMES))
                    .distinct()
                    .toList();
        }
    }

    /** The groups' column first. */
    public List<String> columns() {
        return Stream.of(List.of(by), replicate, List.of(within))
                .flatMap(List::stream)
                .filter(name -> !name.isBlank())
                .toList();
    }

    /** The columns of numbers that say something of a row. */
    public List<String> measures(Sheet sheet) {
        return sheet.columns().list().stream()
                .filter(column -> holdsNumbers(sheet, column)
                        && !NO_MEASURE.matcher(column.name()).matches())
                .map(Attribute::name)
                .filter(name -> columns().stream().noneMatch(name::equalsIgnoreCase))
                .filter(name -> !SHARED.matcher(name).matches()
                        && !REPEATED.matcher(name).matches())
                .toList();
    }

    /** By most of its cells, so that one stray cell does not make a measure vanish. */
    private static boolean holdsNumbers(Sheet sheet, Attribute column) {
        return 2
                        * sheet.rows()
                                .filter(row -> Double.isFinite(column.numbers().applyAsDouble(row))
                                        && !Names.looksLikeName(column.texts().apply(row)))
                                .count()
                > sheet.rows()
                        .filter(row -> !column.texts().apply(row).isBlank())
                        .count();
    }

    public String control(List<Sheet> sheets, String given, Context context) {
        List<String> groups = sheets.stream()
                .flatMap(sheet -> sheet.rows().mapToObj(row -> sheet.text(by, row)))
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted(NaturalOrder.NAMES)
                .toList();
        if (groups.size() < 2) {
            throw new BadInputException(
                    "%s makes %s (%s), and a comparison needs two.",
                    Keys.BY.is(by), Words.count(groups.size(), "group"), Words.list(groups));
        }
        groups.stream().collect(Collectors.groupingBy(group -> group.toLowerCase(Locale.ROOT))).values().stream()
                .filter(alike -> alike.size() > 1)
                .findFirst()
                .ifPresent(alike -> context.warn(
                        "The groups %s differ only in letter case, and were kept apart. If they are"
                                + " one, spell them alike.",
                        Words.list(alike)));
        return ControlGroup.among(groups, given).orElseGet(() -> {
            context.warn("Took %s for the control. Name another with %s.", Words.quote(groups.get(0)), Keys.CONTROL);
            return groups.get(0);
        });
    }

    /**
     * @param measures by their columns, the names that they get
     */
    public List<Panel> panels(Sheet sheet, Map<String, String> measures, String control, Context context) {
        int[] grouped = sheet.rows()
                .filter(row -> columns().stream()
                        .noneMatch(column -> sheet.text(column, row).isEmpty()))
                .toArray();
        if (grouped.length < sheet.size()) {
            context.warn(
                    "Left out %s of %s with an empty cell under %s.",
                    Words.count(sheet.size() - grouped.length, "row"), sheet.name(), Words.list(columns()));
        }
        Map<String, List<Integer>> parts = Arrays.stream(grouped)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> sheet.text(within, row), () -> new TreeMap<>(NaturalOrder.NAMES), Collectors.toList()));
        String doubt = dependence(sheet, parts.values(), context);
        List<Panel> panels = new ArrayList<>();
        measures.forEach((column, name) -> parts.forEach((level, rows) -> {
            context.work().checkCancelled();
            List<GroupComparison.Point> points = rows.stream()
                    .map(row -> point(sheet, column, row, doubt))
                    .filter(point -> Double.isFinite(point.value()))
                    .toList();
            List<GroupComparison> comparisons = new Panel(level, name, control, points, List.of())
                    .groups().stream()
                            .skip(1)
                            .flatMap(group -> GroupComparison.of(points, group, control).stream())
                            .toList();
            // A measure that is the same everywhere would only weaken the others' q.
            if (points.stream().map(GroupComparison.Point::value).distinct().count() > 1) {
                panels.add(new Panel(level, name, control, points, comparisons));
            }
        }));
        return panels;
    }

    private GroupComparison.Point point(Sheet sheet, String measure, int row, String doubt) {
        double value = sheet.columns().number(measure.toLowerCase(Locale.ROOT), row);
        if (!Double.isFinite(value) && !sheet.text(measure, row).isEmpty()) {
            throw new BadInputException(
                    "In %s, column %s holds %s. It must be a finite number, without units or"
                            + " thousands separators, or empty.",
                    sheet.name(), Words.quote(measure), Words.quote(sheet.text(measure, row)));
        }
        return new GroupComparison.Point(
                sheet.text(by, row),
                replicate.isEmpty()
                        ? Integer.toString(row)
                        : replicate.stream()
                                .map(column -> sheet.text(column, row))
                                .collect(Collectors.joining(" ")),
                value,
                sheet.has(Graph.DETECTABLE)
                        ? OptionalDouble.of(sheet.columns().number(Graph.DETECTABLE, row))
                        : OptionalDouble.empty(),
                doubt.isEmpty() ? sheet.text(Graph.DOUBT, row) : doubt);
    }

    /** Warns of a column that plainly ties rows together and was not named, and gives the doubt that follows. */
    private String dependence(Sheet sheet, Collection<List<Integer>> parts, Context context) {
        Predicate<String> unnamed = name -> columns().stream().noneMatch(name::equalsIgnoreCase);
        // Within one group, some rows share a value and others have another.
        BiPredicate<String, Boolean> ties = (name, varies) -> parts.stream().anyMatch(rows -> {
            long values =
                    rows.stream().map(row -> sheet.text(name, row)).distinct().count();
            long cells = rows.stream()
                    .map(row -> List.of(sheet.text(by, row), sheet.text(name, row)))
                    .distinct()
                    .count();
            long groups =
                    rows.stream().map(row -> sheet.text(by, row)).distinct().count();
            return varies ? cells > groups : values > 1 && cells < rows.size();
        });
        sheet.names().stream()
                .filter(REPEATED.asMatchPredicate().and(unnamed))
                .filter(name -> ties.test(name, true))
                .findFirst()
                .ifPresent(name -> context.warn(
                        "Each group of %s mixes several values of %s. To compare for each by itself, use %s.",
                        sheet.name(), Words.quote(name), Keys.WITHIN.is(name)));
        Optional<String> shared = Stream.concat(
                        sheet.names().stream()
                                .filter(SHARED.asMatchPredicate())
                                .sorted(Comparator.comparing("recording"::equalsIgnoreCase)),
                        sheet.names().stream().filter("well"::equalsIgnoreCase))
                .filter(name -> replicate.isEmpty() && !name.equalsIgnoreCase(within) && ties.test(name, false))
                .findFirst();
        shared.ifPresent(name -> context.warn(
                "Rows of %s share their %s. If that is the unit of replication, use %s.",
                sheet.name(), Words.quote(name), Keys.REPLICATE.is(name)));
        return shared.map(name -> Doubt.DEPENDENT_ROWS.label()).orElse("");
    }
}
