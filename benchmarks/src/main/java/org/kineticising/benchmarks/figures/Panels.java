package org.kineticising.benchmarks.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.kineticising.benchmarks.accuracy.InverseErrors;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.view.Scatter;

/** Charts side by side, with the paper's blue, green and red in shades that colour-blind readers can tell apart. */
final class Panels {
    static final Color MF = new Color(0x0072B2);
    static final Color TAP = new Color(0x44C9A0);
    static final Color NMF = new Color(0xD55E00);

    private static final int WIDTH = 520;
    private static final int HEIGHT = 500;

    private Panels() {}

    static void write(Path file, int columns, List<JFreeChart> charts) throws IOException {
        Picture picture = Picture.draw(columns * WIDTH, charts.size() / columns * HEIGHT, graphics -> {
            for (int index = 0; index < charts.size(); index++) {
                charts.get(index)
                        .draw(
                                graphics,
                                new Rectangle2D.Double(
                                        index % columns * WIDTH, index / columns * HEIGHT, WIDTH, HEIGHT));
            }
        });
        Files.write(file, picture.png());
    }

    /** Each method's error on a logarithmic axis. TAP is drawn where at least half of the units have a root. */
    static JFreeChart errors(String title, ValueAxis xAxis, double[] x, List<InverseErrors> errors) {
        XYSeries mf = new XYSeries("MF");
        XYSeries tap = new XYSeries("TAP");
        XYSeries nmf = new XYSeries("nMF");
        for (int index = 0; index < x.length; index++) {
            mf.add(x[index], errors.get(index).mf());
            nmf.add(x[index], errors.get(index).nmf());
            if (errors.get(index).tapShare() >= 0.5) {
                tap.add(x[index], errors.get(index).tap());
            }
        }
        XYSeriesCollection data = new XYSeriesCollection();
        List.of(mf, tap, nmf).forEach(data::addSeries);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        List<Color> colours = List.of(MF, TAP, NMF);
        for (int series = 0; series < colours.size(); series++) {
            renderer.setSeriesPaint(series, colours.get(series));
            renderer.setSeriesStroke(series, new BasicStroke(2));
        }
        LogAxis yAxis = decades("Mean squared error");
        yAxis.setRange(5e-7, 2e-2);
        return Scatter.styled(title, new XYPlot(data, xAxis, yAxis, renderer), true);
    }

    static LogAxis decades(String label) {
        LogAxis axis = new LogAxis(label);
        axis.setTickUnit(new NumberTickUnit(1));
        return axis;
    }
}
