package org.mizan.core.drawing;

import java.util.List;
import java.util.Locale;
import org.mizan.core.units.UnitSystem;

/** Something that can be drawn at any size, with lines, symbols and labels that keep theirs. */
@FunctionalInterface
public interface Figure {

    /** A drawing that fits in that width and height, in points. */
    Drawing draw(double width, double height, UnitSystem units, Locale locale);

    /** The same figure, less the shapes whose key starts with one of these. */
    default Figure without(String... kinds) {
        List<String> dropped = List.of(kinds);
        return (width, height, units, locale) -> {
            Drawing whole = draw(width, height, units, locale);
            List<Shape> kept = whole.shapes().stream()
                    .filter(shape -> shape.key().isEmpty()
                            || !dropped.contains(shape.key().get(0)))
                    .toList();
            return new Drawing(whole.width(), whole.height(), kept, whole.viewport());
        };
    }
}
