package org.kineticising.steps.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.run.Words;

/** The units where a {@link Placement} puts them, coloured by module. */
public final class NetworkPlot {
    private static final double LABEL_SIZE = 14;
    private static final double DOT = 9;
    // Captions up to this wide go inside their discs, where they hide no arrowhead.
    private static final double INSIDE = 42;
    private static final double SMALLEST_SIDE = 560;
    private static final double LARGEST_SIDE = 5000;

    private final Drawing drawing;
    private final Placement layout;
    /** Pixels for a distance of 1. */
    private final double scale;
    /** Below 1 where the picture would be too large. */
    private final double zoom;

    private final boolean inside;
    /** The radius of a unit. */
    private final double dot;

    private final int text;
    private final int width;
    private final int height;

    private NetworkPlot(Drawing drawing, Placement layout) {
        this.drawing = drawing;
        this.layout = layout;
        int[] units =
                layout.points().keySet().stream().mapToInt(Integer::intValue).toArray();
        int widest = drawing.labels().widest(units, LABEL_SIZE);
        inside = widest <= INSIDE;
        double radius = inside ? Math.max(DOT + 3, widest / 2.0 + 3) : DOT;
        double room = Math.max(2 * radius + 30, widest + 10);
        double extent = Math.max(1, Math.max(layout.width(), layout.height()));
        zoom = Math.min(1, LARGEST_SIDE / extent / room);
        dot = zoom * radius;
        scale = Math.max(zoom * room, Math.min(140, SMALLEST_SIDE / extent));
        text = (int) Math.max(16, scale * extent / 60);
        width = (int) Math.max(36 * text, scale * layout.width() + 4 * text);
        height = (int) (scale * layout.height()) + 10 * text;
    }

    /**
     * @param shown the part of the whole that is drawn
     */
    public static Picture draw(Drawing whole, Drawing shown, Placement layout) {
        NetworkPlot graph = new NetworkPlot(shown, layout);
        return Ink.drawBoth(graph.width, graph.height, graphics -> graph.paint(graphics, shown.title(whole)));
    }

    private Point2D.Double pixel(double x, double y) {
        return new Point2D.Double(width / 2.0 + scale * (x - layout.width() / 2), 4.5 * text + scale * y);
    }

    private Point2D.Double pixel(int unit) {
        return pixel(layout.points().get(unit).getX(), layout.points().get(unit).getY());
    }

    private void paint(Graphics2D graphics, String title) {
        for (Placement.Panel panel : layout.panels()) {
            Point2D.Double corner = pixel(panel.frame().getX(), panel.frame().getY());
            graphics.setColor(new Color(0xF3F3F3));
            graphics.fill(new Rectangle2D.Double(
                    corner.x,
                    corner.y,
                    scale * panel.frame().getWidth(),
                    scale * (panel.frame().getHeight() + 0.1)));
            double size = Math.min(text, 0.55 * scale);
            Ink.write(graphics, Words.printable(panel.title()), size, corner.x, corner.y - 0.7 * size, 0, 0);
        }
        Arrows arrows = Arrows.of(drawing, dot);
        // A label goes to the side of its unit that has fewer arrowheads.
        Map<Integer, Integer> below = new HashMap<>();
        for (Drawing.Link link : Arrows.inOrder(drawing)) {
            Point2D.Double from = pixel(link.source());
            Point2D.Double to = pixel(link.target());
            below.merge(link.target(), from.y > to.y ? 1 : -1, Integer::sum);
            arrows.paint(graphics, from, new Point2D.Double((from.x + to.x) / 2, (from.y + to.y) / 2), to, link);
        }
        layout.points().keySet().forEach(unit -> paintUnit(graphics, unit, below.getOrDefault(unit, 0) > 0));
        Ink.write(graphics, title, 1.3 * text, width / 2.0, 1.5 * text, 0.5, 0);
        if (drawing.edgeCount() > 0) {
            arrows.paintKey(graphics, width / 2.0, height - 3.4 * text, text);
            Ink.write(
                    graphics,
                    "Units of one colour form a module.",
                    0.9 * text,
                    width / 2.0,
                    height - 1.5 * text,
                    0.5,
                    0);
        }
    }

    private void paintUnit(Graphics2D graphics, int unit, boolean labelAbove) {
        Point2D.Double at = pixel(unit);
        Shape disc = new Ellipse2D.Double(at.x - dot, at.y - dot, 2 * dot, 2 * dot);
        Color colour = Ink.ofModule(drawing.modules()[unit]);
        graphics.setColor(inside ? Ink.pale(colour) : colour);
        graphics.fill(disc);
        graphics.setColor(Ink.TEXT);
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(disc);
        String label = drawing.labels().of(unit, graphics);
        double size = Math.max(5, zoom * LABEL_SIZE);
        if (inside) {
            Ink.write(graphics, label, size, at.x, at.y, 0.5, 0);
            return;
        }
        double across = Ink.width(label, size) + 4;
        double middle = at.y + (labelAbove ? -1 : 1) * (dot + 2 + size / 2);
        graphics.setColor(new Color(255, 255, 255, 150));
        graphics.fill(new Rectangle2D.Double(at.x - across / 2, middle - size / 2, across, size));
        Ink.write(graphics, label, size, at.x, middle, 0.5, 0);
    }
}
