package org.mizan.core.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Map;
import org.mizan.core.drawing.Drawing;
import org.mizan.core.drawing.Shape;
import org.mizan.core.drawing.Viewport;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.units.Unit;

/** A drawing that is to scale as DXF release 12, in the world's own coordinates, with a layer for each element. */
final class Dxf {

    /** The values of $INSUNITS. */
    private static final Map<String, Integer> UNIT_CODES =
            Map.of("in", 1, "ft", 2, "mm", 4, "cm", 5, "m", 6, "km", 7, "µm", 13);

    private static final double CAPITAL_HEIGHT = 0.73;

    private final StringBuilder text = new StringBuilder();
    private final Viewport viewport;
    private final Unit length;

    private Dxf(Viewport viewport, Unit length) {
        this.viewport = viewport;
        this.length = length;
    }

    static String of(Drawing drawing, Viewport viewport, Unit length) {
        Dxf dxf = new Dxf(viewport, length);
        dxf.pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, "AC1009");
        dxf.pair(9, "$INSUNITS")
                .pair(70, UNIT_CODES.getOrDefault(length.symbol(), 0).toString());
        dxf.pair(0, "ENDSEC").pair(0, "SECTION").pair(2, "ENTITIES");
        drawing.shapes().forEach(dxf::entity);
        return dxf.pair(0, "ENDSEC").pair(0, "EOF").text.toString();
    }

    private void entity(Shape shape) {
        String layer =
                shape.key().isEmpty() ? "0" : String.join("-", shape.key()).replaceAll("[^A-Za-z0-9_-]", "_");
        if (shape instanceof Shape.Path path) {
            pair(0, "POLYLINE")
                    .pair(8, layer)
                    .pair(66, "1")
                    .pair(10, "0")
                    .pair(20, "0")
                    .pair(70, path.closed() ? "1" : "0");
            path.points().forEach(point -> pair(0, "VERTEX").pair(8, layer).point(10, point));
            pair(0, "SEQEND").pair(8, layer);
        } else if (shape instanceof Shape.Circle circle) {
            pair(0, "CIRCLE").pair(8, layer).point(10, circle.centre()).amount(40, circle.radius() / viewport.scale());
        } else if (shape instanceof Shape.Label label) {
            Vec2 foot = new Vec2(label.at().x(), label.baseline());
            pair(0, "TEXT").pair(8, layer).point(10, foot).amount(40, CAPITAL_HEIGHT * label.size() / viewport.scale());
            pair(1, escape(label.text()))
                    .pair(72, Integer.toString(label.align().ordinal()))
                    .point(11, foot);
        }
    }

    /** The file is ASCII, and a backslash, caret or per cent sign would start a control code. */
    private static String escape(String words) {
        StringBuilder safe = new StringBuilder();
        for (char letter : words.toCharArray()) {
            if (Character.isISOControl(letter)) {
                safe.append(' ');
            } else if (letter > '~' || "\\^%".indexOf(letter) >= 0) {
                safe.append("\\U+").append(HexFormat.of().withUpperCase().toHexDigits(letter));
            } else {
                safe.append(letter);
            }
        }
        return safe.toString();
    }

    private Dxf point(int code, Vec2 page) {
        Vec2 world = viewport.toWorld(page);
        return amount(code, world.x()).amount(code + 10, world.y());
    }

    private Dxf amount(int code, double metres) {
        return pair(
                code,
                BigDecimal.valueOf(length.fromSi(metres))
                        .setScale(12, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    private Dxf pair(int code, String value) {
        text.append(code).append("\r\n").append(value).append("\r\n");
        return this;
    }
}
