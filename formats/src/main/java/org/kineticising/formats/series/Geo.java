package org.kineticising.formats.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** The Gene Expression Omnibus's series matrices, and its SOFT files of a data set (GDS) or a family (GSE). */
public final class Geo {
    private static final Pattern START = Pattern.compile(
            "\"?(\\^(DATABASE|DATASET|SERIES|PLATFORM|SAMPLE) *=|!Series_|!Sample_title|!series_matrix_table_begin)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern SYMBOL = Pattern.compile("(?i)identifier|(gene[ _]?)?symbol");

    private final Records records;
    private final String name;
    private final Map<String, GeoSample> samples = new LinkedHashMap<>();
    private final Map<String, Integer> probes = new LinkedHashMap<>();
    private final Map<String, String> symbols = new HashMap<>();
    /** By sample, and then by probe. A sample's array may end before the last probes. */
    private final Map<String, double[]> values = new LinkedHashMap<>();
    /** A series matrix describes its samples side by side, before it names them. */
    private final List<List<String>> described = new ArrayList<>();

    private final Map<String, String> subset = new HashMap<>();
    private String entity = "";
    private boolean curated;

    private Geo(Records records, String name) {
        this.records = records;
        this.name = name;
    }

    public static boolean recognises(List<String> head) {
        return head.stream().limit(5).anyMatch(line -> START.matcher(line).lookingAt());
    }

    public static Levels read(TextFile file, SeriesSettings options, Context context) {
        try (Records records = new Records(file, '\t', context)) {
            Geo geo = new Geo(records, file.name());
            while (records.next()) {
                geo.line();
            }
            return geo.levels(options);
        }
    }

    private GeoSample sample(String id) {
        return samples.computeIfAbsent(id, GeoSample::new);
    }

    private void line() {
        String[] parts = records.text(0).split("=", 2);
        String key = parts[0].strip().toLowerCase(Locale.ROOT);
        String value = parts.length > 1 ? parts[1].strip() : "";
        if (key.startsWith("^")) {
            entity = value;
            subset.clear();
            curated |= key.equals("^dataset");
        } else if (key.startsWith("!subset_")) {
            subset.merge(key, value, (earlier, later) -> earlier + "," + later);
            if (subset.keySet().containsAll(List.of("!subset_type", "!subset_description", "!subset_sample_id"))) {
                Arrays.stream(subset.get("!subset_sample_id").split(","))
                        .forEach(id -> sample(id.strip())
                                .factors
                                .put(subset.get("!subset_type"), subset.get("!subset_description")));
            }
        } else if (key.endsWith("_table_begin")) {
            table(key);
        } else if (key.startsWith("#gsm")) {
            sample(parts[0].substring(1).strip()).title =
                    value.replaceFirst("^Value for \\w+: *", "").replaceFirst("; *src:.*", "");
        } else if (key.startsWith("!sample_") && parts.length == 1) {
            described.add(records.texts());
        } else if (key.startsWith("!sample_")) {
            describe(sample(entity), key, value);
        }
    }

    private static void describe(GeoSample sample, String key, String value) {
        switch (key) {
            case "!sample_title" -> sample.title = value;
            case "!sample_platform_id" -> sample.platform = value;
            case "!sample_characteristics_ch1", "!sample_characteristics_ch2" -> sample.characterise(value);
            default -> {}
        }
    }

    private void table(String begin) {
        String end = begin.replace("_begin", "_end");
        List<String> header = records.next() ? records.texts() : List.of();
        if (!header.isEmpty() && header.get(0).equalsIgnoreCase(end)) {
            return;
        }
        Map<String, Integer> columns = columns(begin, header);
        int symbol = IntStream.range(1, header.size())
                .filter(cell -> SYMBOL.matcher(header.get(cell)).matches())
                .findFirst()
                .orElse(-1);
        BitSet seen = new BitSet();
        while (records.next()) {
            String id = records.text(0);
            if (id.equalsIgnoreCase(end)) {
                return;
            }
            if (symbol > 0 && symbols.size() < SeriesTable.MOST_UNITS) {
                symbols.put(id, records.text(symbol));
            }
            if (!columns.isEmpty()) {
                int probe = probes.computeIfAbsent(id, added -> probes.size());
                SeriesTable.limit(probes.size());
                if (seen.get(probe)) {
                    throw records.fault("An earlier line has the probe " + Words.quote(id) + " too.");
                }
                seen.set(probe);
                columns.forEach((sample, cell) -> put(sample, probe, records.optionalNumber(cell)));
            }
        }
        throw new BadInputException("%s ends in the middle of a table, before %s. Download it again.", name, end);
    }

    /** For each sample in a table, the cell of its values. */
    private Map<String, Integer> columns(String begin, List<String> header) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int cell = 1; cell < header.size(); cell++) {
            String heading = header.get(cell);
            if (begin.startsWith("!sample") && heading.equalsIgnoreCase("VALUE")) {
                columns.put(entity, cell);
            } else if (begin.startsWith("!series_matrix") && !heading.isEmpty()
                    || begin.startsWith("!dataset") && heading.matches("GSM\\d+")) {
                columns.put(heading, cell);
                for (List<String> line : described) {
                    describe(
                            sample(heading),
                            line.get(0).toLowerCase(Locale.ROOT),
                            cell < line.size() ? line.get(cell) : "");
                }
            }
        }
        return columns;
    }

    private void put(String sample, int probe, double value) {
        double[] column = values.getOrDefault(sample, new double[0]);
        if (probe >= column.length) {
            Limits.memory(24.0 * probes.size() * values.size(), "Reading " + name, "Keep fewer samples");
            int known = column.length;
            column = Arrays.copyOf(column, Math.max(probes.size(), probe + probe / 2 + 1));
            Arrays.fill(column, known, column.length, Double.NaN);
            values.put(sample, column);
        }
        column[probe] = value;
    }

    private Levels levels(SeriesSettings options) {
        if (values.isEmpty()) {
            throw new BadInputException(
                    "%s holds no values. For sequencing, GEO keeps them in the series' supplementary files: read the"
                            + " table of counts from there.",
                    name);
        }
        List<String> platforms = values.keySet().stream()
                .map(id -> sample(id).platform)
                .distinct()
                .toList();
        String wanted = options.part().strip();
        if (platforms.size() > 1 && !platforms.contains(wanted)) {
            throw new BadInputException(
                    "%s has samples on several platforms. Choose one with %s: %s.",
                    name, FileKeys.VARIABLE, Words.list(platforms));
        }
        List<GeoSample> chosen = values.keySet().stream()
                .map(this::sample)
                .filter(sample -> platforms.size() == 1 || sample.platform.equals(wanted))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("ID_REF"), Column.text("identifier")));
        GeoSample.names(chosen, curated, options.series(), name)
                .forEach(heading -> columns.add(Column.number(heading)));
        List<double[]> levels =
                chosen.stream().map(sample -> values.get(sample.id)).toList();
        List<String> ids = probes.keySet().stream()
                .filter(id ->
                        platforms.size() == 1 || levels.stream().anyMatch(column -> !Double.isNaN(at(column, id))))
                .toList();
        Table table = new ComputedTable(
                        columns,
                        ids.size(),
                        (row, cells) -> cells.text(ids.get(row))
                                .text(symbols.getOrDefault(ids.get(row), ""))
                                .numbers(levels.size(), sample -> at(levels.get(sample), ids.get(row))))
                .named(name);
        return Levels.inRows(curated ? "GEO data set" : "GEO series", table);
    }

    private double at(double[] column, String id) {
        int probe = probes.get(id);
        return probe < column.length ? column[probe] : Double.NaN;
    }
}
