package org.kineticising.steps.read.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** A column of a sample sheet, as text without stray spaces. */
record SheetColumn(String name, List<String> cells) {
    /** All columns, with R's unnamed one of row names. Rows without any cell are left out. */
    static List<SheetColumn> allOf(Table sheet, Context context) {
        List<SheetColumn> columns = sheet.columns().stream()
                .map(column -> new SheetColumn(column.name().strip(), new ArrayList<>()))
                .toList();
        try (Reading reading = new Reading(sheet.allowingShortRows(), context.quiet())) {
            while (reading.next()) {
                reading.budget(80.0 * columns.size());
                List<String> row = IntStream.range(0, columns.size())
                        .mapToObj(column -> reading.rows().isMissing(column)
                                ? ""
                                : reading.rows().text(column).strip())
                        .toList();
                if (!row.stream().allMatch(String::isEmpty)) {
                    IntStream.range(0, row.size())
                            .forEach(column -> columns.get(column).cells.add(row.get(column)));
                }
            }
        }
        if (columns.isEmpty() || columns.get(0).cells.isEmpty()) {
            throw new BadInputException("%s has no rows. A sample sheet has one for each sample.", sheet.name());
        }
        return columns;
    }

    /** Several columns as one, such as wt_treated. */
    static SheetColumn joined(List<SheetColumn> columns, int rows) {
        return new SheetColumn(
                columns.stream().map(SheetColumn::name).collect(Collectors.joining(",")),
                IntStream.range(0, rows)
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.get(row))
                                .filter(cell -> !cell.isEmpty())
                                .collect(Collectors.joining("_")))
                        .toList());
    }

    static String names(List<SheetColumn> columns) {
        return Words.list(columns.stream().map(SheetColumn::name).toList());
    }

    String get(int row) {
        return cells.get(row);
    }

    SheetColumn select(int[] rows) {
        return new SheetColumn(name, Arrays.stream(rows).mapToObj(cells::get).toList());
    }

    /** The heading in lower case, without what GEO adds to it. */
    String words() {
        return TimeHeading.words(name.replaceFirst("(?i):ch\\d$", ""));
    }

    long levels() {
        return cells.stream().distinct().count();
    }

    /** Whether rows that agree here always agree in the other too. */
    boolean settles(SheetColumn other) {
        return IntStream.range(0, cells.size())
                        .mapToObj(row -> List.of(get(row), other.get(row)))
                        .distinct()
                        .count()
                == levels();
    }
}
