package org.mizan.core.chart;

import java.util.Locale;
import java.util.Set;
import org.mizan.core.drawing.Box;
import org.mizan.core.drawing.Drawing;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Text;
import org.mizan.core.units.UnitSystem;

/**
 * A chart drawn at some size. Its caption is left to whoever shows it.
 *
 * @param area the rectangle between the axes
 * @param from the x at its left edge, in SI
 * @param to the x at its right edge, in SI
 */
public record Plot(Drawing drawing, Box area, double from, double to) {

    public static Plot of(Block.Chart chart, double width, double height, UnitSystem units, Locale locale) {
        return of(chart, width, height, units, locale, Set.of());
    }

    public static Plot of(
            Block.Chart chart, double width, double height, UnitSystem units, Locale locale, Set<Unbounded> unbounded) {
        return new Plotter(chart, width, height, units, locale).plot(unbounded);
    }

    /** A curve, by its label, that runs off upwards or downwards between its samples, so that none is its extreme. */
    public record Unbounded(Text curve, boolean upwards) {}

    /** The same axes with nothing on them. */
    public static Plot empty(Block.Chart chart, double width, double height, UnitSystem units, Locale locale) {
        return new Plotter(chart, width, height, units, locale).empty();
    }

    /** Where on the page an x in SI is. */
    public double pageX(double si) {
        return area.minX() + (si - from) / (to - from) * area.width();
    }

    /** The x in SI at a place on the page, kept within the chart's range. */
    public double valueAt(double pageX) {
        return from + (to - from) * Math.max(0, Math.min(1, (pageX - area.minX()) / area.width()));
    }
}
