package org.kineticising.steps.view;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;
import org.kineticising.steps.plot.Picture;
import org.kineticising.steps.table.Numbers;

/** The colours and lettering that all pictures share. Blue and red stay apart in every common colour blindness. */
final class Ink {
    static final Color POSITIVE = new Color(0xB2182B);
    static final Color NEGATIVE = new Color(0x2166AC);
    static final Color TEXT = new Color(0x222222);
    static final Color GREY = new Color(0x808080);

    /** Cynthia Brewer's RdBu scheme (colorbrewer2.org), from negative to positive. */
    private static final int[] DIVERGING = {
        0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B
    };

    /** From Okabe and Ito's and Tol's schemes, without the edges' red and blue. */
    private static final int[] MODULES = {0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0x56B4E9, 0x332288, 0x999933, 0x000000
    };

    private Ink() {}

    /** The colour of a value from −1 to 1. */
    static Color diverging(double value) {
        double position = (Math.max(-1, Math.min(1, value)) + 1) / 2 * (DIVERGING.length - 1);
        int lower = Math.min(DIVERGING.length - 2, (int) position);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = DIVERGING[lower] >> shift & 255;
            int to = DIVERGING[lower + 1] >> shift & 255;
            rgb |= (int) Math.round(from + (to - from) * (position - lower)) << shift;
        }
        return new Color(rgb);
    }

    static Font font(double size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, (int) size);
    }

    static double width(String text, double size) {
        return font(size)
                .getStringBounds(text, new FontRenderContext(null, true, false))
                .getWidth();
    }

    /** Modules past the colours, and units that are in none, are grey. */
    static Color ofModule(int module) {
        return new Color(module >= 1 && module <= MODULES.length ? MODULES[module - 1] : 0xBBBBBB);
    }

    /** Light enough to write on. */
    static Color pale(Color colour) {
        return new Color(
                140 + colour.getRed() * 115 / 255,
                140 + colour.getGreen() * 115 / 255,
                140 + colour.getBlue() * 115 / 255);
    }

    static String number(double value) {
        return Numbers.format(new BigDecimal(value, new MathContext(2)).doubleValue());
    }

    /**
     * @param anchor 0 starts the text at the point, 1 ends it there
     */
    static void write(Graphics2D graphics, String text, double size, double x, double y, double anchor, double angle) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.setFont(font(size));
        turned.setColor(TEXT);
        turned.translate(x, y);
        turned.rotate(angle);
        turned.drawString(text, (float) (-anchor * width(text, size)), (float) (0.36 * size));
        turned.dispose();
    }

    /** The key to {@link #diverging}, from the largest value at the top to its negative. */
    static void scale(Graphics2D graphics, int x, int y, int height, int text, double largest, List<String> ends) {
        for (int line = 0; line < height; line++) {
            graphics.setColor(diverging(1 - 2.0 * line / (height - 1)));
            graphics.fillRect(x, y + line, text, 1);
        }
        for (int tick = -2; tick <= 2; tick++) {
            write(graphics, number(largest * tick / 2), text, x + 1.4 * text, y + height * (2 - tick) / 4.0, 0, 0);
        }
        write(graphics, ends.get(0), text, x, y - 1.5 * text, 0, 0);
        write(graphics, ends.get(1), text, x, y + height + 1.5 * text, 0, 0);
    }

    /** Draws as PNG and as SVG. */
    public static Picture drawBoth(int width, int height, Consumer<Graphics2D> painter) {
        SVGGraphics2D graphics = new SVGGraphics2D(width, height);
        // The default is the time, which would make each run's file another.
        graphics.setDefsKeyPrefix("d");
        graphics.setGeomDoubleConverter(value -> Numbers.format(Math.rint(100 * value) / 100));
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        painter.accept(graphics);
        String svg = graphics.getSVGElement(null, true, new ViewBox(0, 0, width, height), null, null);
        return new Picture(
                Picture.draw(width, height, painter).png(),
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
    }
}
