package org.mizan.core.drawing;

import java.util.Locale;
import org.mizan.core.units.UnitSystem;

/** Something that can be drawn at any size, with lines, symbols and labels that keep theirs. */
@FunctionalInterface
public interface Figure {

    /** A drawing that fits in that width and height, in points. */
    Drawing draw(double width, double height, UnitSystem units, Locale locale);
}
