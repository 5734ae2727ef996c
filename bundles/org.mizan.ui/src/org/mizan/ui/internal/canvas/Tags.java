package org.mizan.ui.internal.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Shape;
import org.mizan.core.drawing.Style;
import org.mizan.core.geometry.Vec2;

/** Short notes in white on dark, which stay legible over anything. */
public final class Tags {
    private static final double SIZE = 8;

    private Tags() {}

    public static double width(String text) {
        return Shape.Label.width(text, SIZE) + 6;
    }

    public static List<Shape> of(Vec2 centre, String text) {
        if (text.isEmpty()) {
            return List.of();
        }
        double x = width(text) / 2;
        double y = SIZE * 0.6;
        List<Vec2> corners = Stream.of(new Vec2(-x, -y), new Vec2(x, -y), new Vec2(x, y), new Vec2(-x, y))
                .map(centre::plus)
                .toList();
        return List.of(
                new Shape.Path(corners, true, Style.line(Colour.INK, 3).filled(Colour.INK), List.of()),
                new Shape.Label(centre, Shape.Align.CENTRE, text, SIZE, Colour.PAPER, List.of()));
    }
}
