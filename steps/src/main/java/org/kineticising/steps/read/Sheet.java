package org.kineticising.steps.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** A small table in memory, whose columns are found by name in any letter case and without stray spaces. */
public record Sheet(String name, Attributes columns, int size) {
    /** Rows without any cell are left out. */
    public static Sheet read(Table table, Context context) {
        Header header = new Header(table);
        int[] named = Arrays.stream(header.free())
                .filter(column -> !header.name(column).isEmpty())
                .toArray();
        List<StoredColumn> cells = Arrays.stream(named)
                .mapToObj(column -> new StoredColumn(table, column))
                .toList();
        int size = 0;
        try (Reading reading = new Reading(table.allowingShortRows(), context)) {
            while (reading.next()) {
                reading.budget(60.0 * named.length);
                if (!Arrays.stream(named).allMatch(reading.rows()::isMissing)) {
                    cells.forEach(column -> column.add(reading.rows()));
                    size++;
                }
            }
        }
        Attributes columns = new Attributes(IntStream.range(0, named.length)
                .mapToObj(index -> cells.get(index).named(header.name(named[index])))
                .toList());
        if (columns.list().size() < named.length) {
            throw new BadInputException(
                    "%s has two columns of one name, among %s. Rename one.", table.name(), header.names());
        }
        return new Sheet(table.name(), columns, size);
    }

    /** With the slips in these columns' labels mended. */
    public Sheet withSpellingsMended(List<String> labelled, Context context) {
        return new Sheet(
                name,
                columns.with(columns.list().stream()
                        .filter(column -> column.isText() && labelled.contains(column.name()))
                        .map(column -> Attribute.text(
                                column.name(),
                                Spellings.mended(
                                        rows().mapToObj(row -> text(column.name(), row))
                                                .toList(),
                                        Spellings.where(column.name(), name),
                                        context)::get))
                        .toArray(Attribute[]::new)),
                size);
    }

    public boolean has(String column) {
        return columns.has(column.strip().toLowerCase(Locale.ROOT));
    }

    /** Empty if the cell is, or the column is absent. */
    public String text(String column, int row) {
        return columns.text(column.strip().toLowerCase(Locale.ROOT), row).strip();
    }

    public List<String> names() {
        return columns.list().stream().map(Attribute::name).toList();
    }

    public IntStream rows() {
        return IntStream.range(0, size);
    }
}
