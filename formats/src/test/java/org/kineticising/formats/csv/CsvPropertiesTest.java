package org.kineticising.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.Correlate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.Score;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

class CsvPropertiesTest {
    private static final List<String> PIECES = List.of(
            "a",
            "Zo\u00eb",
            "\u795e",
            "\uD83D\uDE00",
            ",",
            ";",
            "\"",
            "'",
            "=",
            "-",
            "#",
            "x y",
            "x\ny",
            "x\ty",
            "time",
            "NA",
            "1",
            " (unit)",
            "target",
            "<b>");

    private final Context context = Context.silent();
    private Path file;

    @BeforeProperty
    void create() throws IOException {
        file = Files.createTempFile("table", ".csv");
    }

    @AfterProperty
    void delete() throws IOException {
        Files.delete(file);
    }

    private static List<String> names(Random random, int count) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(3), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining())
                        .strip())
                .distinct()
                .limit(count)
                .toList();
    }

    private static double number(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(3) - 1;
            case 1 -> random.nextInt(2_000_000) / 1e4;
            case 2 -> random.nextGaussian();
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(300) - 290);
        };
    }

    private Table saved(Table table) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            CsvWriter.write(table, out, context.work());
        }
        return CsvTable.open(file, CsvOptions.DETECT, context);
    }

    @Property(tries = 150, seed = "1")
    void readsWhatCommonsCsvWrites(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(",;\t".charAt(random.nextInt(3)))
                .setRecordSeparator(List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
                .setQuoteMode(random.nextBoolean() ? QuoteMode.MINIMAL : QuoteMode.ALL)
                .get();
        List<String> names = names(random, 12).stream().map(name -> "u" + name).toList();
        // Some files are longer than the reader's buffer.
        double[] times = DoubleStream.generate(() -> number(random))
                .limit(random.nextInt(10) == 0 ? 9000 : 30)
                .toArray();
        try (CSVPrinter printer =
                format.print(file, random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16)) {
            printer.printRecord("time", "unit", "spin");
            for (int row = 0; row < times.length; row++) {
                printer.printRecord(times[row], names.get(row % names.size()), row % 3 - 1);
            }
        }
        try (Rows rows = CsvTable.open(file, CsvOptions.DETECT, context).rows()) {
            long[] ones = new long[1];
            long[] zeros = new long[1];
            for (int row = 0; row < times.length; row++) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.number(0)).isEqualTo(times[row]);
                assertThat(rows.spins(2, 1, ones, zeros)).isTrue();
                assertThat(2 * ones[0] + zeros[0]).isEqualTo(row % 3);
                assertThat(rows.text(1)).isEqualTo(names.get(row % names.size()));
            }
            assertThat(rows.next()).isFalse();
        }
    }

    @Property(tries = 1000, seed = "2")
    void theSpinScannerAgreesWithSplitting(@ForAll @IntRange(min = 1, max = 140) int count, @ForAll long seed) {
        Random random = new Random(seed);
        List<String> cells = new ArrayList<>(
                random.ints(count, -1, 2).mapToObj(Integer::toString).toList());
        if (random.nextBoolean()) {
            cells.set(
                    random.nextInt(count),
                    List.of("", "2", "-", "10", "1.5", "--1", " 1", "-2", "/").get(random.nextInt(9)));
        }
        String line = String.join(",", cells);
        long[] ones = new long[Patterns.words(count)];
        long[] zeros = new long[ones.length];
        int end = SpinScanner.scan(
                (line + "\n1,1,1,1,1,1,1,1,1").getBytes(StandardCharsets.UTF_8),
                0,
                line.length(),
                (byte) ',',
                count,
                ones,
                zeros);
        assertThat(end).isEqualTo(Set.of("-1", "0", "1").containsAll(cells) ? line.length() : -1);
        for (int cell = 0; cell < count && end >= 0; cell++) {
            assertThat(BitSet.valueOf(ones).get(cell)).isEqualTo(cells.get(cell).equals("1"));
            assertThat(BitSet.valueOf(zeros).get(cell))
                    .isEqualTo(cells.get(cell).equals("0"));
        }
    }

    @Property(tries = 200, seed = "3")
    void couplingsEdgesAndFieldsComeBackWhole(
            @ForAll @IntRange(min = 2, max = 5) int count, @ForAll boolean timed, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        List<String> units = names(random, count);
        Supplier<double[]> row =
                () -> DoubleStream.generate(() -> number(random)).limit(count).toArray();
        Times times = timed ? Times.of(List.of(-0.1, 0.005, 7.0)) : Times.NONE;
        CouplingsTable couplings = new CouplingsTable(
                units,
                times,
                Stream.generate(() ->
                                new Network(Stream.generate(row).limit(count).toArray(double[][]::new), row.get()))
                        .limit(times.count())
                        .toList());
        assertThat(CouplingsTable.read(saved(couplings.toTable()), new NetworkOptions(), context))
                .usingRecursiveComparison()
                .isEqualTo(couplings);

        Table edges = NetworkTable.read(couplings.toTable(), new NetworkOptions(), context)
                .stack(Graph::toTable);
        assertThat(cells(NetworkTable.read(saved(edges), new NetworkOptions(), context)
                        .stack(Graph::toTable)))
                .isEqualTo(cells(edges));

        UnitSeries fields = new UnitSeries(units, Times.of(List.of(0.0, 1.0)), new double[][] {row.get(), row.get()});
        assertThat(UnitSeries.read(saved(fields.toTable()), units, context))
                .usingRecursiveComparison()
                .isEqualTo(fields);
    }

    @Property(tries = 100, seed = "4")
    void everyOutputOfAWorkflowComesBackWhole(@ForAll @IntRange(min = 1, max = 6) int count, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        List<String> units = names(random, count);
        List<Column> columns = PatternsTable.columns(Optional.of(Column.Type.TEXT), Column.Type.NUMBER, units);
        List<String> trials = names(random, 20);
        long[] spins = random.longs(60).toArray();
        Table patterns = new ComputedTable(
                columns,
                spins.length,
                (row, cells) -> cells.text(trials.get(row / 3)).number(row % 3 / 200.0),
                (row, up, missing) -> up[0] = spins[row]);
        Correlate.Options correlate = new Correlate.Options();
        correlate.perTime = random.nextBoolean();
        Table correlations = Correlate.run(patterns, correlate, context);
        assertThat(cells(Correlate.run(saved(patterns), correlate, context))).isEqualTo(cells(correlations));
        assertThat(cells(CorrelationsTable.read(saved(correlations), 0, context).toTable("")))
                .isEqualTo(cells(correlations));
        Infer.Result inferred = Infer.run(patterns, new Infer.Options(), context);
        Table scores = Score.run(inferred.couplings(), patterns, Optional.empty(), new Score.Options(), context);
        Table thresholds =
                Binarize.run(patterns, new Binarize.Options(), context).thresholds();
        for (Table table : List.of(patterns, inferred.units(), inferred.edges(), scores, thresholds)) {
            assertThat(cells(saved(table), table.columns())).isEqualTo(cells(table));
        }
    }

    private static List<String> cells(Table table) {
        return cells(table, table.columns());
    }

    private static List<String> cells(Table table, List<Column> types) {
        List<String> cells =
                new ArrayList<>(table.columns().stream().map(Column::name).toList());
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                for (int column = 0; column < types.size(); column++) {
                    cells.add(
                            types.get(column).type() == Column.Type.TEXT
                                    ? rows.text(column)
                                    : Numbers.format(rows.number(column)));
                }
            }
        }
        return cells;
    }
}
