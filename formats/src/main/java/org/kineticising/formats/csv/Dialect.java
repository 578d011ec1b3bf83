package org.kineticising.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.CsvOptions.Decimal;
import org.kineticising.formats.csv.Sample.Row;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;

/**
 * How one file is laid out.
 *
 * @param skippedLines the lines above the first row of data
 * @param decimal empty until a cell shows it
 */
record Dialect(char delimiter, long skippedLines, boolean hasHeader, List<Column> columns, Optional<Decimal> decimal) {

    static Dialect of(Sample sample, char delimiter, String name, CsvOptions options, Context context) {
        List<Row> rows = sample.rows(delimiter);
        if (rows.isEmpty()) {
            throw new BadInputException("%s is empty.", name);
        }
        HeaderSearch.Start start = new HeaderSearch(rows).find(options.header());
        Row first = rows.get(start.row());
        List<Row> body = rows.stream()
                .skip(start.row() + (start.isHeader() ? 1 : 0))
                .filter(row ->
                        !row.comment() || row.cells().size() == first.cells().size())
                .toList();
        for (Row row : rows.subList(0, start.row())) {
            if (row.cells().size() > 1 && row.cells().stream().allMatch(Tokens::isNumber)) {
                throw new BadInputException(
                        "Line %d of %s holds %s, but the table below it has %s. Give every row a cell for each column.",
                        row.number(),
                        name,
                        Words.count(row.cells().size(), "number"),
                        Words.count(first.cells().size(), "column"));
            }
        }
        long titles = rows.stream()
                .limit(start.row())
                .filter(row -> !row.comment() && !row.cell(0).startsWith("sep="))
                .count();
        if (titles > 0) {
            context.warn("Skipped %s of text above line %d of %s.", Words.count(titles, "line"), first.number(), name);
        }
        List<String> names;
        if (start.isHeader()) {
            names = headerNames(first, body, delimiter);
        } else {
            names = new ArrayList<>();
            IntStream.rangeClosed(1, first.cells().size()).forEach(column -> names.add(Integer.toString(column)));
        }
        // Spreadsheets and scripts leave delimiters at the ends of lines.
        for (int last = names.size() - 1;
                last > 0 && (names.get(last).isEmpty() || !start.isHeader()) && HeaderSearch.isBlank(body, last);
                last--) {
            names.remove(last);
        }
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            boolean text = HeaderSearch.isText(body, column)
                    || names.get(column).isEmpty() && HeaderSearch.isBlank(body, column);
            columns.add(text ? Column.text(names.get(column)) : Column.number(names.get(column)));
        }
        if (delimiter == ';' && options.decimal().isEmpty()) {
            warnOfThousands(body, columns, name, context);
        }
        return new Dialect(
                delimiter,
                first.number() - (start.isHeader() ? 0 : 1),
                start.isHeader(),
                List.copyOf(columns),
                options.decimal().or(() -> decimal(body, columns)));
    }

    /** Where semicolons part the cells, a point often parts the thousands. */
    private static void warnOfThousands(List<Row> body, List<Column> columns, String name, Context context) {
        List<String> pointed = IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).type() != Column.Type.TEXT)
                .boxed()
                .flatMap(column -> body.stream().map(row -> row.cell(column)))
                .filter(cell -> cell.contains("."))
                .toList();
        if (!pointed.isEmpty() && pointed.stream().allMatch(cell -> Tokens.isAmbiguous(cell.replace('.', ',')))) {
            context.warn(
                    "In %s, the point in %s was read as a decimal point. If it separates thousands, save"
                            + " the numbers" + " without it.",
                    name, Words.quote(pointed.get(0)));
        }
    }

    private static List<String> headerNames(Row header, List<Row> body, char delimiter) {
        int width = body.isEmpty() ? header.cells().size() : Sample.width(body);
        List<String> names = HeaderSearch.names(header, width);
        // R leaves out the cell above its row names, which are all different.
        boolean rowNames = names.size() == width - 1
                && !HeaderSearch.isBlank(body, width - 1)
                && (header.quoted() || delimiter != ',' || startsWithCounter(body))
                && body.stream().map(row -> row.cell(0)).distinct().count() == body.size();
        if (rowNames) {
            names.add(0, "");
        }
        return names;
    }

    private static boolean startsWithCounter(List<Row> body) {
        return HeaderSearch.isText(body, 0)
                || IntStream.range(0, body.size())
                        .allMatch(row -> Tokens.value(body.get(row).cell(0)) == row + 1);
    }

    static Optional<Decimal> decimal(List<Row> body, List<Column> columns) {
        for (Row row : body) {
            for (int column = 0; column < columns.size(); column++) {
                String cell = row.cell(column);
                if (columns.get(column).type() != Column.Type.TEXT
                        && Tokens.hasDecimalComma(cell)
                        && !Tokens.isAmbiguous(cell)) {
                    return Optional.of(Decimal.COMMA);
                }
            }
        }
        return Optional.empty();
    }
}
