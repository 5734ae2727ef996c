package org.mizan.report.internal;

import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXParser;

/** Any text at all inside a formula. It passes through TeX as hexadecimal digits, so nothing in it is a command. */
final class TypedText extends Atom {

    private static final String COMMAND = "typedtext";
    /** Outlines are taken at this size and scaled, since a tiny font is coarsely rounded. */
    private static final double MASTER = 100;
    /** DejaVu Sans is larger than TeX's fonts of the same size. */
    private static final double MATCHING = 0.88;

    static {
        MacroInfo.Commands.put(COMMAND, new MacroInfo(1) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                return new TypedText(new String(HexFormat.of().parseHex(arguments[1]), StandardCharsets.UTF_8));
            }
        });
    }

    private final String text;

    private TypedText(String text) {
        this.text = text;
    }

    static String command(String text) {
        return "\\" + COMMAND + "{" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)) + "}";
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        return new Outline(
                Fonts.layout(text, MASTER), MATCHING * DefaultTeXFont.getSizeFactor(environment.getStyle()) / MASTER);
    }

    private static final class Outline extends Box {
        private final java.awt.Shape shape;

        Outline(TextLayout layout, double scale) {
            shape = layout.getOutline(AffineTransform.getScaleInstance(scale, scale));
            width = (float) (layout.getAdvance() * scale);
            height = (float) Math.max(0, -shape.getBounds2D().getMinY());
            depth = (float) Math.max(0, shape.getBounds2D().getMaxY());
        }

        @Override
        public void draw(Graphics2D graphics, float x, float y) {
            graphics.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape));
        }

        @Override
        public int getLastFontId() {
            return 0;
        }
    }
}
