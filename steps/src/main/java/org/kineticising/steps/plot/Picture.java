package org.kineticising.steps.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;
import org.kineticising.steps.table.Numbers;

/**
 * An image.
 *
 * @param svg the same as an SVG document, or empty
 */
public record Picture(byte[] png, String svg) {
    public Picture(byte[] png) {
        this(png, "");
    }

    /** Draws as PNG and as SVG. */
    static Picture drawBoth(int width, int height, Consumer<Graphics2D> painter) {
        SVGGraphics2D graphics = new SVGGraphics2D(width, height);
        // The default is the time, which would make each run's file another.
        graphics.setDefsKeyPrefix("d");
        graphics.setGeomDoubleConverter(value -> Numbers.format(Math.rint(100 * value) / 100));
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        painter.accept(graphics);
        String svg = graphics.getSVGElement(null, true, new ViewBox(0, 0, width, height), null, null);
        return new Picture(
                draw(width, height, painter).png, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
    }

    /** Draws on white, without a display. */
    public static Picture draw(int width, int height, Consumer<Graphics2D> painter) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        painter.accept(graphics);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO would otherwise cache on disk.
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Picture(bytes.toByteArray());
    }
}
