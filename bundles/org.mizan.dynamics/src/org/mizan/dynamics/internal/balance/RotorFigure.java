package org.mizan.dynamics.internal.balance;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Drawing;
import org.mizan.core.drawing.Figure;
import org.mizan.core.drawing.Sketch;
import org.mizan.core.drawing.Style;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

/** A rotor seen along its shaft and, if it has more than one plane, from the side. */
record RotorFigure(Rotor rotor, List<Rotor.Weight> counterweights) implements Figure {

    private static final double MARGIN = 40;
    private static final double TALLEST = 270;
    private static final double BALL = 9;
    private static final Style CENTRE_LINE = Style.line(Colour.GUIDE, 0.5).dashed(8, 2, 1, 2);

    @Override
    public Drawing draw(double width, double height, UnitSystem units, Locale locale) {
        List<Rotor.Weight> all = Stream.concat(
                        rotor.masses().stream(), counterweights.stream().filter(weight -> weight.mass() > 0))
                .toList();
        double[] planes = Stream.concat(all.stream().map(Rotor.Weight::plane), rotor.bearings().values().stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        boolean sideView = planes[planes.length - 1] > planes[0];
        double side = Math.min(Math.min(height, TALLEST), sideView ? width / 2 : width);
        double scale = (side / 2 - MARGIN)
                / all.stream().mapToDouble(Rotor.Weight::radius).max().orElseThrow();
        double heaviest = all.stream().mapToDouble(Rotor.Weight::mass).max().orElseThrow();
        Vec2 axis = new Vec2(sideView ? width / 4 : width / 2, side / 2);
        DoubleUnaryOperator along = plane -> width / 2
                + MARGIN / 2
                + (width / 2 - 1.5 * MARGIN) * (plane - planes[0]) / (planes[planes.length - 1] - planes[0]);
        Sketch sketch = new Sketch(width, side);
        for (Vec2 reach : List.of(new Vec2(side / 2 - MARGIN / 2, 0), new Vec2(0, side / 2 - MARGIN / 2))) {
            sketch.line(axis.minus(reach), axis.plus(reach), CENTRE_LINE);
        }
        if (sideView) {
            sketch.line(
                    new Vec2(width / 2 + 4, axis.y()),
                    new Vec2(width - MARGIN / 2, axis.y()),
                    Style.line(Colour.INK, 2.5));
            rotor.bearings()
                    .forEach((name, plane) -> bearing(
                            sketch.showing("bearings", name), new Vec2(along.applyAsDouble(plane), axis.y()), name));
        }
        for (Rotor.Weight weight : all) {
            boolean added = counterweights.contains(weight);
            Colour colour = added ? Colour.REACTION : Colour.INERTIA;
            Vec2 out = Sketch.direction(weight.angle());
            Vec2 offset = out.times(scale * weight.radius());
            double size = BALL * Math.max(0.4, Math.cbrt(weight.mass() / heaviest));
            ball(sketch.showing(added ? "counterweights" : "masses", weight.name()), axis, offset, size, colour)
                    .label(
                            axis.plus(offset),
                            out,
                            size + 3,
                            weight.name() + " " + units.shown(Dimension.MASS).format(weight.mass()),
                            colour);
            if (sideView) {
                Vec2 foot = new Vec2(along.applyAsDouble(weight.plane()), axis.y());
                Vec2 rise = new Vec2(0, offset.y());
                ball(sketch, foot, rise, size, colour)
                        .label(foot.plus(rise), new Vec2(0, offset.y() > 0 ? 1 : -1), size + 3, weight.name(), colour);
            }
        }
        return sketch.showing()
                .circle(axis, 4, Style.line(Colour.INK, 1).filled(Colour.PAPER))
                .finish();
    }

    private static Sketch ball(Sketch sketch, Vec2 foot, Vec2 offset, double size, Colour colour) {
        return sketch.line(foot, foot.plus(offset), Style.line(colour, 1.2))
                .circle(foot.plus(offset), size, Style.line(colour, 1).filled(colour.tint(0.35)));
    }

    private static void bearing(Sketch sketch, Vec2 at, String name) {
        sketch.polygon(
                        List.of(at, at.plus(new Vec2(-6, 11)), at.plus(new Vec2(6, 11))),
                        Style.line(Colour.INK, 0.9).filled(Colour.PAPER))
                .ground(at.plus(new Vec2(-9, 11)), at.plus(new Vec2(9, 11)))
                .label(at, new Vec2(0, -1), 5, name, Colour.INK);
    }
}
