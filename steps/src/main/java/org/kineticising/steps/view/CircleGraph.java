package org.kineticising.steps.view;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.steps.plot.Picture;

/** The units on a circle, module by module, which keeps every name legible at any size. */
public final class CircleGraph {
    private static final int ROOM_FOR_A_UNIT = 22;

    private final Drawing drawing;
    private final int[] units;
    private final Map<Integer, Integer> places = new HashMap<>();
    private final double radius;
    private final double dot;
    private final double labelSize;
    private final int text;
    private final int side;

    private CircleGraph(Drawing drawing, boolean loners) {
        this.drawing = drawing;
        Set<Integer> joined = drawing.links()
                .flatMap(link -> Stream.of(link.source(), link.target()))
                .collect(Collectors.toSet());
        units = Arrays.stream(drawing.order())
                .filter(unit -> loners || joined.contains(unit))
                .toArray();
        Arrays.stream(units).forEach(unit -> places.put(unit, places.size()));
        radius = Math.max(300, Math.min(1500, units.length * ROOM_FOR_A_UNIT / (2 * Math.PI)));
        double room = 2 * Math.PI * radius / Math.max(1, units.length);
        dot = Math.min(12, room / 4);
        labelSize = Math.max(6, Math.min(17, 0.7 * room));
        text = (int) Math.max(16, radius / 28);
        side = (int) (2 * (radius + dot + Math.max(60, drawing.labels().widest(units, labelSize)) + 20));
    }

    /**
     * @param shown the part of the whole that is drawn
     * @param loners whether the units without an edge are drawn
     */
    public static Picture draw(Drawing whole, Drawing shown, boolean loners) {
        CircleGraph graph = new CircleGraph(shown, loners);
        return Ink.drawBoth(
                graph.side, graph.side + 6 * graph.text, graphics -> graph.paint(graphics, shown.title(whole)));
    }

    private double angle(int place) {
        return 2 * Math.PI * place / units.length - Math.PI / 2;
    }

    private Point2D.Double point(int place, double distance) {
        return new Point2D.Double(
                side / 2.0 + distance * Math.cos(angle(place)),
                3 * text + side / 2.0 + distance * Math.sin(angle(place)));
    }

    private void paint(Graphics2D graphics, String title) {
        Arrows arrows = Arrows.of(drawing, dot);
        Point2D.Double centre = point(0, 0);
        for (Drawing.Link link : Arrows.inOrder(drawing)) {
            Point2D.Double from = point(places.get(link.source()), radius);
            Point2D.Double to = point(places.get(link.target()), radius);
            // Short edges bow towards the centre, clear of the units between.
            double pull =
                    0.45 * (1 - from.distance(to) / (2 * radius)) * Math.min(1, 3 * from.distance(to) / radius + 0.3);
            Point2D.Double middle = new Point2D.Double(
                    (from.x + to.x) / 2 * (1 - pull) + centre.x * pull,
                    (from.y + to.y) / 2 * (1 - pull) + centre.y * pull);
            arrows.paint(graphics, from, middle, to, link);
        }
        for (int place = 0; place < units.length; place++) {
            Point2D.Double unit = point(place, radius);
            graphics.setColor(Ink.TEXT);
            graphics.fill(new Ellipse2D.Double(unit.x - dot, unit.y - dot, 2 * dot, 2 * dot));
            Point2D.Double at = point(place, radius + dot + 6);
            boolean right = 2 * place < units.length;
            String label = drawing.labels().of(units[place], graphics);
            Ink.write(graphics, label, labelSize, at.x, at.y, right ? 0 : 1, angle(place) + (right ? 0 : Math.PI));
        }
        Ink.write(graphics, title, 1.3 * text, side / 2.0, 1.5 * text, 0.5, 0);
        if (drawing.edgeCount() > 0) {
            arrows.paintKey(graphics, side / 2.0, side + 4.3 * text, text);
        }
    }
}
