package org.kineticising.steps.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.kineticising.steps.plot.Picture;

/** Estimates against the truth, with the line on which they would be right. */
public final class Scatter {
    private static final int SIDE = 720;
    private static final int GRID = 1000;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();

    private record Series(String name, Color colour, double[] x, double[] y) {}

    public Scatter(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Scatter add(String name, double[] x, double[] y) {
        return add(name, Ink.NEGATIVE, x, y);
    }

    /** The first series is drawn on top. */
    public Scatter add(String name, Color colour, double[] x, double[] y) {
        series.add(new Series(name, colour, x, y));
        return this;
    }

    public Picture picture() {
        return Picture.draw(SIDE, SIDE, graphics -> chart().draw(graphics, new Rectangle2D.Double(0, 0, SIDE, SIDE)));
    }

    public JFreeChart chart() {
        Range xRange = range(Series::x);
        Range yRange = range(Series::y);
        // Equal axes show a wrong scale at a glance, unless the two are in different units altogether.
        Range both = Range.combine(xRange, yRange);
        boolean comparable = both.getLength() < 20 * Math.min(xRange.getLength(), yRange.getLength());
        NumberAxis xAxis = axis(xLabel, comparable ? both : xRange);
        NumberAxis yAxis = axis(yLabel, comparable ? both : yRange);
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        for (Series one : series) {
            double dot = one.x.length > 2000 ? 3 : 6;
            renderer.setSeriesShape(data.getSeriesCount(), new Ellipse2D.Double(-dot / 2, -dot / 2, dot, dot));
            renderer.setLegendShape(data.getSeriesCount(), new Ellipse2D.Double(-5, -5, 10, 10));
            renderer.setSeriesPaint(data.getSeriesCount(), one.colour);
            data.addSeries(one.name, thinned(one, xAxis.getRange(), yAxis.getRange()));
        }
        renderer.setDrawOutlines(false);
        XYPlot plot = new XYPlot(data, xAxis, yAxis, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        if (comparable) {
            double low = both.getLowerBound();
            double high = both.getUpperBound();
            plot.addAnnotation(new XYLineAnnotation(low, low, high, high, new BasicStroke(1), Ink.GREY));
        }
        return styled(title, plot, series.size() > 1);
    }

    /** A chart in the lettering of the other pictures. */
    public static JFreeChart styled(String title, XYPlot plot, boolean legend) {
        JFreeChart chart = new JFreeChart(title, Ink.font(20), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 8, 8, 16));
        Stream.of(plot.getDomainAxis(), plot.getRangeAxis()).forEach(axis -> {
            axis.setLabelFont(Ink.font(16));
            axis.setTickLabelFont(Ink.font(14));
        });
        if (legend) {
            chart.getLegend().setItemFont(Ink.font(16));
        }
        return chart;
    }

    private static NumberAxis axis(String label, Range range) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(range);
        axis.setStandardTickUnits(new NumberTickUnitSource());
        return axis;
    }

    private Range range(Function<Series, double[]> values) {
        DoubleSummaryStatistics all =
                series.stream().map(values).flatMapToDouble(Arrays::stream).summaryStatistics();
        double low = Math.min(0, all.getMin());
        double high = Math.max(0, all.getMax());
        double margin = high - low > 1e-100 ? 0.05 * (high - low) : 1;
        return new Range(low - margin, high + margin);
    }

    /** One point for each pixel that has any, since millions of pairs would take minutes to draw. */
    private static double[][] thinned(Series one, Range xRange, Range yRange) {
        BitSet taken = new BitSet();
        int[] kept = IntStream.range(0, one.x.length)
                .filter(point -> {
                    int pixel = GRID * (int) (GRID * (one.x[point] - xRange.getLowerBound()) / xRange.getLength())
                            + (int) (GRID * (one.y[point] - yRange.getLowerBound()) / yRange.getLength());
                    boolean free = !taken.get(pixel);
                    taken.set(pixel);
                    return free;
                })
                .toArray();
        return new double[][] {
            Arrays.stream(kept).mapToDouble(point -> one.x[point]).toArray(),
            Arrays.stream(kept).mapToDouble(point -> one.y[point]).toArray()
        };
    }
}
