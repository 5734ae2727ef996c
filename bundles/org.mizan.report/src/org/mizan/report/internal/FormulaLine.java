package org.mizan.report.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.mizan.core.drawing.Colour;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** One typeset line of a formula. Its lengths are in points. */
public final class FormulaLine {
    /** Round each line, for the parts of letters that stick out of their boxes. */
    static final double BLEED = 1.5;

    private final Box box;
    private final double indent;
    private final double size;

    private FormulaLine(Box box, double indent, double size) {
        this.box = box;
        this.indent = indent;
        this.size = size;
    }

    /** A line that is too long for the room, such as one with a very long name, is made smaller. */
    static FormulaLine of(String tex, double indent, double size, double room) {
        Box box = box(tex);
        return new FormulaLine(box, indent, Math.min(size, (room - indent - 2 * BLEED - 1) / box.getWidth()));
    }

    /** In units of the font's size. One at a time, since JLaTeXMath keeps its state in static fields. */
    static synchronized Box box(String tex) {
        return new TeXFormula(tex).createTeXIcon(TeXConstants.STYLE_DISPLAY, 10).getBox();
    }

    public double indent() {
        return indent;
    }

    /** A whole number, since FOP rounds the size of a graphic and would stretch any other. */
    public double width() {
        return Math.ceil(size * box.getWidth() + 2 * BLEED);
    }

    public double height() {
        return Math.ceil(size * (box.getHeight() + box.getDepth()) + 2 * BLEED);
    }

    /** On white, with that many pixels to a point. */
    public BufferedImage image(double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * width()), (int) Math.ceil(scale * height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.scale(scale, scale);
        paint(graphics);
        graphics.dispose();
        return image;
    }

    void paint(Graphics2D graphics) {
        graphics.setColor(new Color(Colour.INK.red(), Colour.INK.green(), Colour.INK.blue()));
        graphics.translate(BLEED, BLEED);
        graphics.scale(size, size);
        synchronized (FormulaLine.class) {
            box.draw(graphics, 0, box.getHeight());
        }
    }
}
