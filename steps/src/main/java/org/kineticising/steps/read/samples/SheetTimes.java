package org.kineticising.steps.read.samples;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.read.Dates;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** The times in a column of a sample sheet: 6, 6h, 30 min, day 3, T2 or dates. */
record SheetTimes(double[] times, Optional<TimeScale> scale) {
    private static final Pattern HEADING = Pattern.compile(
            "t|tp|[cz]t|(sampling|collection|harvest|treatment|incubation) time.*|time (after|post|since) .*"
                    + "|(minute|hour|day|week)s? (after|post|since) .*");

    static boolean isHeadedAsTime(SheetColumn column) {
        return TimeHeading.of(column.words()).isPresent()
                || TimeHeading.of(column.name()).isPresent()
                || HEADING.matcher(column.words()).matches()
                || scaleOf(column.words()).isPresent();
    }

    /** A lone letter is no unit here, and "sample" heads the names. */
    private static Optional<TimeScale> scaleOf(String word) {
        return TimeScale.of(word).filter(scale -> word.length() > 1 && scale != TimeScale.STEPS);
    }

    static SheetTimes of(SheetColumn column, SheetColumn samples, String sheet, Context context) {
        List<String> cells = column.cells();
        if (cells.stream().allMatch(Dates::isOne)) {
            Dates dates = Dates.of(
                    cells,
                    Collections.nCopies(cells.size(), ""),
                    "column " + Words.quote(column.name()) + " of " + sheet);
            dates.doubts().forEach(doubt -> context.warn("%s", doubt));
            return new SheetTimes(dates.times(), Optional.of(dates.scale()));
        }
        Optional<TimeScale> headed = TimeHeading.scaleOf(column.name())
                .or(() -> Arrays.stream(column.words().split(" "))
                        .flatMap(word -> scaleOf(word).stream())
                        .findFirst());
        List<List<TimeMark>> marks = cells.stream()
                .map(cell -> TimeMark.plain(cell).map(List::of).orElseGet(() -> TimeMark.in(cell)))
                .toList();
        Optional<TimeScale> scale = headed.or(() -> marks.stream()
                .flatMap(List::stream)
                .flatMap(mark -> mark.scale().stream())
                .max(Comparator.naturalOrder()));
        double[] times = new double[cells.size()];
        for (int row = 0; row < times.length; row++) {
            Optional<TimeMark> mark =
                    marks.get(row).size() == 1 ? Optional.of(marks.get(row).get(0)) : Optional.empty();
            times[row] = mark.map(found -> found.scale()
                                    .or(() -> headed)
                                    .map(own -> own.convert(found.value(), scale.orElseThrow()))
                                    .orElse(scale.isEmpty() || found.value() == 0 ? found.value() : Double.NaN))
                            .orElse(Double.NaN)
                    + 0.0;
            if (Double.isNaN(times[row])) {
                throw new BadInputException(
                        "In %s, the sample %s has %s under %s, which is no clear time. Write all"
                                + " alike, such as 6 or 6h,"
                                + " or name another column with %s.",
                        sheet,
                        Words.quote(samples.get(row)),
                        cells.get(row).isEmpty() ? "nothing" : Words.quote(cells.get(row)),
                        Words.quote(column.name()),
                        SampleOptions.TIME_COLUMN);
            }
        }
        return new SheetTimes(times, scale);
    }

    /** With one spelling for each time. */
    SheetColumn asColumn() {
        return new SheetColumn(
                "time", Arrays.stream(times).mapToObj(Numbers::format).toList());
    }
}
