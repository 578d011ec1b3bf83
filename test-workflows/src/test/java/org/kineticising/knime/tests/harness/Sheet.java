package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;

/** A small KNIME table in memory, to feed a node or to look at what it put out. */
public record Sheet(DataTableSpec spec, List<DataRow> rows) {
    /** An empty table. A column is a name and a type, as in {@code "time:double"}; without one it holds text. */
    public static Sheet withColumns(String... columns) {
        return new Sheet(
                new DataTableSpec(Arrays.stream(columns).map(Sheet::column).toArray(DataColumnSpec[]::new)),
                new ArrayList<>());
    }

    private static DataColumnSpec column(String nameAndType) {
        String[] parts = nameAndType.split(":");
        DataType type = switch (parts.length == 1 ? "text" : parts[1]) {
            case "int" -> IntCell.TYPE;
            case "long" -> LongCell.TYPE;
            case "double" -> DoubleCell.TYPE;
            case "boolean" -> BooleanCell.TYPE;
            default -> StringCell.TYPE;
        };
        return new DataColumnSpecCreator(parts[0], type).createSpec();
    }

    public static Sheet of(BufferedDataTable table) {
        List<DataRow> rows = new ArrayList<>();
        table.forEach(rows::add);
        return new Sheet(table.getDataTableSpec(), rows);
    }

    /** A CSV file that a step wrote. Its columns of names are text, and the others numbers. */
    public static Sheet read(Path file) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().build().parse(Files.newBufferedReader(file))) {
            List<CSVRecord> lines = parser.getRecords();
            Sheet sheet = withColumns(parser.getHeaderNames().stream()
                    .map(name -> name.matches("well|source|target|unit|rule|status|doubt|artefact")
                                    || lines.stream()
                                            .anyMatch(line ->
                                                    !line.get(name).matches("NaN|-?(Infinity|[\\d.]+(E-?\\d+)?)|"))
                            ? name
                            : name + ":double")
                    .toArray(String[]::new));
            lines.forEach(line -> sheet.row(
                    line.stream().map(text -> text.isEmpty() ? null : text).toArray()));
            return sheet;
        }
    }

    /** Writes it to a new CSV file. */
    public Path write() throws IOException {
        Path file = Folders.scratch("files").resolve("table.csv");
        try (var printer = CSVFormat.DEFAULT.print(Files.newBufferedWriter(file))) {
            printer.printRecord(names());
            printer.printRecords(values());
        }
        return file;
    }

    /** Appends a row. Null is a missing cell, and a number takes its column's type. */
    public Sheet row(Object... values) {
        return keyedRow(RowKey.createRowKey((long) rows.size()).getString(), values);
    }

    public Sheet keyedRow(String key, Object... values) {
        DataCell[] cells = new DataCell[values.length];
        Arrays.setAll(cells, column -> cell(spec.getColumnSpec(column).getType(), values[column]));
        rows.add(new DefaultRow(key, cells));
        return this;
    }

    private static DataCell cell(DataType type, Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        } else if (value instanceof DataCell cell) {
            return cell;
        } else if (type.equals(IntCell.TYPE)) {
            return new IntCell(((Number) value).intValue());
        } else if (type.equals(LongCell.TYPE)) {
            return new LongCell(((Number) value).longValue());
        } else if (type.equals(DoubleCell.TYPE)) {
            return new DoubleCell(Double.parseDouble(value.toString()));
        } else if (type.equals(BooleanCell.TYPE)) {
            return ((Number) value).doubleValue() > 0 ? BooleanCell.TRUE : BooleanCell.FALSE;
        }
        return new StringCell(value.toString());
    }

    public List<String> names() {
        return List.of(spec.getColumnNames());
    }

    public int size() {
        return rows.size();
    }

    public List<DataCell> cells(String column) {
        assertThat(names()).contains(column);
        int index = spec.findColumnIndex(column);
        return rows.stream().map(row -> row.getCell(index)).toList();
    }

    public List<String> texts(String column) {
        return cells(column).stream().map(DataCell::toString).toList();
    }

    public double[] numbers(String column) {
        return cells(column).stream()
                .mapToDouble(cell -> ((DoubleValue) cell).getDoubleValue())
                .toArray();
    }

    /** The rows whose cell in a column reads as the given text. */
    public Sheet where(String column, String text) {
        int index = spec.findColumnIndex(column);
        return new Sheet(
                spec,
                rows.stream()
                        .filter(row -> row.getCell(index).toString().equals(text))
                        .toList());
    }

    /** The number in a column of a table that has one row. */
    public double number(String column) {
        assertThat(rows).hasSize(1);
        return numbers(column)[0];
    }

    /** An entry of a table of scores. */
    public double score(String metric) {
        return where("metric", metric).number("value");
    }

    /** The rows of a table of edges, each as {@code "source -> target"}. */
    public List<String> arrows() {
        int source = spec.findColumnIndex("source");
        int target = spec.findColumnIndex("target");
        return rows.stream()
                .map(row -> row.getCell(source) + " -> " + row.getCell(target))
                .toList();
    }

    /** Every cell, row by row, to compare two tables by value. */
    public List<List<DataCell>> values() {
        return rows.stream().map(row -> row.stream().toList()).toList();
    }
}
