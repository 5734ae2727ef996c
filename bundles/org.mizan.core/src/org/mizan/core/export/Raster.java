package org.mizan.core.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.mizan.core.drawing.Box;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Drawing;
import org.mizan.core.drawing.Shape;
import org.mizan.core.drawing.Style;
import org.mizan.core.geometry.Vec2;

/** A drawing as pixels on white. It needs no display. */
final class Raster {

    private static final Font FONT = new Font("DejaVu Sans", Font.PLAIN, 1);

    private Raster() {}

    static void png(Drawing drawing, double pixelsPerPoint, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(of(drawing, pixelsPerPoint), "png", stream);
        }
    }

    static BufferedImage of(Drawing drawing, double pixelsPerPoint) {
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.ceil(drawing.width() * pixelsPerPoint)),
                (int) Math.max(1, Math.ceil(drawing.height() * pixelsPerPoint)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
        drawing.shapes().forEach(shape -> paint(shape, graphics));
        graphics.dispose();
        return image;
    }

    private static void paint(Shape shape, Graphics2D graphics) {
        if (shape instanceof Shape.Path path) {
            paint(outline(path), path.style(), graphics);
        } else if (shape instanceof Shape.Circle circle) {
            Box box = circle.bounds();
            paint(new Ellipse2D.Double(box.minX(), box.minY(), box.width(), box.height()), circle.style(), graphics);
        } else if (shape instanceof Shape.Label label) {
            graphics.setFont(FONT.deriveFont((float) label.size()));
            graphics.setColor(colour(label.colour()));
            double width = graphics.getFontMetrics()
                    .getStringBounds(label.text(), graphics)
                    .getWidth();
            graphics.drawString(
                    label.text(),
                    (float) (label.at().x() - width * label.align().share()),
                    (float) label.baseline());
        }
    }

    private static Path2D outline(Shape.Path path) {
        Path2D outline = new Path2D.Double();
        for (Vec2 point : path.points()) {
            if (outline.getCurrentPoint() == null) {
                outline.moveTo(point.x(), point.y());
            } else {
                outline.lineTo(point.x(), point.y());
            }
        }
        if (path.closed() && !path.points().isEmpty()) {
            outline.closePath();
        }
        return outline;
    }

    private static void paint(java.awt.Shape outline, Style style, Graphics2D graphics) {
        if (style.fill().visible()) {
            graphics.setColor(colour(style.fill()));
            graphics.fill(outline);
        }
        if (style.stroke().visible()) {
            float[] dashes = new float[style.dashes().size()];
            for (int i = 0; i < dashes.length; i++) {
                dashes[i] = style.dashes().get(i).floatValue();
            }
            graphics.setColor(colour(style.stroke()));
            graphics.setStroke(new BasicStroke(
                    (float) style.width(),
                    BasicStroke.CAP_ROUND,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashes.length == 0 ? null : dashes,
                    0));
            graphics.draw(outline);
        }
    }

    private static Color colour(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue(), colour.alpha());
    }
}
