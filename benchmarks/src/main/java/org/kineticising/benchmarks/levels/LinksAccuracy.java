package org.kineticising.benchmarks.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.benchmarks.accuracy.PublicData;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.formats.ReadSeries;
import org.kineticising.steps.Links;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** The tables of docs/reference/links.md that need no outside simulator. Its seeds settled no constant. */
public final class LinksAccuracy {
    private static final int RECORDINGS = 5;
    private static final int SHIFTS = 400;
    private static final String[] HEADINGS = {
        "Recording", "Links", "Partial correlation", "Of the changes", "Calls", "False", "In doubt"
    };

    private LinksAccuracy() {}

    public static void print() {
        Markdown.table("Real traces with planted links", HEADINGS);
        if (PublicData.isPresent()) {
            for (String set : List.of("fast_10hz", "mixed_30hz")) {
                Markdown.row(
                        "`%s` | %s",
                        set,
                        cells(List.of(score(
                                PublicData.read("calcium_planted", set + ".csv.gz"),
                                PublicData.read("calcium_planted", set.split("_")[0] + "_truth.csv")))));
            }
            shifted();
        } else {
            System.out.println(PublicData.ABSENT);
        }
        Markdown.table("Simulated: 40 bleaching cells for ten minutes, means of " + RECORDINGS, HEADINGS);
        for (double strength : new double[] {0.1, 0}) {
            for (int hertz : new int[] {30, 10, 5}) {
                Markdown.row(
                        "%d Hz%s | %s",
                        hertz,
                        strength > 0 ? "" : ", unconnected",
                        cells(new SplittableRandom(2029)
                                .longs(RECORDINGS)
                                .mapToObj(seed -> ImagedCells.simulate(40, hertz, 600, strength, 5, seed))
                                .map(experiment -> score(experiment.series(), experiment.truth()))
                                .toList()));
            }
        }
    }

    /** Three average precisions, which are NaN without true links, and the numbers of calls. */
    record Score(double links, double partial, double ofChanges, long calls, long falseCalls, long doubted) {}

    private static String cells(List<Score> scores) {
        ToDoubleFunction<ToDoubleFunction<Score>> mean =
                part -> scores.stream().mapToDouble(part).average().orElseThrow();
        return String.format(
                        Locale.ROOT,
                        "%.2f | %.2f | %.2f | %.1f | %.1f | %.1f",
                        mean.applyAsDouble(Score::links),
                        mean.applyAsDouble(Score::partial),
                        mean.applyAsDouble(Score::ofChanges),
                        mean.applyAsDouble(Score::calls),
                        mean.applyAsDouble(Score::falseCalls),
                        mean.applyAsDouble(Score::doubted))
                .replace("NaN", "–");
    }

    private static Table edges(Table traces, Optional<Table> events) {
        Links.Options options = new Links.Options();
        options.minDistance = 0;
        return Links.run(traces, Optional.empty(), events, options, Runs.CONTEXT)
                .edges();
    }

    static Score score(Table traces, Table truth) {
        Set<Set<String>> real = Runs.pairs(truth).stream().map(Set::copyOf).collect(Collectors.toSet());
        Table edges = edges(traces, Optional.empty());
        List<List<String>> pairs = Runs.pairs(edges);
        IntPredicate isReal = edge -> real.contains(Set.copyOf(pairs.get(edge)));
        SeriesTable series = SeriesTable.read(traces, new PatternOptions(), Runs.CONTEXT);
        double[] p = Runs.numbers(edges, "p");
        List<String> called = Runs.texts(edges, "called");
        List<String> doubts = Runs.texts(edges, "doubt");
        int[] calls = IntStream.range(0, p.length)
                .filter(edge -> called.get(edge).equals("true"))
                .toArray();
        return new Score(
                averagePrecision(p, isReal),
                averagePrecision(negatedPartials(series, pairs, 0), isReal),
                averagePrecision(negatedPartials(series, pairs, 1), isReal),
                calls.length,
                Arrays.stream(calls).filter(isReal.negate()).count(),
                Arrays.stream(calls).filter(edge -> !doubts.get(edge).isEmpty()).count());
    }

    /**
     * @param keys the smallest ranks first
     */
    static double averagePrecision(double[] keys, IntPredicate isReal) {
        int[] order = Ranking.sorted(IntStream.range(0, keys.length).toArray(), edge -> keys[edge]);
        double sum = 0;
        int hits = 0;
        for (int rank = 0; rank < order.length; rank++) {
            sum += isReal.test(order[rank]) ? ++hits / (rank + 1.0) : 0;
        }
        return sum / hits;
    }

    /**
     * @param kept how much of the frame before is subtracted: 0 for the traces, and 1 for their changes
     */
    private static double[] negatedPartials(SeriesTable series, List<List<String>> pairs, double kept) {
        double[][] rows = new double[series.rows() - 1][series.units().size()];
        for (int row = 0; row < rows.length; row++) {
            int before = row;
            Arrays.setAll(rows[row], cell -> series.values(cell)[before + 1] - kept * series.values(cell)[before]);
        }
        RealMatrix inverse = MatrixUtils.inverse(new Covariance(rows).getCovarianceMatrix());
        return pairs.stream()
                .mapToDouble(pair -> {
                    int first = series.units().indexOf(pair.get(0));
                    int second = series.units().indexOf(pair.get(1));
                    return inverse.getEntry(first, second)
                            / Math.sqrt(inverse.getEntry(first, first) * inverse.getEntry(second, second));
                })
                .toArray();
    }

    /** Without any link, q ≤ 0.05 promises a call in at most one run in twenty. */
    private static void shifted() {
        SeriesTable series = SeriesTable.read(
                ReadSeries.run(
                                PublicData.FOLDER.resolve("calcium_taste/traces.csv.gz"),
                                new ReadSeries.Options(),
                                Runs.CONTEXT)
                        .data(),
                new PatternOptions(),
                Runs.CONTEXT);
        Table log = PublicData.read("calcium_taste", "events.csv.gz");
        Random random = new Random(2029);
        int runs = 0;
        DoubleStream.Builder all = DoubleStream.builder();
        for (int run = 0; run < SHIFTS; run++) {
            int[] shifts = shifts(series.units().size(), series.rows(), random);
            Table edges = edges(
                    new ComputedTable(
                            series.toTable().columns(),
                            series.rows(),
                            (row, cells) -> cells.number(series.time(row))
                                    .numbers(
                                            shifts.length,
                                            cell -> series.values(cell)[(row + shifts[cell]) % series.rows()])),
                    Optional.of(log));
            runs += Runs.texts(edges, "called").contains("true") ? 1 : 0;
            Arrays.stream(Runs.numbers(edges, "p")).forEach(all);
        }
        double[] p = all.build().toArray();
        Markdown.table(
                "`calcium_taste`, with its cells shifted against each other",
                "Runs",
                "With a link",
                "p ≤ 0.05",
                "p ≤ 0.01",
                "p ≤ 0.001");
        Markdown.row(
                "%d | %d | %s",
                SHIFTS,
                runs,
                DoubleStream.of(0.05, 0.01, 0.001)
                        .mapToObj(level -> String.format(
                                Locale.ROOT,
                                "%.2f%%",
                                100.0
                                        * Arrays.stream(p)
                                                .filter(value -> value <= level)
                                                .count()
                                        / p.length))
                        .collect(Collectors.joining(" | ")));
    }

    /** Around a circle, and a hundredth of it apart at least, since two cells with the same shift keep their link. */
    private static int[] shifts(int cells, int frames, Random random) {
        while (true) {
            int[] shifts = random.ints(cells, 0, frames).toArray();
            int[] sorted = Arrays.stream(shifts).sorted().toArray();
            if (IntStream.range(0, cells)
                    .allMatch(cell ->
                            Math.floorMod(sorted[(cell + 1) % cells] - sorted[cell], frames) > frames / 100)) {
                return shifts;
            }
        }
    }
}
