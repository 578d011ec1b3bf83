package org.kineticising.formats.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** One sheet of an Excel workbook, as tab-separated text with a line for each row. */
public final class Workbook {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");
    private static final int LAST_ROW = 1 << 20;
    private static final int ROWS_TO_JUDGE = 200;
    private static final int FEWEST_ROWS_OF_NUMBERS = 2;

    private final Map<String, String> plainFormats = new HashMap<>();
    private final List<String> dates = new ArrayList<>();

    private int filled;

    private record Line(int row, int first, int width, String text) {}

    private Workbook() {}

    private static ReadableWorkbook open(Input input) throws IOException {
        return input.isGzipped()
                ? new ReadableWorkbook(new ByteArrayInputStream(input.bytes()), WITH_FORMATS)
                : new ReadableWorkbook(input.path().toFile(), WITH_FORMATS);
    }

    public static List<String> sheetNames(Input input) {
        return input.guard(() -> {
            try (ReadableWorkbook book = open(input)) {
                return book.getSheets().map(Sheet::getName).toList();
            }
        });
    }

    public static TextFile sheet(Input input, String wanted, CsvOptions options, Context context) {
        return input.guard(() -> {
            try (ReadableWorkbook book = open(input)) {
                Sheet sheet = choose(book.getSheets().toList(), wanted.strip(), input.name());
                String name = "sheet " + Words.quote(sheet.getName()) + " of " + input.name();
                Workbook reader = new Workbook();
                byte[] text = reader.text(sheet, name, context);
                // A column of nothing but dates holds times.
                if (!reader.dates.isEmpty() && reader.dates.size() < reader.filled - 1) {
                    context.warn(
                            "The first column of %s holds dates, in %s. Excel makes dates of genes such as SEPT2 and"
                                    + " MARCH1: if so, type them again as text.",
                            name, Words.list(reader.dates));
                }
                return new TextFile(input.path(), name, text, options);
            }
        });
    }

    private static Sheet choose(List<Sheet> sheets, String wanted, String name) throws IOException {
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (wanted.isEmpty()
                    ? sheets.size() == 1 || holdsData(sheet)
                    : sheet.getName().strip().equalsIgnoreCase(wanted)) {
                found.add(sheet);
            }
        }
        if (found.size() != 1) {
            throw new BadInputException(
                    "%s has %s. Choose one with %s: %s.",
                    name,
                    !wanted.isEmpty()
                            ? "no sheet " + Words.quote(wanted)
                            : Words.count(found.size(), "sheet") + " of numbers",
                    FileKeys.SHEET,
                    Words.list((found.isEmpty() ? sheets : found)
                            .stream().map(Sheet::getName).toList()));
        }
        return found.get(0);
    }

    private static boolean holdsData(Sheet sheet) throws IOException {
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
            return false;
        }
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(ROWS_TO_JUDGE)
                            .filter(row -> row.stream()
                                    .anyMatch(cell -> cell != null && Double.isFinite(Numbers.parse(cell.getText()))))
                            .count()
                    >= FEWEST_ROWS_OF_NUMBERS;
        }
    }

    private byte[] text(Sheet sheet, String name, Context context) throws IOException {
        List<Line> lines = new ArrayList<>();
        double size = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                Line line = line(next.next());
                if (line.row > LAST_ROW) {
                    throw new IOException("it has more rows than a sheet can");
                }
                if (line.width > 0) {
                    lines.add(line);
                    filled++;
                }
                size += 80 + 4.0 * line.text.length();
                Limits.memory(size, "Reading " + name, "Export it as CSV");
                context.work().checkCancelled();
            }
        }
        int first = lines.stream().mapToInt(Line::first).min().orElse(0);
        int width = lines.stream().mapToInt(Line::width).max().orElse(0);
        Limits.memory(size + 3.0 * lines.size() * width, "Reading " + name, "Export it as CSV");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int row = 1;
        for (Line line : lines) {
            String padded = "\n".repeat(Math.max(0, line.row - row)) + line.text.substring(first)
                    + "\t".repeat(width - line.width) + "\n";
            out.writeBytes(padded.getBytes(StandardCharsets.UTF_8));
            row = line.row + 1;
        }
        return out.toByteArray();
    }

    private Line line(Row row) {
        List<String> cells = row.stream().map(this::text).toList();
        int[] filled = IntStream.range(0, cells.size())
                .filter(cell -> !cells.get(cell).isEmpty())
                .toArray();
        return filled.length == 0
                ? new Line(row.getRowNum(), 0, 0, "")
                : new Line(
                        row.getRowNum(),
                        filled[0],
                        filled[filled.length - 1] + 1,
                        String.join("\t", cells.subList(0, filled[filled.length - 1] + 1)));
    }

    private String text(Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number.doubleValue());
        }
        // A formula whose result was never saved must not pass for a missing value.
        String text = cell.getType() == CellType.FORMULA && cell.getValue() == null
                ? "formula without a saved result"
                : cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
        text = text.replaceAll("[\t\r\n]+", " ").strip();
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Times and dates are stored as days, which must not be taken for the numbers that they look like. */
    private String number(Cell cell, double value) {
        String format = plainFormats.computeIfAbsent(
                String.valueOf(cell.getDataFormatString()),
                written -> LITERALS.matcher(written.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .replaceAll("general|null|standard", ""));
        if (format.contains("d") || format.contains("y")) {
            if (cell.getColumnIndex() == 0 && !format.contains("h")) {
                dates.add(cell.getAddress().toString());
            }
            return cell.asDate().toString().replaceFirst("T00:00$", "");
        }
        if (format.contains(":") && value >= 0) {
            long milliseconds = Math.round(value * 86_400_000);
            return String.format(
                    Locale.ROOT,
                    "%d:%02d:%06.3f",
                    milliseconds / 3_600_000,
                    milliseconds / 60_000 % 60,
                    milliseconds % 60_000 / 1e3);
        }
        return Numbers.format(value);
    }
}
