package org.kineticising.steps.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.plot.Picture;

/** The couplings as a matrix: a row per target and a column per source, ordered by network and module. */
public final class HeatMap {
    private static final int SMALLEST_SIDE = 640;
    private static final int LARGEST_SIDE = 2400;
    private static final int ROOM_FOR_A_LABEL = 12;
    // Past this many, an SVG file holds the cells as an image.
    private static final int MOST_RECTANGLES = 20_000;

    private final Drawing drawing;
    private final int[] units;
    private final double[][] couplings;
    private final int count;
    private final int side;
    private final double largest;
    private final double cell;
    private final double labelSize;
    private final int text;
    private final int left;
    private final int top;

    private HeatMap(Drawing drawing) {
        this.drawing = drawing;
        units = drawing.order();
        count = Math.max(1, units.length);
        couplings = new double[count][count];
        int[] places = new int[Arrays.stream(units).max().orElse(0) + 1];
        double[] selves = drawing.networks().stream()
                .map(Graph::units)
                .flatMapToDouble(own -> IntStream.range(0, own.size())
                        .mapToDouble(unit -> own.attributes().number(Units.SELF_COUPLING, unit)))
                .toArray();
        for (int place = 0; place < units.length; place++) {
            places[units[place]] = place;
            couplings[place][place] = Double.isNaN(selves[units[place]]) ? 0 : selves[units[place]];
        }
        drawing.links().forEach(link -> {
            couplings[places[link.target()]][places[link.source()]] = link.coupling();
            if (!link.directed()) {
                couplings[places[link.source()]][places[link.target()]] = link.coupling();
            }
        });
        side = Math.min(LARGEST_SIDE, Math.max(SMALLEST_SIDE / count, ROOM_FOR_A_LABEL) * count);
        largest = drawing.largest();
        cell = (double) side / count;
        labelSize = Math.max(10, Math.min(16, 0.85 * cell));
        text = Math.max(16, side / 55);
        left = drawing.labels().widest(units, labelSize) + 3 * text;
        top = 3 * text;
    }

    public static Picture draw(Drawing drawing) {
        HeatMap map = new HeatMap(drawing);
        return Ink.drawBoth(map.left + map.side + 9 * map.text, map.top + map.side + map.left, map::paint);
    }

    private void paint(Graphics2D graphics) {
        if (drawing.edgeCount() <= MOST_RECTANGLES) {
            paintCells(graphics);
        } else {
            graphics.drawImage(cells(), left, top, side, side, null);
        }
        graphics.setColor(Ink.GREY);
        paintModules(graphics);
        graphics.drawRect(left, top, side, side);
        int every = (int) Math.ceil(ROOM_FOR_A_LABEL / cell);
        for (int unit = 0; unit < units.length; unit += every) {
            String label = drawing.labels().of(units[unit], graphics);
            double along = (unit + 0.5) * cell;
            Ink.write(graphics, label, labelSize, left - 6, top + along, 1, 0);
            Ink.write(graphics, label, labelSize, left + along, top + side + 6, 1, -Math.PI / 2);
        }
        Ink.write(graphics, "Couplings" + drawing.which(), 1.3 * text, left + side / 2.0, 1.5 * text, 0.5, 0);
        Ink.write(graphics, "Target (is driven)", text, 1.2 * text, top + side / 2.0, 0.5, -Math.PI / 2);
        Ink.write(graphics, "Source (drives)", text, left + side / 2.0, top + side + left - 1.2 * text, 0.5, 0);
        if (drawing.signed()) {
            Ink.scale(graphics, left + side + 2 * text, top + side / 4, side / 2, text, largest, drawing.verbs());
        }
    }

    private void paintCells(Graphics2D graphics) {
        graphics.setColor(Ink.diverging(0));
        graphics.fillRect(left, top, side, side);
        for (int target = 0; target < count; target++) {
            for (int source = 0; source < count; source++) {
                if (couplings[target][source] != 0) {
                    graphics.setColor(colour(couplings[target][source]));
                    graphics.fill(new Rectangle2D.Double(
                            left + source * cell, top + target * cell, Math.max(1, cell), Math.max(1, cell)));
                }
            }
        }
    }

    private Color colour(double coupling) {
        return !drawing.signed() && coupling != 0 ? Ink.TEXT : Ink.diverging(coupling / largest);
    }

    private void paintModules(Graphics2D graphics) {
        int first = 0;
        for (Graph network : drawing.networks()) {
            int end = first + network.units().size();
            for (int place = first + 1; place <= end; place++) {
                int module = drawing.modules()[units[first]];
                if (place == end || drawing.modules()[units[place]] != module) {
                    if (module > 0) {
                        graphics.draw(new Rectangle2D.Double(
                                left + first * cell,
                                top + first * cell,
                                (place - first) * cell,
                                (place - first) * cell));
                    }
                    first = place;
                }
            }
        }
    }

    /** Where several couplings fall on one pixel, the strongest shows, so that a sparse network does not vanish. */
    private BufferedImage cells() {
        int pixels = Math.min(count, side);
        double[][] strongest = new double[pixels][pixels];
        for (int target = 0; target < count; target++) {
            double[] row = strongest[target * pixels / count];
            for (int source = 0; source < count; source++) {
                double coupling = couplings[target][source];
                if (Math.abs(coupling) > Math.abs(row[source * pixels / count])) {
                    row[source * pixels / count] = coupling;
                }
            }
        }
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < pixels; y++) {
            for (int x = 0; x < pixels; x++) {
                image.setRGB(x, y, colour(strongest[y][x]).getRGB());
            }
        }
        return image;
    }
}
