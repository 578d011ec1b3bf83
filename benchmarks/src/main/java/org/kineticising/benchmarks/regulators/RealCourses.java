package org.kineticising.benchmarks.regulators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.benchmarks.accuracy.PublicData;
import org.kineticising.engine.evaluation.Agreement;
import org.kineticising.steps.Regulators;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/** Rank Regulators on public courses. */
final class RealCourses {
    private static final int FOLDS = 5;
    private static final int SHUFFLES = 10;

    private RealCourses() {}

    /**
     * @param claimed the mean probability of the pairs above 0.5
     * @param right the share of those that are curated
     */
    record HeldOut(double averagePrecision, int pairs, double claimed, double right, int called, int rightCalled) {}

    static void print() {
        if (!PublicData.isPresent()) {
            System.out.println(PublicData.ABSENT);
            return;
        }
        Markdown.table(
                "b_subtilis, by held-out fifths",
                "Samples",
                "Average precision",
                "Pairs above 0.5",
                "Claimed",
                "True",
                "Called",
                "True");
        for (boolean more : List.of(false, true)) {
            HeldOut found = subtilis(more);
            Markdown.row(
                    "%s | %.3f | %d | %.2f | %.2f | %d | %d",
                    more ? "With the others" : "The course",
                    found.averagePrecision,
                    found.pairs,
                    found.claimed,
                    found.right,
                    found.called,
                    found.rightCalled);
        }
        Markdown.table("t_cells", "Input", "Regulators called", "Held-out average precision", "By regulon size");
        Table prior = PublicData.read("t_cells", "prior.csv");
        Table series = cells(Set.of());
        printCalls("As it is", series, prior);
        for (int seed = 0; seed < SHUFFLES; seed++) {
            printCalls("Genes of the prior shuffled", series, shuffled(prior, seed));
        }
        for (String other : List.of("D2", "D3", "D4")) {
            printCalls("Arms swapped in D1 and " + other, cells(Set.of("D1", other)), prior);
        }
    }

    private static void printCalls(String input, Table series, Table prior) {
        Regulators.Tables tables = RegulatorsAccuracy.rank(series, prior, Optional.empty());
        double[] scores = Runs.numbers(tables.scores(), "value");
        Markdown.row(
                "%s | %.0f | %.3f | %.3f",
                input,
                Arrays.stream(Runs.numbers(tables.regulators(), "called")).sum(),
                scores[0],
                scores[1]);
    }

    private static Table cells(Set<String> swapped) {
        Sheet sheet = RegulatorsAccuracy.sheet(PublicData.read("t_cells", "samples.csv"));
        Map<String, String> other = Map.of("act", "ctr", "ctr", "act");
        PatternOptions options = new PatternOptions();
        options.samples.sheet = Optional.of(sheet.columns()
                .with(Attribute.text("Condition", row -> {
                    String own = sheet.text("condition", row);
                    return swapped.contains(sheet.text("replicates", row)) ? other.getOrDefault(own, own) : own;
                }))
                .table(sheet.size()));
        return SeriesTable.read(PublicData.read("t_cells", "counts.tsv.gz"), options, Runs.CONTEXT)
                .toTable();
    }

    /** Each gene takes another's name, so the regulons keep their sizes and overlaps. */
    private static Table shuffled(Table prior, long seed) {
        Sheet sheet = RegulatorsAccuracy.sheet(prior);
        List<String> genes = Runs.texts(prior, "target").stream().distinct().toList();
        List<String> others = new ArrayList<>(genes);
        Collections.shuffle(others, new Random(seed));
        Map<String, Integer> places = Names.index(genes);
        return sheet.columns()
                .with(Attribute.text("target", row -> others.get(places.get(sheet.text("target", row)))))
                .table(sheet.size());
    }

    /** All regulators against all genes, each from the run whose prior lacked its fifth of the genome. */
    static HeldOut subtilis(boolean more) {
        Table series = SeriesTable.read(
                        PublicData.read("b_subtilis", "series.csv.gz"), new PatternOptions(), Runs.CONTEXT)
                .toTable();
        Sheet truth = RegulatorsAccuracy.sheet(PublicData.read("b_subtilis", "truth.csv"));
        Map<String, Integer> genes = Names.index(series.columns().stream()
                .map(Column::name)
                .filter(name -> name.startsWith("BSU"))
                .sorted()
                .toList());
        Map<String, Integer> sources = Names.index(truth.rows()
                .mapToObj(row -> truth.text("source", row))
                .distinct()
                .toList());
        ToIntFunction<List<String>> place = pair -> genes.get(pair.get(1)) * sources.size() + sources.get(pair.get(0));
        ToIntFunction<String> foldOf = gene -> genes.get(gene) * FOLDS / genes.size();
        double[] curated = new double[genes.size() * sources.size()];
        double[] probability = new double[curated.length];
        BitSet called = new BitSet();
        truth.rows().forEach(row -> curated[place.applyAsInt(RegulatorsAccuracy.pair(truth, row))] = 1);
        IntStream.range(0, FOLDS).forEach(fold -> {
            int[] kept = truth.rows()
                    .filter(row -> foldOf.applyAsInt(truth.text("target", row)) != fold)
                    .toArray();
            Sheet edges = RegulatorsAccuracy.sheet(RegulatorsAccuracy.rank(
                            series,
                            truth.columns().select(kept).table(kept.length),
                            more
                                    ? Optional.of(PublicData.read("b_subtilis", "other_samples.csv.gz"))
                                    : Optional.empty())
                    .edges());
            edges.rows()
                    .filter(row -> foldOf.applyAsInt(edges.text("target", row)) == fold)
                    .forEach(row -> {
                        int pair = place.applyAsInt(RegulatorsAccuracy.pair(edges, row));
                        probability[pair] = edges.columns().number("probability", row);
                        called.set(pair, RegulatorsAccuracy.is(edges, "called", row));
                    });
        });
        int[] likely = IntStream.range(0, curated.length)
                .filter(pair -> probability[pair] > 0.5)
                .toArray();
        return new HeldOut(
                Agreement.of(probability, curated, probability)
                        .averagePrecision()
                        .orElseThrow(),
                likely.length,
                Arrays.stream(likely)
                        .mapToDouble(pair -> probability[pair])
                        .average()
                        .orElse(Double.NaN),
                Arrays.stream(likely)
                        .mapToDouble(pair -> curated[pair])
                        .average()
                        .orElse(Double.NaN),
                called.cardinality(),
                (int) called.stream().filter(pair -> curated[pair] == 1).count());
    }
}
