package org.kineticising.steps.method.regulators;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kineticising.engine.regulators.Change;
import org.kineticising.steps.data.ControlGroup;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** The design of a course: its distinct samples, and what each arm is compared with at each time. */
final class Course {
    private final SeriesTable series;
    /** A row of the series for each sample. Arms that share a sample each have a row of it. */
    private final List<Integer> rows = new ArrayList<>();
    /** The samples by condition, time and replicate. */
    private final Map<String, NavigableMap<Double, Map<String, Integer>>> samples = new LinkedHashMap<>();

    /**
     * One treated condition.
     *
     * @param reference in words
     *
     * @param start the times at which it is its own reference
     * @param changes at the other times
     */
    record Arm(String condition, String reference, List<Double> start, NavigableMap<Double, Change> changes) {}

    Course(SeriesTable series) {
        this.series = series;
        Map<DoubleBuffer, Integer> seen = new HashMap<>();
        for (int row = 0; row < series.rows(); row++) {
            int at = row;
            double[] levels = IntStream.range(0, series.units().size())
                    .mapToDouble(gene -> series.values(gene)[at])
                    .toArray();
            if (Arrays.stream(levels).allMatch(Double::isNaN)) {
                continue;
            }
            int sample = seen.computeIfAbsent(DoubleBuffer.wrap(levels), added -> {
                rows.add(at);
                return rows.size() - 1;
            });
            Map<String, Integer> replicates = samples.computeIfAbsent(
                            series.condition(series.trial(row)), added -> new TreeMap<>())
                    .computeIfAbsent(series.time(row), added -> new TreeMap<>());
            // A copy of a sample is no replicate.
            if (!replicates.containsValue(sample)) {
                replicates.put(series.replicate(series.trial(row)), sample);
            }
        }
    }

    /** By gene and sample. */
    double[][] levels() {
        return IntStream.range(0, series.units().size())
                .mapToObj(gene -> rows.stream()
                        .mapToDouble(row -> series.values(gene)[row])
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * @param given the control's name, or blank
     */
    List<Arm> arms(String given, Context context) {
        List<String> conditions =
                samples.keySet().stream().sorted(NaturalOrder.NAMES).toList();
        if (conditions.size() < 2) {
            if (!given.isBlank()) {
                throw new BadInputException(
                        "%s needs two conditions, and the series has one. Say which sample is of which with %s.",
                        Keys.CONTROL, SampleOptions.SAMPLES);
            }
            context.note(
                    "There is no control, so each time is compared with the first, and time alone may be what acts.");
            return conditions.stream()
                    .map(only -> arm(
                            only,
                            "the first time",
                            time -> samples.get(only).firstEntry().getValue(),
                            context))
                    .toList();
        }
        if (conditions.contains("")) {
            throw new BadInputException("Some samples have no condition, though others have. Give each its own.");
        }
        String control = ControlGroup.among(conditions, given)
                .orElseThrow(() -> new BadInputException(
                        "Name the control with %s. The conditions are %s.", Keys.CONTROL, Words.list(conditions)));
        context.note("Each time is compared with the same time of %s.", Words.quote(control));
        return conditions.stream()
                .filter(condition -> !condition.equals(control))
                .map(condition -> arm(
                        condition,
                        Words.quote(control),
                        time -> samples.get(control).getOrDefault(time, Map.of()),
                        context))
                .toList();
    }

    private Arm arm(
            String condition, String against, Function<Double, Map<String, Integer>> reference, Context context) {
        Arm arm = new Arm(condition, against, new ArrayList<>(), new TreeMap<>());
        List<String> alone = new ArrayList<>();
        samples.get(condition).forEach((time, own) -> {
            Map<String, Integer> others = reference.apply(time);
            if (others.isEmpty()) {
                alone.add(Numbers.brief(time));
            } else if (others.values().containsAll(own.values())) {
                arm.start.add(time);
            } else {
                arm.changes.put(time, change(own, others));
            }
        });
        String which = condition.isEmpty() ? "the series" : Words.quote(condition);
        if (arm.changes.isEmpty()) {
            throw new BadInputException(
                    "There is nothing to compare %s with. It needs a second time, or a control at its own times.",
                    which);
        }
        List<String> single = arm.changes.keySet().stream()
                .filter(time -> arm.changes.get(time).freedom() == 0)
                .map(Numbers::brief)
                .toList();
        if (!single.isEmpty() && single.size() < arm.changes.size()) {
            context.warn(
                    "No regulator can be called at the times of %s that have no replicates: %s.",
                    which, Words.list(single));
        }
        if (!alone.isEmpty()) {
            context.warn("Left out the times of %s that the control lacks: %s.", which, Words.list(alone));
        }
        return arm;
    }

    /** Replicates of one name are paired, where that uses every sample of the smaller side. */
    private static Change change(Map<String, Integer> own, Map<String, Integer> others) {
        List<String> both = own.keySet().stream().filter(others::containsKey).toList();
        boolean paired = both.size() > 1 && both.size() == Math.min(own.size(), others.size());
        Function<Map<String, Integer>, int[]> numbers = side ->
                (paired ? both : side.keySet()).stream().mapToInt(side::get).toArray();
        return new Change(numbers.apply(own), numbers.apply(others), paired);
    }
}
