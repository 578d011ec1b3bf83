package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.kineticising.engine.contrast.RankTest;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/**
 * One measure in one group against the control. The replicates are what is counted, each by the median of its rows.
 *
 * @param values the replicates' that were used, like the control's
 * @param difference of the two medians or, where each replicate holds both groups, the median of their differences
 */
public record GroupComparison(
        String group, double[] values, double[] control, double difference, RankTest test, List<String> doubts) {
    /** A limit scales inversely with the rates, so this is a fifth more or less activity. */
    private static final double LIKE_LIMITS = 1.2;

    /**
     * One row of a table.
     *
     * @param detectable the smallest coupling that its network could have shown, if the measure is of a network
     */
    public record Point(String group, String replicate, double value, OptionalDouble detectable, String doubt) {}

    /** Empty if either group has no value. */
    public static Optional<GroupComparison> of(List<Point> points, String group, String control) {
        Map<String, Double> own = medians(points, group);
        Map<String, Double> other = medians(points, control);
        if (own.isEmpty() || other.isEmpty()) {
            return Optional.empty();
        }
        Limits.memory(
                16.0 * own.size() * other.size(),
                "Comparing " + Words.count(own.size(), "row"),
                "Name the replicates with %s",
                Keys.REPLICATE);
        List<String> doubts = new ArrayList<>();
        List<String> both = own.keySet().stream().filter(other::containsKey).toList();
        int replicates = own.size() + other.size() - both.size();
        // A replicate cannot be on both sides of a test between replicates, so the larger part of the design decides.
        boolean paired = 2 * both.size() >= replicates || both.size() == Math.min(own.size(), other.size());
        Predicate<String> used = replicate -> both.contains(replicate) == paired;
        double[] values =
                own.keySet().stream().filter(used).mapToDouble(own::get).toArray();
        double[] controls =
                other.keySet().stream().filter(used).mapToDouble(other::get).toArray();
        double[] differences = both.stream()
                .mapToDouble(replicate -> own.get(replicate) - other.get(replicate))
                .toArray();
        RankTest test = paired ? RankTest.paired(differences) : RankTest.of(values, controls);
        if (test.smallestP() > FalseDiscovery.LEVEL) {
            doubts.add(Doubt.FEW_REPLICATES.label());
        }
        List<Point> compared = points.stream()
                .filter(point -> point.group.equals(group) || point.group.equals(control))
                .toList();
        unlikeLimits(compared, group, control).map(Doubt::label).ifPresent(doubts::add);
        compared.stream()
                .map(Point::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .findFirst()
                .ifPresent(doubts::add);
        return Optional.of(new GroupComparison(
                group,
                values,
                controls,
                paired ? median(differences) : median(values) - median(controls),
                test,
                doubts));
    }

    /** In the order of the replicates' names. */
    public static Map<String, Double> medians(List<Point> points, String group) {
        return points.stream()
                .filter(point -> point.group.equals(group))
                .collect(Collectors.groupingBy(
                        Point::replicate,
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                rows -> median(
                                        rows.stream().mapToDouble(Point::value).toArray()))));
    }

    public static double median(double[] values) {
        return new Median().evaluate(values);
    }

    /** A quieter well shows fewer edges with the same wiring. */
    private static Optional<Doubt> unlikeLimits(List<Point> points, String group, String control) {
        if (points.get(0).detectable.isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<String> limit = name -> median(points.stream()
                .filter(point -> point.group.equals(name))
                .mapToDouble(point -> point.detectable.orElseThrow())
                .toArray());
        double ratio = limit.applyAsDouble(group) / limit.applyAsDouble(control);
        return Double.isNaN(ratio)
                ? Optional.of(Doubt.UNKNOWN_LIMITS)
                : Optional.of(Doubt.UNLIKE_LIMITS).filter(doubt -> Math.max(ratio, 1 / ratio) > LIKE_LIMITS);
    }
}
