package org.kineticising.steps.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.steps.layout.Edges;
import org.kineticising.steps.run.Words;

/** The units on a circle, which keeps every name legible at any size. Arrows excite and bars inhibit. */
public final class Graph {
    private static final int ROOM_FOR_A_UNIT = 22;
    private static final double BEND = 0.12;

    private final Drawing drawing;
    private final List<Edges.Pair> edges;
    /** The units on the circle, in order. */
    private final int[] units;

    private final double radius;
    private final double dot;
    private final double labelSize;
    private final int text;
    private final int side;

    private Graph(Drawing drawing, int maxEdges) {
        this.drawing = drawing;
        edges = drawing.edges().subList(0, Math.min(maxEdges, drawing.edges().size()));
        // Past a few hundred, there is room only for the units that have an edge.
        units = drawing.units().size() <= 300
                ? IntStream.range(0, drawing.units().size()).toArray()
                : edges.stream()
                        .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target()))
                        .sorted()
                        .distinct()
                        .toArray();
        radius = Math.max(300, Math.min(1500, units.length * ROOM_FOR_A_UNIT / (2 * Math.PI)));
        double room = 2 * Math.PI * radius / Math.max(1, units.length);
        dot = Math.min(12, room / 4);
        labelSize = Math.max(6, Math.min(17, 0.7 * room));
        text = (int) Math.max(16, radius / 28);
        side = (int) (2 * (radius + dot + Math.max(60, Ink.widestLabel(drawing.units(), labelSize)) + 20));
    }

    public static Picture draw(Drawing drawing, int maxEdges) {
        Graph graph = new Graph(drawing, maxEdges);
        return Picture.draw(graph.side, graph.side + 6 * graph.text, graph::paint);
    }

    private double angle(int place) {
        return 2 * Math.PI * place / units.length - Math.PI / 2;
    }

    private Point2D.Double point(int place, double distance) {
        return new Point2D.Double(
                side / 2.0 + distance * Math.cos(angle(place)),
                3 * text + side / 2.0 + distance * Math.sin(angle(place)));
    }

    private void paint(Graphics2D graphics) {
        for (int rank = edges.size() - 1; rank >= 0; rank--) {
            paintEdge(graphics, edges.get(rank));
        }
        for (int place = 0; place < units.length; place++) {
            Point2D.Double centre = point(place, radius);
            graphics.setColor(Ink.TEXT);
            graphics.fill(new Ellipse2D.Double(centre.x - dot, centre.y - dot, 2 * dot, 2 * dot));
            Point2D.Double at = point(place, radius + dot + 6);
            boolean right = 2 * place < units.length;
            String label = Ink.label(drawing.units().get(units[place]));
            Ink.write(graphics, label, labelSize, at.x, at.y, right ? 0 : 1, angle(place) + (right ? 0 : Math.PI));
        }
        String title = edges.size() < drawing.edges().size()
                ? "The " + edges.size() + " strongest of "
                        + Words.count(drawing.edges().size(), "edge")
                : Words.count(edges.size(), "edge");
        Ink.write(graphics, title + drawing.when(), 1.3 * text, side / 2.0, 1.5 * text, 0.5, 0);
        paintKey(graphics);
    }

    private void paintEdge(Graphics2D graphics, Edges.Pair edge) {
        Point2D.Double from = point(Arrays.binarySearch(units, edge.source()), radius);
        Point2D.Double to = point(Arrays.binarySearch(units, edge.target()), radius);
        // Short edges bow towards the centre, clear of the units between. All bend right, so that two-way pairs part.
        double pull = 0.45 * (1 - from.distance(to) / (2 * radius)) * Math.min(1, 3 * from.distance(to) / radius + 0.3);
        Point2D.Double centre = point(0, 0);
        Point2D.Double control = new Point2D.Double(
                (from.x + to.x) / 2 * (1 - pull) + centre.x * pull - BEND * (to.y - from.y),
                (from.y + to.y) / 2 * (1 - pull) + centre.y * pull + BEND * (to.x - from.x));
        double share = Math.abs(drawing.coupling(edge)) / drawing.largest();
        paintArrow(graphics, from, control, to, drawing.coupling(edge) > 0, share);
    }

    private void paintArrow(
            Graphics2D graphics,
            Point2D.Double from,
            Point2D.Double control,
            Point2D.Double to,
            boolean positive,
            double share) {
        Color colour = !drawing.signed() ? Ink.GREY : positive ? Ink.POSITIVE : Ink.NEGATIVE;
        graphics.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (110 + 145 * share)));
        double width = 0.8 + (edges.size() > 60 ? 2.4 : 4) * share;
        double head = 9 + 2.2 * width;
        double direction = Math.atan2(to.y - control.y, to.x - control.x);
        AffineTransform tip = AffineTransform.getTranslateInstance(to.x, to.y);
        tip.rotate(direction);
        tip.translate(-dot - 4, 0);
        double depth = positive ? head : Math.max(2.5, width);
        Point2D end = tip.transform(new Point2D.Double(-depth, 0), null);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(new QuadCurve2D.Double(from.x, from.y, control.x, control.y, end.getX(), end.getY()));
        Path2D.Double triangle = new Path2D.Double();
        triangle.moveTo(0, 0);
        triangle.lineTo(-head, 0.4 * head);
        triangle.lineTo(-head, -0.4 * head);
        graphics.fill(tip.createTransformedShape(
                positive ? triangle : new Rectangle2D.Double(-depth, -head / 2, depth, head)));
    }

    private void paintKey(Graphics2D graphics) {
        double y = side + 4.3 * text;
        List<String> captions = drawing.signed() ? List.of("excites", "inhibits") : List.of("drives");
        for (int index = 0; index < captions.size(); index++) {
            double x = side / 2.0 + (10 * index - 19) * text;
            Point2D.Double from = new Point2D.Double(x, y);
            paintArrow(graphics, from, from, new Point2D.Double(x + 4 * text, y), index == 0, 1);
            Ink.write(graphics, captions.get(index), text, x + 4 * text, y, 0, 0);
        }
        if (drawing.signed() && !edges.isEmpty()) {
            Ink.write(graphics, "widest line: " + Ink.number(drawing.largest()), text, side / 2.0 + 3 * text, y, 0, 0);
        }
    }
}
