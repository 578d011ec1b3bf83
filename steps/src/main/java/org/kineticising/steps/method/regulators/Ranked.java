package org.kineticising.steps.method.regulators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kineticising.engine.regulators.TargetPrediction;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.read.Scores;
import org.kineticising.steps.read.network.Prior;
import org.kineticising.steps.read.series.LooseSamples;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** What Rank Regulators found in one course. */
public record Ranked(Activities activities, Graph graph, Table scores) {
    /** For the tables' columns. */
    public static final Ranked NOTHING = new Ranked(
            new Activities(List.of(), "", ""),
            Candidates.of(
                    new TargetPrediction(List.of(), 0, 0, 0),
                    List.of(),
                    List.of(),
                    1,
                    Provenance.NONE,
                    Context.silent()),
            new Scores(false).toTable());

    /**
     * @param control its name, or blank
     * @param scale empty to judge by the numbers
     * @param step how the history names this run
     */
    public record Settings(
            String control, Optional<Expression.Kind> scale, int leastTargets, double mostQ, String step) {}

    public static Ranked of(SeriesTable series, Prior prior, Optional<Table> more, Settings settings, Context context) {
        Course course = new Course(series);
        List<Course.Arm> arms = course.arms(settings.control, context);
        Expression expression = Expression.of(series.units(), course.levels(), settings.scale, "the series", context);
        KnownTargets known = KnownTargets.of(prior, series.units(), expression.genes(), context);
        KnownTargets tested = known.withAtLeast(settings.leastTargets);
        if (tested.regulators().isEmpty()) {
            throw new BadInputException(
                    "No regulator of %s has %d targets among the expressed genes. Use a fuller prior, or lower %s.",
                    prior.name(), settings.leastTargets, Keys.MIN_TARGETS);
        }
        List<double[][]> sets = new ArrayList<>(List.<double[][]>of(expression.levels()));
        more.ifPresent(
                table -> sets.add(outside(table, expression.genes(), context.part(0, 0.1, "Reading more samples"))));
        Activities activities = Activities.of(
                expression,
                tested,
                arms,
                series.scale().map(TimeScale::symbol).orElse(""),
                context.work().part(0.1, 0.2, "Testing regulons"));
        TargetPrediction prediction =
                TargetPrediction.of(sets, known.regulons(), context.work().part(0.2, 0.95, "Ranking targets"));
        Graph graph = Candidates.of(
                prediction,
                known.regulators(),
                expression.genes(),
                settings.mostQ,
                Provenance.of(Provenance.REGULATORS, series, settings.step),
                context);
        context.verdict(verdict(activities, prediction));
        Scores scores = new Scores(false);
        scores.add(0, "held_out_average_precision", prediction.averagePrecision());
        scores.add(0, "regulon_size_average_precision", prediction.sizePrecision());
        scores.add(0, "chance_average_precision", prediction.chancePrecision());
        scores.add(0, "genes", expression.genes().size());
        scores.add(0, "samples", sets.stream().mapToInt(set -> set[0].length).sum());
        return new Ranked(activities, graph, scores.toTable());
    }

    private static double[][] outside(Table table, List<String> genes, Context context) {
        LooseSamples read = LooseSamples.read(table, genes, context);
        if (read.levels()[0].length < 2) {
            throw new BadInputException(
                    "%s needs at least two samples, to show which genes move together.", table.name());
        }
        List<String> repeated = read.genes().stream()
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
        if (!repeated.isEmpty()) {
            context.warn(
                    "%s has %s more than once, so those levels were left out.", table.name(), Words.list(repeated));
        }
        Set<String> unsure = Set.copyOf(repeated);
        Expression found = Expression.of(read.genes(), read.levels(), Optional.empty(), table.name(), context);
        context.note("%s adds %s.", table.name(), Words.count(read.levels()[0].length, "sample"));
        return found.among(
                genes.stream().map(gene -> unsure.contains(gene) ? "" : gene).toList());
    }

    private static List<Phrase> verdict(Activities activities, TargetPrediction prediction) {
        List<Phrase> sentences = new ArrayList<>();
        List<String> doubts = activities.called().stream()
                .map(Activities.Row::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        if (!doubts.isEmpty()) {
            sentences.add(Phrase.of(
                    "The column \"doubt\" marks %,d of the %s that were called. %s",
                    doubts.size(),
                    Words.count(activities.called().size(), "regulator"),
                    Doubt.explain(doubts.stream())));
        }
        if (!prediction.beatsSize()) {
            sentences.add(Doubt.NO_BETTER.explain(Phrase.of(
                    " Their average precision is %.2g against %.2g.",
                    prediction.averagePrecision(), prediction.sizePrecision())));
        }
        return sentences;
    }
}
