package org.kineticising.formats.csv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A folder with a file of spike times for each unit, as one table of spikes. A unit is named after its file. */
public final class SpikeFolder implements Table {
    private static final Pattern FILE =
            Pattern.compile("([^.].*?)(\\.(csv|tsv|txt|dat))(\\.gz)?|([^.]+)", Pattern.CASE_INSENSITIVE);

    private final Path folder;
    private final List<Train> trains = new ArrayList<>();
    private final boolean trials;
    private final String timeHeading;

    /**
     * @param trial −1 if the file has no such column
     */
    private record Train(String unit, Table table, int time, int trial) {}

    public SpikeFolder(Path folder, CsvOptions options, Context context) {
        this.folder = folder;
        List<String> names = TextFile.list(folder);
        List<String> skipped = new ArrayList<>();
        Set<String> units = new HashSet<>();
        for (String name : names) {
            Path path = folder.resolve(name);
            Matcher matcher = FILE.matcher(name);
            if (!matcher.matches() || !Files.isRegularFile(path)) {
                skipped.add(name);
                continue;
            }
            String unit = matcher.group(1) == null ? matcher.group() : matcher.group(1);
            if (!units.add(unit)) {
                throw new BadInputException("%s has two files for the unit %s. Keep one.", folder, Words.quote(unit));
            }
            Limits.units(units.size(), "Put fewer files in the folder.");
            trains.add(train(unit, path, options, context));
        }
        if (trains.isEmpty()) {
            throw new BadInputException("%s has no .csv, .tsv, .txt or .dat file of spike times.", folder);
        }
        if (!skipped.isEmpty()) {
            context.warn(
                    "Skipped %s in %s: only .csv, .tsv, .txt and .dat files are read.", Words.list(skipped), folder);
        }
        Map<Optional<TimeScale>, String> headings = new LinkedHashMap<>();
        trains.stream()
                .filter(train -> train.time >= 0)
                .map(train -> train.table.columns().get(train.time).name())
                .forEach(heading -> headings.putIfAbsent(TimeHeading.scaleOf(heading), heading));
        if (headings.keySet().stream()
                        .map(scale -> scale.orElse(TimeScale.SECONDS))
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(
                    "The files in %s have times in different units: %s. Use one.",
                    folder, Words.list(headings.values()));
        }
        timeHeading = headings.keySet().stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(scale -> "time (" + scale.symbol() + ")")
                .orElse("time");
        trials = trains.stream().anyMatch(train -> train.trial >= 0);
        for (Train train : trains) {
            if (trials && train.trial < 0 && !train.table.columns().isEmpty()) {
                throw new BadInputException(
                        "%s has no column \"trial\", but other files have. Give all or none one.", train.table.name());
            }
        }
    }

    /**
     * Whether each file is a recording, and none a unit. Where every file could be either, it refuses.
     *
     * @param isExport tells an instrument's export by its first lines
     * @param option the one that settles it
     */
    public static boolean holdsRecordings(
            Path folder, CsvOptions options, Predicate<List<String>> isExport, Key option) {
        List<String> names = TextFile.list(folder);
        List<String> unsure = new ArrayList<>();
        for (String name : names) {
            Path path = folder.resolve(name);
            try {
                if (FILE.matcher(name).matches()
                        && Files.isRegularFile(path)
                        && !isExport.test(new TextFile(path, options).head())) {
                    Table table = train(name, path, options, Context.silent()).table;
                    if (!SpikesTable.namesUnits(table)) {
                        // An empty file may be a silent unit or a failed export, so it tells nothing.
                        if (table.columns().isEmpty() && names.size() > 1) {
                            continue;
                        }
                        return false;
                    }
                    unsure.add(name);
                }
            } catch (BadInputException noUnit) {
                // Whichever way the folder is read, that reading names the fault.
            }
        }
        if (!unsure.isEmpty()) {
            throw new BadInputException(
                    "The files in %s could each be one unit or a whole recording, since %s has a column that may"
                            + " name units. Say which"
                            + " with %s or %s.",
                    folder, Words.quote(unsure.get(0)), option.is("one"), option.is("many"));
        }
        return !names.isEmpty();
    }

    private static Train train(String unit, Path path, CsvOptions options, Context context) {
        TextFile file = new TextFile(path, options);
        Sample sample = file.sample();
        if (sample.isEmpty()) {
            return new Train(unit, Table.empty(List.of()), -1, -1);
        }
        // Alone on their lines, 0,5 and 1,25 are times and not pairs.
        boolean plain = sample.rows(Sample.NO_DELIMITER).stream()
                .allMatch(row -> row.comment() || Tokens.isNumber(row.cell(0)));
        Table table = CsvTable.of(file, plain ? Sample.NO_DELIMITER : sample.delimiter(), context);
        List<String> names = table.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        int time = names.size() == 1 || names.size() == 2 && names.get(0).isEmpty()
                ? names.size() - 1
                : names.contains("time")
                        ? names.indexOf("time")
                        : IntStream.range(0, names.size())
                                .filter(column ->
                                        TimeHeading.of(names.get(column)).isPresent())
                                .findFirst()
                                .orElse(-1);
        if (time < 0 || names.size() > 1 && names.contains("unit")) {
            throw new BadInputException(
                    "%s is not one unit's spike times. In a folder, each file needs a single column of times, or the"
                            + " columns \"time\" and \"trial\", unless all are whole recordings.",
                    path);
        }
        return new Train(unit, table, time, names.indexOf("trial"));
    }

    @Override
    public List<Column> columns() {
        return List.of(Column.text("unit"), Column.number(timeHeading), Column.text("trial"))
                .subList(0, trials ? 3 : 2);
    }

    @Override
    public String name() {
        return folder.toString();
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    /** A file without spikes gives one row without a time, so that its unit is not lost. */
    private final class Cursor implements Rows {
        private int file = -1;
        private Rows rows = Table.empty(List.of()).rows();
        private boolean silent;

        @Override
        public boolean next() {
            if (!silent && rows.next()) {
                return true;
            }
            if (file + 1 == trains.size()) {
                return false;
            }
            rows.close();
            rows = trains.get(++file).table.rows();
            silent = !rows.next();
            return true;
        }

        private int inner(int column) {
            return column == 1 ? trains.get(file).time : trains.get(file).trial;
        }

        @Override
        public boolean isMissing(int column) {
            return column > 0 && (silent || rows.isMissing(inner(column)));
        }

        @Override
        public double number(int column) {
            return column == 0 || silent ? Double.NaN : rows.number(inner(column));
        }

        @Override
        public String text(int column) {
            if (column == 0) {
                return trains.get(file).unit;
            }
            return silent ? "" : rows.text(inner(column));
        }

        @Override
        public double progress() {
            return (file + 1.0) / trains.size();
        }

        @Override
        public String place() {
            return rows.place();
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
