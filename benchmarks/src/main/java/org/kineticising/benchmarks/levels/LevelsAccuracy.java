package org.kineticising.benchmarks.levels;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.benchmarks.accuracy.Expression;
import org.kineticising.benchmarks.accuracy.PublicData;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.steps.Binarize.Rule;
import org.kineticising.steps.Compare;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;

/** The tables of docs/reference/levels.md on accuracy. Its seeds were not used to settle any constant. */
public final class LevelsAccuracy {
    private static final long SEED = 2028;
    private static final List<String> PARTS = List.of("public", "simulated", "unconnected", "calcium");
    private static final String[] HEADINGS = {
        "Data", "Networks", "From levels", "Binarize, Infer", "Lagged correlation", "False calls from levels"
    };

    private record Case(Table series, Table truth) {}

    private LevelsAccuracy() {}

    /**
     * @param parts some of the tables, or none for all
     */
    public static void print(List<String> parts) {
        if (!PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + PARTS + ", not " + parts);
        }
        if (parts.isEmpty() || parts.contains("public")) {
            publicSets();
        }
        if (parts.isEmpty() || parts.contains("simulated")) {
            simulated();
        }
        if (parts.isEmpty() || parts.contains("unconnected")) {
            unconnected();
        }
        if (parts.isEmpty() || parts.contains("calcium")) {
            calcium();
        }
    }

    private static void publicSets() {
        Markdown.table("Average precision on public sets", HEADINGS);
        if (!PublicData.isPresent()) {
            System.out.println(PublicData.ABSENT);
            return;
        }
        for (int genes : new int[] {10, 100}) {
            String prefix = "dream4/size" + genes;
            row("`dream4`, " + genes + " genes", List.of(read(prefix + "_1"), read(prefix + "_2")));
        }
        row("`beeline_gsd`", List.of(read("beeline_gsd")));
        realCourse();
    }

    /** With the curated regulators as the sources. The baselines take no such list, so chance stands beside it. */
    private static void realCourse() {
        Table truth = PublicData.read("b_subtilis", "truth.csv");
        Table edges = InferLevels.run(
                        PublicData.read("b_subtilis", "series.csv.gz"),
                        Optional.of(truth),
                        Optional.empty(),
                        new InferLevels.Options(),
                        Runs.CONTEXT)
                .edges();
        Outcome outcome = Outcome.of(edges, truth);
        Set<List<String>> real = Set.copyOf(Runs.pairs(truth));
        Markdown.row(
                "`b_subtilis` | 1 | %.3f (chance %.3f) | | | %s",
                outcome.averagePrecision(),
                Runs.pairs(edges).stream()
                        .mapToInt(pair -> real.contains(pair) ? 1 : 0)
                        .average()
                        .orElseThrow(),
                outcome.falseOfCalls());
    }

    private static Case read(String set) {
        Path folder = PublicData.FOLDER.resolve(set);
        return new Case(
                CsvTable.open(folder.resolve("series.csv"), CsvOptions.DETECT, Runs.CONTEXT),
                CsvTable.open(folder.resolve("truth.csv"), CsvOptions.DETECT, Runs.CONTEXT));
    }

    private static void simulated() {
        Markdown.table("Average precision on simulations", HEADINGS);
        row("Perturbed, 10 genes, 5 trials", cases(20, seed -> PerturbedGenes.simulate(10, 5, seed)));
        row("Perturbed, 100 genes, 10 trials", cases(4, seed -> PerturbedGenes.simulate(100, 10, seed)));
        for (int genes : new int[] {10, 30}) {
            row(
                    "Counted, " + genes + " genes, 6 to 12 times, 3 replicates",
                    cases(
                            28,
                            seed -> CountedGenes.simulate(
                                    genes, CountedGenes.unevenTimes(6 + Math.floorMod(seed, 7)), 3, 0.6, seed)));
        }
        row(
                "Counted, 30 genes, 12 times, 12 replicates",
                cases(12, seed -> CountedGenes.simulate(30, CountedGenes.unevenTimes(12), 12, 0.6, seed)));
        row(
                "Counted, 30 genes, 300 times, 1 trial",
                cases(24, seed -> CountedGenes.simulate(30, Experiment.evenTimes(300, 1), 1, 0.6, seed)));
    }

    private static List<Case> cases(int count, LongFunction<Experiment> simulator) {
        return new SplittableRandom(SEED)
                .longs(count)
                .mapToObj(simulator)
                .map(experiment -> new Case(experiment.series(), experiment.truth()))
                .toList();
    }

    private static Outcome outcome(List<Case> cases, UnaryOperator<Table> method) {
        return cases.stream()
                .map(one -> Outcome.of(method.apply(one.series), one.truth))
                .reduce(Outcome.NONE, Outcome::plus);
    }

    private static void row(String name, List<Case> cases) {
        Outcome levels = outcome(cases, Outcome::fromLevels);
        // The baselines know no uneven steps, and take rows as they come.
        Markdown.row(
                "%s | %d | %.2f | %.2f | %.2f | %s",
                name,
                cases.size(),
                levels.averagePrecision(),
                outcome(cases, series -> Outcome.fromBinarized(series, Rule.TWO_MEANS, true))
                        .averagePrecision(),
                outcome(cases, Expression::laggedCorrelations).averagePrecision(),
                levels.falseOfCalls());
    }

    private static void unconnected() {
        int[][] designs = {{50, 10, 21, 5}, {30, 3, 10, 10}, {10, 1, 100, 10}};
        Markdown.table(
                "Mean calls on unconnected series (without a doubt, for unequal pace and two probes)",
                "Series",
                "50 units, 10 trials of 21",
                "30 units, 3 trials of 10",
                "10 units, 1 trial of 100");
        for (UnconnectedSeries kind : UnconnectedSeries.values()) {
            String cells = Arrays.stream(designs)
                    .map(design -> design[1] == 1 && kind.needsTrials()
                            ? "–"
                            : String.format(
                                    Locale.ROOT, "%.1f", meanCalls(kind, design[0], design[1], design[2], design[3])))
                    .collect(Collectors.joining(" | "));
            Markdown.row("%s | %s", Spelling.of(kind).replace('-', ' '), cells);
        }
    }

    /** In two kinds one unit does foretell another, so there a call is wrong only if it has no doubt. */
    static double meanCalls(UnconnectedSeries kind, int units, int trials, int times, int count) {
        Outcome found = outcome(cases(count, seed -> kind.simulate(units, trials, times, seed)), Outcome::fromLevels);
        boolean foretells = kind == UnconnectedSeries.TWO_PROBES || kind == UnconnectedSeries.UNEQUAL_PACE;
        return (double) (foretells ? found.undoubted() : found.calls()) / count;
    }

    private static void calcium() {
        Markdown.table(
                "Calcium: 40 bleaching cells for 10 minutes",
                "Recording",
                "Recordings",
                "`events`",
                "Ranked by p",
                "False calls",
                "`two-means`",
                "False calls",
                "Lagged correlation");
        calciumRow("30 Hz, spikes of 5 noise deviations", 10, 30, 0.1, 5);
        calciumRow("30 Hz, spikes of 3", 3, 30, 0.1, 3);
        calciumRow("10 Hz, spikes of 5", 3, 10, 0.1, 5);
        calciumRow("30 Hz, unconnected", 3, 30, 0, 5);
    }

    private static void calciumRow(String name, int count, double hertz, double strength, double contrast) {
        List<Case> cases = cases(count, seed -> ImagedCells.simulate(40, hertz, 600, strength, contrast, seed));
        Outcome events = Outcome.NONE;
        Outcome byP = Outcome.NONE;
        for (Case one : cases) {
            Table edges = Outcome.fromBinarized(one.series, Rule.EVENTS, false);
            events = events.plus(Outcome.of(edges, one.truth));
            byP = byP.plus(Outcome.of(edges, one.truth, Compare.RankBy.P));
        }
        Outcome split = outcome(cases, series -> Outcome.fromBinarized(series, Rule.TWO_MEANS, false));
        Markdown.row(
                "%s | %d | %.2f | %.2f | %s | %.2f | %s | %.2f",
                name,
                count,
                events.averagePrecision(),
                byP.averagePrecision(),
                events.falseOfCalls(),
                split.averagePrecision(),
                split.falseOfCalls(),
                outcome(cases, Expression::laggedCorrelations).averagePrecision());
    }
}
