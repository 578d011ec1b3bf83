package org.kineticising.steps.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.method.regulators.Activities;
import org.kineticising.steps.method.regulators.Activities.Row;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * The regulators' activities as a heat map: a row for each, in the order in which they peak, and a column for each
 * time.
 */
public final class ActivityPlot {
    private static final int MOST_ROWS = 50;
    private static final int ROWS_WITHOUT_A_CALL = 10;
    private static final int TEXT = 16;
    private static final int ROW = 22;
    private static final int TOP = 6 * TEXT;
    private static final int SCALE_HEIGHT = 8 * TEXT;

    private final List<Line> lines;
    private final List<Double> times;
    private final Captions labels;
    private final String title;
    private final String comparison;
    private final String unit;
    private final double largest;
    private final double cell;
    private final int left;
    private final int right;
    private final int bottom;

    private record Line(Scope scope, Row row) {}

    private ActivityPlot(Map<Scope, Activities> courses, Context context) {
        List<Line> all = courses.entrySet().stream()
                .flatMap(course -> course.getValue().rows().stream().map(row -> new Line(course.getKey(), row)))
                .sorted(Comparator.comparingDouble(line -> line.row.p()))
                .toList();
        List<Line> called = all.stream().filter(line -> line.row.isCalled()).toList();
        lines = (called.isEmpty()
                        ? all.stream().limit(ROWS_WITHOUT_A_CALL)
                        : called.stream().limit(MOST_ROWS))
                .sorted(Comparator.<Line, Scope>comparing(Line::scope, Scope.ORDER)
                        .thenComparing(line -> line.row.condition(), NaturalOrder.NAMES)
                        .thenComparing(line -> line.row.atPeak() < 0)
                        .thenComparingDouble(line -> line.row.peak())
                        .thenComparingDouble(line -> -Math.abs(line.row.atPeak())))
                .toList();
        title = called.isEmpty()
                ? "No regulator is significant. These come closest."
                : (lines.size() < called.size() ? "The " + lines.size() + " surest of " : "")
                        + Words.count(called.size(), "regulator") + " with q \u2264 " + FalseDiscovery.LEVEL;
        boolean conditions =
                all.stream().map(line -> line.row.condition()).distinct().count() > 1;
        labels = Captions.of(
                lines.stream()
                        .map(line -> line.scope.label(
                                line.row.regulator() + (conditions ? ", " + line.row.condition() : "")))
                        .toList(),
                context);
        times = lines.stream()
                .flatMap(line -> line.row.z().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Activities first = courses.values().iterator().next();
        unit = first.unit();
        String condition = conditions ? "" : lines.get(0).row.condition();
        comparison = (condition.isEmpty() ? "Each time" : Words.quote(condition)) + " against " + first.reference();
        largest = Math.ceil(Math.max(
                3,
                lines.stream()
                        .mapToDouble(line -> Math.abs(line.row.atPeak()))
                        .max()
                        .orElse(0)));
        cell = Math.min(Math.max(4 * TEXT, 400.0 / times.size()), 1200.0 / times.size());
        left = labels.widest(IntStream.range(0, lines.size()).toArray(), TEXT) + 3 * TEXT;
        right = left + (int) (cell * times.size());
        bottom = TOP + ROW * lines.size();
    }

    public static Picture draw(Map<Scope, Activities> courses, Context context) {
        ActivityPlot plot = new ActivityPlot(courses, context);
        return Ink.drawBoth(
                plot.right + 11 * TEXT, Math.max(plot.bottom + 5 * TEXT, TOP + SCALE_HEIGHT + 5 * TEXT), plot::paint);
    }

    private void paint(Graphics2D graphics) {
        Ink.write(graphics, title, 1.25 * TEXT, TEXT, 1.5 * TEXT, 0, 0);
        Ink.write(graphics, comparison, TEXT, TEXT, 3.1 * TEXT, 0, 0);
        boolean doubted = lines.stream().anyMatch(line -> !line.row.doubt().isEmpty());
        Ink.write(
                graphics,
                "A dot marks the peak." + (doubted ? " ? marks a doubt, which the table explains." : ""),
                0.9 * TEXT,
                TEXT,
                4.6 * TEXT,
                0,
                0);
        IntStream.range(0, lines.size()).forEach(index -> paintRow(graphics, index));
        graphics.setColor(Ink.GREY);
        graphics.drawRect(left, TOP, right - left, bottom - TOP);
        int every = (int) Math.ceil(3.5 * TEXT / cell);
        for (int time = 0; time < times.size(); time += every) {
            Ink.write(
                    graphics, Numbers.brief(times.get(time)), TEXT, left + (time + 0.5) * cell, bottom + TEXT, 0.5, 0);
        }
        Ink.write(
                graphics,
                unit.isEmpty() ? "Time" : "Time (" + unit + ")",
                TEXT,
                (left + right) / 2.0,
                bottom + 3 * TEXT,
                0.5,
                0);
        Ink.scale(
                graphics,
                right + 3 * TEXT,
                TOP + 2 * TEXT,
                SCALE_HEIGHT,
                TEXT,
                largest,
                List.of("more active (z)", "less active"));
    }

    private void paintRow(Graphics2D graphics, int index) {
        Row row = lines.get(index).row;
        double top = TOP + index * ROW;
        for (int time = 0; time < times.size(); time++) {
            Double z = row.z().get(times.get(time));
            graphics.setColor(z == null ? Color.LIGHT_GRAY : Ink.diverging(z / largest));
            graphics.fill(new Rectangle2D.Double(left + time * cell, top, cell, ROW));
        }
        Shape dot =
                new Ellipse2D.Double(left + (times.indexOf(row.peak()) + 0.5) * cell - 4, top + ROW / 2.0 - 4, 8, 8);
        graphics.setColor(Color.WHITE);
        graphics.fill(dot);
        graphics.setColor(Ink.TEXT);
        graphics.draw(dot);
        Ink.write(graphics, labels.of(index, graphics), TEXT, left - 6, top + ROW / 2.0, 1, 0);
        if (!row.doubt().isEmpty()) {
            Ink.write(graphics, "?", TEXT, right + 6, top + ROW / 2.0, 0, 0);
        }
    }
}
