package org.kineticising.steps.view;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.run.Context;

/** The largest of some named values, each with two standard errors either way. */
public final class Bars {
    private static final int MOST = 30;
    private static final int WIDTH = 760;

    private Bars() {}

    public record Bar(String name, double value, double error, boolean doubted) {}

    public static Picture draw(String title, String quantity, List<Bar> all, Context context) {
        List<Bar> shown = all.stream()
                .filter(bar -> bar.value >= 0)
                .sorted(Comparator.comparingDouble(bar -> -bar.value))
                .limit(MOST)
                .toList();
        YIntervalSeries sure = new YIntervalSeries("± 2 standard errors");
        YIntervalSeries doubted = new YIntervalSeries("in doubt");
        for (int place = 0; place < shown.size(); place++) {
            Bar bar = shown.get(place);
            (bar.doubted ? doubted : sure)
                    .add(place, bar.value, Math.max(0, bar.value - 2 * bar.error), bar.value + 2 * bar.error);
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(sure);
        data.addSeries(doubted);
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setSeriesPaint(0, Ink.NEGATIVE);
        renderer.setSeriesPaint(1, Ink.GREY);
        renderer.setSeriesShapesFilled(1, false);
        renderer.setSeriesVisibleInLegend(1, !doubted.isEmpty());
        Captions captions = Captions.of(shown.stream().map(Bar::name).toList(), context);
        int height = 170 + 24 * shown.size();
        return Ink.drawBoth(WIDTH, height, graphics -> {
            SymbolAxis names = new SymbolAxis(
                    null,
                    IntStream.range(0, shown.size())
                            .mapToObj(place -> captions.of(place, graphics))
                            .toArray(String[]::new));
            names.setInverted(true);
            XYPlot plot = new XYPlot(data, names, new NumberAxis(quantity), renderer);
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setDomainGridlinesVisible(false);
            Scatter.styled(
                            title + (shown.size() < all.size() ? ": " + shown.size() + " of " + all.size() : ""),
                            plot,
                            true)
                    .draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
        });
    }
}
