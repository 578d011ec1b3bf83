package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;

/**
 * The condition and the replicate of each trial.
 *
 * @param conditions by trial, and empty for a table that has no such column
 */
record Arms(List<String> conditions, List<String> replicates) {
    static final Arms NONE = new Arms(List.of(), List.of());
    private static final Pattern NAMED = Pattern.compile("(?i)(.+?)_((?:(?:bio)?rep(?:licate)?_?|r)?\\d+)");

    /** A series in which samples that serve several arms stand in each, and the row that each of its rows was. */
    record Shared(Timeline timeline, int[] rows) {}

    /** Trials such as wt_rep1, wt_rep2, ko_rep1 and ko_rep2, as the names of samples give them. */
    static Arms inNames(List<String> trials) {
        List<Matcher> names =
                trials.stream().map(NAMED::matcher).filter(Matcher::matches).toList();
        Arms arms = new Arms(
                names.stream().map(name -> name.group(1)).toList(),
                names.stream().map(name -> name.group(2)).toList());
        int count = arms.names().size();
        return names.size() == trials.size() && count > 1 && count < trials.size() ? arms : NONE;
    }

    static String trialName(String condition, String replicate) {
        return condition.isEmpty() ? replicate : condition + "_" + replicate;
    }

    /** The distinct conditions, as they first appear. */
    List<String> names() {
        return conditions.stream().filter(name -> !name.isEmpty()).distinct().toList();
    }

    /** A condition that has only the first time, which no other has, is where all the others start. */
    Optional<Shared> share(Timeline timeline, String table, Context context) {
        if (conditions.isEmpty()
                || !timeline.isTimed()
                || !timeline.axes().trialType().equals(Optional.of(Column.Type.TEXT))) {
            return Optional.empty();
        }
        Map<String, DoubleSummaryStatistics> spans = IntStream.range(0, timeline.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> conditions.get(timeline.trial(row)),
                        LinkedHashMap::new,
                        Collectors.summarizingDouble(timeline::time)));
        double start = spans.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getMin)
                .min()
                .orElseThrow();
        Map<Boolean, List<String>> early = spans.keySet().stream()
                .collect(Collectors.partitioningBy(
                        condition -> spans.get(condition).getMin() == start));
        List<String> arms = early.get(false);
        List<String> lone = early.get(true).stream()
                .filter(condition -> spans.get(condition).getMax() == start)
                .toList();
        if (lone.size() == 1 && early.get(true).size() == 1 && !arms.isEmpty()) {
            context.note(
                    "The samples at time %s of %s%s serve as the start of %s.",
                    Numbers.brief(start),
                    table,
                    lone.get(0).isEmpty() ? "" : " (" + Words.quote(lone.get(0)) + ")",
                    Words.list(arms));
            return Optional.of(shared(timeline, lone.get(0), arms));
        }
        if (!lone.isEmpty() || !arms.isEmpty() && start == 0) {
            context.warn(
                    "In %s, %s. If conditions share their samples of time %s, list those once for each.",
                    table,
                    arms.isEmpty()
                            ? "there is only one time of " + Words.list(lone)
                            : "there is no first sample of " + Words.list(arms) + ", as there is of "
                                    + Words.list(early.get(true)),
                    Numbers.brief(start));
        }
        return Optional.empty();
    }

    private Shared shared(Timeline timeline, String common, List<String> arms) {
        Map<Integer, List<Integer>> byTrial =
                IntStream.range(0, timeline.size()).boxed().collect(Collectors.groupingBy(timeline::trial));
        Map<List<String>, List<Integer>> series = new LinkedHashMap<>();
        for (String arm : arms) {
            for (String source : List.of(common, arm)) {
                IntStream.range(0, conditions.size())
                        .filter(trial -> conditions.get(trial).equals(source))
                        .forEach(trial -> series.computeIfAbsent(
                                        List.of(arm, replicates.get(trial)), added -> new ArrayList<>())
                                .addAll(byTrial.getOrDefault(trial, List.of())));
            }
        }
        Arms all = new Arms(
                series.keySet().stream().map(key -> key.get(0)).toList(),
                series.keySet().stream().map(key -> key.get(1)).toList());
        List<int[]> rows = series.values().stream()
                .map(own ->
                        Ranking.sorted(own.stream().mapToInt(Integer::intValue).toArray(), timeline::time))
                .toList();
        return new Shared(
                timeline.regrouped(all, rows),
                rows.stream().flatMapToInt(Arrays::stream).toArray());
    }
}
