package org.kineticising.formats.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/** Cell traces as Inscopix's software exports them: a line of names, a line of statuses, and a line for each frame. */
public final class Inscopix {
    private static final Pattern STATUSES =
            Pattern.compile("\\s*\"?Time ?\\(s\\)/Cell Status *\"? *([,;\t|])", Pattern.CASE_INSENSITIVE);

    private Inscopix() {}

    public static boolean recognisesTraces(List<String> head) {
        return head.stream().anyMatch(line -> STATUSES.matcher(line).lookingAt());
    }

    public static Levels traces(TextFile file, List<String> head, SeriesSettings options, Context context) {
        char delimiter = head.stream()
                .map(STATUSES::matcher)
                .filter(Matcher::lookingAt)
                .findFirst()
                .orElseThrow()
                .group(1)
                .charAt(0);
        List<String> names = List.of();
        List<String> statuses;
        long line;
        try (Records records = new Records(file, delimiter, context)) {
            while (records.next() && !records.text(0).toLowerCase(Locale.ROOT).endsWith("/cell status")) {
                names = records.texts();
            }
            statuses = records.texts();
            line = records.line();
        }
        int width =
                (int) statuses.stream().takeWhile(status -> !status.isEmpty()).count();
        if (width < 2
                || names.size() < width
                || names.subList(1, width).contains("")
                || names.stream().skip(width).anyMatch(name -> !name.isEmpty())) {
            throw new BadInputException("In %s, the names above line %d do not match its statuses.", file.name(), line);
        }
        // Until someone has accepted a cell, all are undecided.
        boolean anyAccepted = statuses.stream().anyMatch("accepted"::equalsIgnoreCase);
        UnitInfo info = new UnitInfo();
        List<Column> columns = new ArrayList<>(List.of(Column.number("time (s)")));
        List<Integer> kept = new ArrayList<>(List.of(0));
        for (int cell = 1; cell < width; cell++) {
            int unit = info.unit(names.get(cell));
            info.set(unit, UnitInfo.QUALITY, statuses.get(cell));
            columns.add(Column.number(names.get(cell)));
            if (options.allRegions() || statuses.get(cell).equalsIgnoreCase(anyAccepted ? "accepted" : "undecided")) {
                kept.add(cell);
            } else {
                info.leaveOut(unit);
            }
        }
        if (kept.size() == 1) {
            throw new BadInputException(
                    "All cells of %s are rejected. %s reads them.", file.name(), FileKeys.ALL_REGIONS);
        }
        if (kept.size() < width) {
            context.warn(
                    "Left out %s %s. %s keeps them.",
                    Words.count(width - kept.size(), "cell"),
                    anyAccepted ? "not marked as accepted" : "marked as rejected",
                    FileKeys.ALL_REGIONS);
        }
        if (!anyAccepted && !options.allRegions()) {
            context.warn("No cell of %s has been accepted, so the undecided ones were read.", file.name());
        }
        locate(file.path(), info, context);
        Table table = CsvTable.below(file, delimiter, line, columns, context);
        return Levels.inColumns("Inscopix traces", new SelectedColumns(table, kept), "cell", Optional.of(info));
    }

    /** The cells' centres are in a second file, if it was exported. */
    private static void locate(Path traces, UnitInfo info, Context context) {
        Path path = traces.resolveSibling(
                traces.getFileName().toString().replaceFirst("(\\.\\w+)?(\\.gz)?$", "-props.csv"));
        if (!Files.isRegularFile(path)) {
            return;
        }
        Map<String, Integer> units =
                Names.index(IntStream.range(0, info.size()).mapToObj(info::name).toList());
        try (Records records = new Records(new TextFile(path, CsvOptions.DETECT), ',', context)) {
            List<String> header = records.next() ? records.texts() : List.of();
            while (header.containsAll(List.of("Name", "CentroidX", "CentroidY")) && records.next()) {
                Integer unit = units.get(records.text(header.indexOf("Name")));
                if (unit != null) {
                    ImagedCells.place(
                            info,
                            unit,
                            records.optionalNumber(header.indexOf("CentroidX")),
                            records.optionalNumber(header.indexOf("CentroidY")));
                }
            }
        }
    }
}
