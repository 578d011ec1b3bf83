package org.kineticising.steps.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;

/**
 * Draws edges. Arrows excite, bars inhibit, and a plain line has no direction.
 *
 * @param dot the radius of a unit
 * @param largest the coupling of the widest line
 */
record Arrows(boolean signed, boolean directed, boolean crowded, double dot, double largest, List<String> verbs) {
    private static final double BEND = 0.12;

    static Arrows of(Drawing drawing, double dot) {
        return new Arrows(
                drawing.signed(),
                drawing.links().anyMatch(Drawing.Link::directed),
                drawing.edgeCount() > 60,
                dot,
                drawing.largest(),
                drawing.verbs());
    }

    /** The weakest come first, and so lie below. */
    static List<Drawing.Link> inOrder(Drawing drawing) {
        return drawing.links()
                .sorted(Comparator.comparingDouble(link -> Math.abs(link.coupling())))
                .toList();
    }

    /** Bends to the right of a middle point, so that the edges of a two-way pair part. */
    void paint(Graphics2D graphics, Point2D.Double from, Point2D.Double middle, Point2D.Double to, Drawing.Link link) {
        Point2D.Double control =
                new Point2D.Double(middle.x - BEND * (to.y - from.y), middle.y + BEND * (to.x - from.x));
        paintArrow(
                graphics, from, control, to, link.coupling() > 0, link.directed(), Math.abs(link.coupling()) / largest);
    }

    private void paintArrow(
            Graphics2D graphics,
            Point2D.Double from,
            Point2D.Double control,
            Point2D.Double to,
            boolean positive,
            boolean directed,
            double share) {
        Color colour = !signed ? Ink.GREY : positive ? Ink.POSITIVE : Ink.NEGATIVE;
        graphics.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (110 + 145 * share)));
        double width = 0.8 + (crowded ? 2.4 : 4) * share;
        double head = 9 + 2.2 * width;
        double direction = Math.atan2(to.y - control.y, to.x - control.x);
        AffineTransform tip = AffineTransform.getTranslateInstance(to.x, to.y);
        tip.rotate(direction);
        tip.translate(-dot - 4, 0);
        double depth = !directed ? 0 : positive ? head : Math.max(2.5, width);
        Point2D end = tip.transform(new Point2D.Double(-depth, 0), null);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(new QuadCurve2D.Double(from.x, from.y, control.x, control.y, end.getX(), end.getY()));
        Path2D.Double triangle = new Path2D.Double();
        triangle.moveTo(0, 0);
        triangle.lineTo(-head, 0.4 * head);
        triangle.lineTo(-head, -0.4 * head);
        graphics.fill(tip.createTransformedShape(
                positive && directed ? triangle : new Rectangle2D.Double(-depth, -head / 2, depth, head)));
    }

    void paintKey(Graphics2D graphics, double centre, double y, int text) {
        List<String> captions = !directed
                ? (signed ? List.of("together", "opposed") : List.of("linked"))
                : signed ? verbs : List.of("drives");
        for (int index = 0; index < captions.size(); index++) {
            double x = centre + (10 * index - 16) * text;
            Point2D.Double from = new Point2D.Double(x, y);
            paintArrow(graphics, from, from, new Point2D.Double(x + 4 * text, y), index == 0, directed, 1);
            Ink.write(graphics, captions.get(index), text, x + 4 * text, y, 0, 0);
        }
        if (signed) {
            Ink.write(graphics, "widest line: " + Ink.number(largest), text, centre + 5 * text, y, 0, 0);
        }
    }
}
