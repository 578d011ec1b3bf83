package org.kineticising.steps.view;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kineticising.engine.work.Work;

/**
 * Units placed in a rectangle, at least about 1 apart.
 *
 * @param points from the top left corner
 */
record Patch(Map<Integer, Point2D> points, double width, double height) {
    private static final int SEPARATIONS = 60;
    private static final double PAIRS = 2e8;

    static Patch of(int unit) {
        return new Patch(Map.of(unit, new Point2D.Double(0.5, 0.5)), 1, 1);
    }

    /** Moves the points apart where they would overlap, and frames them. */
    static Patch around(int[] units, double[] x, double[] y, Work work) {
        for (int round = 0; round < Math.min(SEPARATIONS, PAIRS / x.length / x.length); round++) {
            work.checkCancelled();
            separate(x, y);
        }
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics down = Arrays.stream(y).summaryStatistics();
        Map<Integer, Point2D> points = new LinkedHashMap<>();
        for (int index = 0; index < units.length; index++) {
            points.put(
                    units[index], new Point2D.Double(x[index] - across.getMin() + 0.5, y[index] - down.getMin() + 0.5));
        }
        return new Patch(points, across.getMax() - across.getMin() + 1, down.getMax() - down.getMin() + 1);
    }

    private static void separate(double[] x, double[] y) {
        for (int first = 0; first < x.length; first++) {
            for (int second = 0; second < first; second++) {
                double across = x[first] - x[second];
                double down = y[first] - y[second];
                double square = across * across + down * down;
                if (square < 0.99) {
                    // Units of one electrode have no direction between them, so each pair is given its own.
                    double angle = square > 1e-12 ? Math.atan2(down, across) : 2.4 * (first + second);
                    double push = (1 - Math.sqrt(square)) / 2;
                    x[first] += push * Math.cos(angle);
                    y[first] += push * Math.sin(angle);
                    x[second] -= push * Math.cos(angle);
                    y[second] -= push * Math.sin(angle);
                }
            }
        }
    }

    /** The top left corners of patches that are laid out in rows, like words. */
    static List<Point2D> corners(List<Patch> patches, double gap) {
        double area = patches.stream()
                .mapToDouble(patch -> (patch.width + gap) * (patch.height + gap))
                .sum();
        double line = Math.max(
                1.25 * Math.sqrt(area),
                patches.stream().mapToDouble(Patch::width).max().orElse(0));
        List<Point2D> corners = new ArrayList<>();
        double x = 0;
        double top = 0;
        double bottom = 0;
        for (Patch patch : patches) {
            if (x + patch.width > line + 1e-9) {
                x = 0;
                top = bottom + gap;
            }
            corners.add(new Point2D.Double(x, top));
            x += patch.width + gap;
            bottom = Math.max(bottom, top + patch.height);
        }
        return corners;
    }

    static Patch joined(List<Patch> patches, List<Point2D> corners) {
        Map<Integer, Point2D> points = new LinkedHashMap<>();
        double width = 0;
        double height = 0;
        for (int index = 0; index < patches.size(); index++) {
            Point2D corner = corners.get(index);
            Patch patch = patches.get(index);
            patch.points.forEach((unit, at) ->
                    points.put(unit, new Point2D.Double(corner.getX() + at.getX(), corner.getY() + at.getY())));
            width = Math.max(width, corner.getX() + patch.width);
            height = Math.max(height, corner.getY() + patch.height);
        }
        return new Patch(points, width, height);
    }

    /** With these units in rows below it. */
    Patch over(int[] units) {
        int columns = (int) Math.max(Math.max(4, width), 1.3 * Math.sqrt(units.length));
        List<Patch> patches = new ArrayList<>(List.of(this));
        List<Point2D> corners = new ArrayList<>(List.of(new Point2D.Double()));
        for (int index = 0; index < units.length; index++) {
            patches.add(of(units[index]));
            corners.add(new Point2D.Double(index % columns, (height > 0 ? height + 0.4 : 0) + index / columns));
        }
        return joined(patches, corners);
    }
}
