package org.kineticising.steps.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kineticising.engine.contrast.RankTest;
import org.kineticising.steps.analysis.GroupComparison;
import org.kineticising.steps.analysis.Study;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** A panel for each measure, and in it a row for each group, which leaves room for long names. */
public final class GroupPlot {
    private static final int MOST_PANELS = 36;
    private static final int TEXT = 20;
    private static final int ROW = 62;
    private static final int AXIS = 440;
    private static final int FIGURES = 330;
    private static final int HEAD = 52;
    private static final int FOOT = 56;
    private static final int LONGEST_LINE = 24;
    private static final int COLOURS = 8;
    private static final int MOST_IN_KEY = 24;

    private final List<Study.Panel> panels;
    private final Map<GroupComparison, Double> q;
    private final Study study;
    private final List<String> replicates;
    private final int left;
    private final int panelWidth;
    private final int panelHeight;
    private final int across;

    private GroupPlot(List<Study.Panel> panels, Map<GroupComparison, Double> q, Study study) {
        this.panels = panels;
        this.q = q;
        this.study = study;
        replicates = panels.stream()
                .flatMap(panel -> panel.points().stream())
                .map(GroupComparison.Point::replicate)
                .filter(name -> !study.replicate().isEmpty())
                .distinct()
                .sorted(NaturalOrder.NAMES)
                .toList();
        left = 2 * TEXT
                + (int) panels.stream()
                        .flatMap(panel -> panel.groups().stream())
                        .flatMap(group -> lines(group).stream())
                        .mapToDouble(line -> Ink.width(line, TEXT))
                        .reduce(60, Math::max);
        panelWidth = left + AXIS + FIGURES;
        panelHeight = HEAD
                + FOOT
                + ROW
                        * panels.stream()
                                .mapToInt(panel -> panel.groups().size())
                                .max()
                                .orElse(0);
        across = Math.min(panels.size(), panels.size() > 12 ? 3 : 2);
    }

    public static Picture draw(List<Study.Panel> panels, Map<GroupComparison, Double> q, Study study, Context context) {
        if (panels.size() > MOST_PANELS) {
            context.warn(
                    "The figure shows the first %d of %,d panels. Choose with %s.",
                    MOST_PANELS, panels.size(), Keys.MEASURES);
        }
        GroupPlot plot = new GroupPlot(panels.stream().limit(MOST_PANELS).toList(), q, study);
        int top = plot.panelHeight * ((plot.panels.size() + plot.across - 1) / plot.across);
        int width = plot.across * plot.panelWidth;
        Limits.memory(12.0 * width * top, "A figure of so many groups", "Check %s", Keys.BY);
        List<String> legend = plot.legend();
        return Ink.drawBoth(
                width, top + 3 * TEXT / 2 * (1 + legend.size() + plot.key(Optional.empty(), 0)), graphics -> {
                    for (int index = 0; index < plot.panels.size(); index++) {
                        plot.paint(
                                graphics,
                                plot.panels.get(index),
                                index % plot.across * plot.panelWidth,
                                index / plot.across * plot.panelHeight);
                    }
                    int line = plot.key(Optional.of(graphics), top + TEXT);
                    for (String sentence : legend) {
                        Ink.write(graphics, sentence, 0.85 * TEXT, TEXT, top + TEXT + 1.5 * TEXT * line++, 0, 0);
                    }
                });
    }

    private List<String> legend() {
        String replicate = Words.printable(String.join(" and ", study.replicate()));
        List<String> lines = new ArrayList<>(List.of(
                replicate.isEmpty()
                        ? "Points: each row. Bar: the median."
                        : "Small points: each row. Large: the median of one " + replicate
                                + ", which n counts. Bar: their median.",
                "Whisker: the 95% interval of the difference, from the control's median (dashed)."));
        if (q.keySet().stream().anyMatch(found -> !found.doubts().isEmpty())) {
            lines.add("In doubt: the table of comparisons says why.");
        }
        return lines;
    }

    /** Draws the replicates' marks if there is something to draw on, and gives the lines that they take. */
    private int key(Optional<Graphics2D> graphics, double top) {
        int line = 0;
        double x = TEXT;
        for (String name : replicates.size() > MOST_IN_KEY ? List.<String>of() : replicates) {
            String label = String.join(" ", lines(name));
            double width = 2.2 * TEXT + Ink.width(label, 0.85 * TEXT);
            if (x + width > across * panelWidth) {
                line++;
                x = TEXT;
            }
            if (graphics.isPresent()) {
                mark(graphics.get(), name, x + 7, top + 1.5 * TEXT * line, 7, true);
                Ink.write(graphics.get(), label, 0.85 * TEXT, x + TEXT, top + 1.5 * TEXT * line, 0, 0);
            }
            x += width;
        }
        return x > TEXT ? line + 1 : 0;
    }

    /** A name on two lines at most. What is too long even then loses its middle, since names differ at their ends. */
    private static List<String> lines(String name) {
        int[] letters = Words.printable(name).codePoints().toArray();
        if (letters.length <= LONGEST_LINE) {
            return List.of(Words.printable(name));
        }
        int cut = IntStream.iterate(LONGEST_LINE, place -> place >= letters.length - LONGEST_LINE, place -> place - 1)
                .filter(place -> letters[place] == ' ')
                .findFirst()
                .orElse(LONGEST_LINE);
        int rest = Math.max(cut, letters.length - LONGEST_LINE);
        return List.of(
                new String(letters, 0, cut),
                (rest > cut ? "\u2026" : "") + new String(letters, rest, letters.length - rest).strip());
    }

    private void paint(Graphics2D graphics, Study.Panel panel, int x, int y) {
        double control = GroupComparison.median(values(GroupComparison.medians(panel.points(), panel.control())));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        panel.points().stream().mapToDouble(GroupComparison.Point::value),
                        panel.comparisons().stream()
                                .flatMapToDouble(found -> DoubleStream.of(
                                        control + found.test().low(),
                                        control + found.test().high())))
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = range.getMax() - range.getMin();
        DoubleUnaryOperator at = value -> x + left + AXIS * (0.04 + 0.92 * (value - range.getMin()) / span);
        List<String> groups = panel.groups();
        int bottom = y + HEAD + ROW * groups.size();
        String title = panel.measure().replace('_', ' ')
                + (panel.within().isEmpty() ? "" : ", " + study.within() + " " + panel.within());
        Ink.write(graphics, String.join(" ", lines(title)), 1.15 * TEXT, x + left, y + HEAD - TEXT, 0, 0);
        axis(graphics, range, at, x + left, bottom);
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 5}, 0));
        if (!Double.isNaN(control)) {
            graphics.draw(new Line2D.Double(at.applyAsDouble(control), y + HEAD, at.applyAsDouble(control), bottom));
        }
        for (int index = 0; index < groups.size(); index++) {
            String group = groups.get(index);
            double middle = y + HEAD + ROW * (index + 0.5);
            write(graphics, lines(group), TEXT, x + left - TEXT / 2.0, middle, 1);
            int count = points(graphics, panel, group, at, middle - 6);
            Optional<GroupComparison> found = panel.comparisons().stream()
                    .filter(each -> each.group().equals(group))
                    .findFirst();
            found.filter(each -> !Double.isNaN(each.test().low())).ifPresent(each -> {
                graphics.setStroke(new BasicStroke(2));
                double from = at.applyAsDouble(control + each.test().low());
                double to = at.applyAsDouble(control + each.test().high());
                graphics.draw(new Line2D.Double(from, middle + 21, to, middle + 21));
                DoubleStream.of(from, to)
                        .forEach(end -> graphics.draw(new Line2D.Double(end, middle + 17, end, middle + 25)));
            });
            write(
                    graphics,
                    found.map(this::figures).orElse(List.of("n = " + count)),
                    0.85 * TEXT,
                    x + left + AXIS + TEXT / 2.0,
                    middle,
                    0);
        }
    }

    private List<String> figures(GroupComparison found) {
        RankTest test = found.test();
        return List.of(
                "n = " + found.values().length + ", q = " + brief(q.get(found))
                        + (found.doubts().isEmpty() ? "" : ", in doubt"),
                (found.difference() > 0 ? "+" : "")
                        + brief(found.difference())
                        + (Double.isNaN(test.low())
                                ? ""
                                : " (" + brief(test.low()) + " to " + brief(test.high()) + ")"));
    }

    private static String brief(double value) {
        return Numbers.brief(new BigDecimal(value, new MathContext(2)).doubleValue())
                .replace('-', '\u2212');
    }

    private static void write(
            Graphics2D graphics, List<String> lines, double size, double x, double middle, double anchor) {
        for (int line = 0; line < lines.size(); line++) {
            Ink.write(
                    graphics,
                    lines.get(line),
                    size,
                    x,
                    middle + 1.2 * size * (line - (lines.size() - 1) / 2.0),
                    anchor,
                    0);
        }
    }

    /** Ticks at 1, 2 or 5 times a power of ten. */
    private static void axis(
            Graphics2D graphics, DoubleSummaryStatistics range, DoubleUnaryOperator at, int from, int y) {
        double rough = (range.getMax() - range.getMin()) / 5;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        graphics.setColor(Ink.TEXT);
        graphics.setStroke(new BasicStroke(1.5f));
        graphics.drawLine(from, y, from + AXIS, y);
        double first = Math.ceil(range.getMin() / step);
        IntStream.rangeClosed(0, 5)
                .mapToDouble(tick -> (first + tick) * step)
                .filter(value -> value <= range.getMax() + 1e-9 * step)
                .forEach(value -> {
                    graphics.draw(new Line2D.Double(at.applyAsDouble(value), y, at.applyAsDouble(value), y + 6));
                    Ink.write(
                            graphics,
                            Numbers.brief(value + 0.0).replace('-', '\u2212'),
                            0.85 * TEXT,
                            at.applyAsDouble(value),
                            y + TEXT,
                            0.5,
                            0);
                });
    }

    /** Gives how many replicates the group has. */
    private int points(Graphics2D graphics, Study.Panel panel, String group, DoubleUnaryOperator at, double middle) {
        List<GroupComparison.Point> own = panel.points().stream()
                .filter(point -> point.group().equals(group))
                .sorted(Comparator.comparingDouble(GroupComparison.Point::value))
                .toList();
        for (int index = 0; index < own.size(); index++) {
            // Steps of the golden ratio keep neighbours apart.
            double offset = 30 * ((0.5 + 0.618 * index) % 1 - 0.5);
            mark(
                    graphics,
                    own.get(index).replicate(),
                    at.applyAsDouble(own.get(index).value()),
                    middle + offset,
                    replicates.isEmpty() ? 5 : 3.5,
                    replicates.isEmpty());
        }
        Map<String, Double> medians = GroupComparison.medians(own, group);
        if (!replicates.isEmpty()) {
            medians.forEach((name, value) -> mark(
                    graphics, name, at.applyAsDouble(value), middle + 5 * (replicates.indexOf(name) % 3 - 1), 7, true));
        }
        graphics.setColor(Ink.TEXT);
        graphics.setStroke(new BasicStroke(3));
        double median = at.applyAsDouble(GroupComparison.median(values(medians)));
        if (!own.isEmpty()) {
            graphics.draw(new Line2D.Double(median, middle - 18, median, middle + 18));
        }
        return medians.size();
    }

    private static double[] values(Map<String, Double> medians) {
        return medians.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Replicates differ in colour and in shape, which print in grey keeps. */
    private void mark(Graphics2D graphics, String replicate, double x, double y, double radius, boolean outlined) {
        int number = replicates.indexOf(replicate);
        Shape shape = switch (Math.max(0, number) % 3) {
            case 0 -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
            case 1 -> new Rectangle2D.Double(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
            default ->
                AffineTransform.getRotateInstance(Math.PI / 4, x, y)
                        .createTransformedShape(new Rectangle2D.Double(
                                x - 0.85 * radius, y - 0.85 * radius, 1.7 * radius, 1.7 * radius));
        };
        Color colour = Ink.ofModule(number < 0 ? 5 : 1 + number % COLOURS);
        graphics.setColor(outlined ? colour : Ink.pale(colour));
        graphics.fill(shape);
        if (outlined) {
            graphics.setColor(Ink.TEXT);
            graphics.setStroke(new BasicStroke(1));
            graphics.draw(shape);
        }
    }
}
