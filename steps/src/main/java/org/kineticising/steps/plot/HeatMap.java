package org.kineticising.steps.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** The couplings as a matrix: a row per target and a column per source. */
public final class HeatMap {
    private static final int SMALLEST_SIDE = 640;
    private static final int LARGEST_SIDE = 2400;
    private static final int ROOM_FOR_A_LABEL = 12;

    private final Drawing drawing;
    private final int count;
    private final int side;
    private final double cell;
    private final double labelSize;
    private final int text;
    private final int left;
    private final int top;

    private HeatMap(Drawing drawing) {
        this.drawing = drawing;
        count = Math.max(1, drawing.units().size());
        side = Math.min(LARGEST_SIDE, Math.max(SMALLEST_SIDE / count, ROOM_FOR_A_LABEL) * count);
        cell = (double) side / count;
        labelSize = Math.max(10, Math.min(16, 0.85 * cell));
        text = Math.max(16, side / 55);
        left = Ink.widestLabel(drawing.units(), labelSize) + 3 * text;
        top = 3 * text;
    }

    public static Picture draw(Drawing drawing) {
        HeatMap map = new HeatMap(drawing);
        return Picture.draw(map.left + map.side + 9 * map.text, map.top + map.side + map.left, map::paint);
    }

    private void paint(Graphics2D graphics) {
        graphics.drawImage(cells(), left, top, side, side, null);
        graphics.setColor(Ink.GREY);
        graphics.drawRect(left, top, side, side);
        int every = (int) Math.ceil(ROOM_FOR_A_LABEL / cell);
        for (int unit = 0; unit < drawing.units().size(); unit += every) {
            String label = Ink.label(drawing.units().get(unit));
            double along = (unit + 0.5) * cell;
            Ink.write(graphics, label, labelSize, left - 6, top + along, 1, 0);
            Ink.write(graphics, label, labelSize, left + along, top + side + 6, 1, -Math.PI / 2);
        }
        Ink.write(graphics, "Couplings" + drawing.when(), 1.3 * text, left + side / 2.0, 1.5 * text, 0.5, 0);
        Ink.write(graphics, "Target (is driven)", text, 1.2 * text, top + side / 2.0, 0.5, -Math.PI / 2);
        Ink.write(graphics, "Source (drives)", text, left + side / 2.0, top + side + left - 1.2 * text, 0.5, 0);
        if (drawing.signed()) {
            paintScale(graphics);
        }
    }

    /** Where several couplings fall on one pixel, the strongest shows, so that a sparse network does not vanish. */
    private BufferedImage cells() {
        int pixels = Math.min(count, side);
        double[][] strongest = new double[pixels][pixels];
        for (int target = 0; target < drawing.units().size(); target++) {
            double[] row = strongest[target * pixels / count];
            for (int source = 0; source < count; source++) {
                double coupling = drawing.couplings()[target][source];
                if (Math.abs(coupling) > Math.abs(row[source * pixels / count])) {
                    row[source * pixels / count] = coupling;
                }
            }
        }
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < pixels; y++) {
            for (int x = 0; x < pixels; x++) {
                boolean unsigned = !drawing.signed() && strongest[y][x] != 0;
                image.setRGB(x, y, (unsigned ? Ink.TEXT : Ink.diverging(strongest[y][x] / drawing.largest())).getRGB());
            }
        }
        return image;
    }

    private void paintScale(Graphics2D graphics) {
        int x = left + side + 2 * text;
        int height = side / 2;
        int y = top + side / 4;
        for (int line = 0; line < height; line++) {
            graphics.setColor(Ink.diverging(1 - 2.0 * line / (height - 1)));
            graphics.fillRect(x, y + line, text, 1);
        }
        for (int tick = -2; tick <= 2; tick++) {
            Ink.write(
                    graphics,
                    Ink.number(drawing.largest() * tick / 2),
                    text,
                    x + 1.4 * text,
                    y + height * (2 - tick) / 4.0,
                    0,
                    0);
        }
        Ink.write(graphics, "excites", text, x, y - 1.5 * text, 0, 0);
        Ink.write(graphics, "inhibits", text, x, y + height + 1.5 * text, 0, 0);
    }
}
