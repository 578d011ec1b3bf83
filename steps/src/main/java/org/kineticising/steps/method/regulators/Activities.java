package org.kineticising.steps.method.regulators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.regulators.RegulonActivity;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.table.Table;

/**
 * Each regulator's activity in each treated condition, the surest first.
 *
 * @param reference what they were compared with, in words
 * @param unit of the times, or empty
 */
public record Activities(List<Row> rows, String reference, String unit) {
    /**
     * @param z by time
     */
    public record Row(
            String regulator,
            String condition,
            int targets,
            NavigableMap<Double, Double> z,
            double peak,
            double p,
            double q,
            String doubt) {
        public boolean isCalled() {
            return q <= FalseDiscovery.LEVEL;
        }

        public double atPeak() {
            return z.get(peak);
        }
    }

    static Activities of(Expression expression, KnownTargets known, List<Course.Arm> arms, String unit, Work work) {
        int count = known.regulons().count();
        List<RegulonActivity> found = arms.stream()
                .map(arm -> new RegulonActivity(
                        expression.levels(),
                        known.regulons(),
                        List.copyOf(arm.changes().values()),
                        work))
                .toList();
        double[] q = FalseDiscovery.qValues(found.stream()
                .flatMapToDouble(activity -> IntStream.range(0, count).mapToDouble(activity::p))
                .toArray());
        IntFunction<Row> row = index -> {
            Course.Arm arm = arms.get(index / count);
            RegulonActivity activity = found.get(index / count);
            int regulator = index % count;
            List<Double> times = List.copyOf(arm.changes().keySet());
            NavigableMap<Double, Double> z = new TreeMap<>();
            arm.start().forEach(time -> z.put(time, 0.0));
            IntStream.range(0, times.size()).forEach(change -> z.put(times.get(change), activity.z(regulator, change)));
            List<String> doubts =
                    new ArrayList<>(activity.isReplicated() ? List.of() : List.of(Doubt.NO_REPLICATES.label()));
            activity.rival(regulator, other -> q[index - regulator + other] <= FalseDiscovery.LEVEL)
                    .ifPresent(other -> doubts.add(
                            Doubt.SHARED_TARGETS.naming(known.regulators().get(other))));
            return new Row(
                    known.regulators().get(regulator),
                    arm.condition(),
                    known.regulons().size(regulator),
                    z,
                    times.get(activity.peak(regulator)),
                    activity.p(regulator),
                    q[index],
                    Doubt.join(doubts));
        };
        return new Activities(
                IntStream.range(0, q.length)
                        .mapToObj(row)
                        .sorted(Comparator.comparingDouble(Row::p))
                        .toList(),
                arms.get(0).reference(),
                unit);
    }

    public List<Row> called() {
        return rows.stream().filter(Row::isCalled).toList();
    }

    public Table regulators() {
        return Attributes.of(
                        Attribute.text("regulator", row -> rows.get(row).regulator),
                        Attribute.integer("targets", row -> rows.get(row).targets),
                        Attribute.number("peak_time", row -> rows.get(row).peak),
                        Attribute.number("z", row -> rows.get(row).atPeak()),
                        Attribute.number(Graph.P, row -> rows.get(row).p),
                        Attribute.number(Graph.Q, row -> rows.get(row).q),
                        Attribute.text(Graph.DOUBT, row -> rows.get(row).doubt),
                        Attribute.flag(Graph.CALLED, row -> rows.get(row).isCalled()),
                        Attribute.text("condition", row -> rows.get(row).condition))
                .table(rows.size());
    }

    public Table overTime() {
        record Point(Row row, double time) {}
        List<Point> points = rows.stream()
                .flatMap(row -> row.z.keySet().stream().map(time -> new Point(row, time)))
                .toList();
        return Attributes.of(
                        Attribute.text("regulator", at -> points.get(at).row.regulator),
                        Attribute.number("time", at -> points.get(at).time),
                        Attribute.number("z", at -> points.get(at).row.z.get(points.get(at).time)),
                        Attribute.text("condition", at -> points.get(at).row.condition))
                .table(points.size());
    }
}
