package org.mizan.linkage.model;

import java.util.List;
import java.util.OptionalDouble;
import org.mizan.core.geometry.Vec2;

/**
 * The shape of a disc cam, as the lift that it gives a follower which slides along a line through its centre.
 *
 * @param radius of the base circle
 * @param start the direction, in the cam's axes, in which the first stage begins; later ones follow clockwise, so a
 *     follower meets them in order as the cam turns counter-clockwise
 * @param stages they fill one turn; none for a plain circle
 */
public record CamProfile(double radius, double start, List<Stage> stages) {

    /** How a rise or a fall is spread over its angle. */
    public enum Law {
        HARMONIC,
        CYCLOIDAL,
        POLYNOMIAL
    }

    /** A rise, a fall (a negative rise) or a dwell (none), over an angle of the cam. */
    public record Stage(double rise, double over, Law law) {}

    /** A distance from the cam's centre, with its derivatives by the counter-clockwise direction in the cam's axes. */
    public record Reach(double value, double slope, double curvature) {}

    /** The base radius plus the lift, in a direction of the cam's own axes. */
    public Reach reach(double direction) {
        double turned = start - direction;
        turned -= 2 * Math.PI * Math.floor(turned / (2 * Math.PI));
        double level = radius;
        for (Stage stage : stages) {
            if (turned < stage.over()) {
                Reach unit = unitRise(stage.law(), turned / stage.over());
                double rate = stage.rise() / stage.over();
                return new Reach(
                        level + stage.rise() * unit.value(),
                        -rate * unit.slope(),
                        rate / stage.over() * unit.curvature());
            }
            turned -= stage.over();
            level += stage.rise();
        }
        return new Reach(level, 0, 0);
    }

    /** The point of the cam's surface, from its centre, that touches a follower lying in that direction. */
    public Vec2 surface(double direction, OptionalDouble roller) {
        Reach reach = reach(direction);
        if (roller.isEmpty()) {
            return new Vec2(reach.value(), reach.slope()).rotated(direction);
        }
        double pitch = reach.value() + roller.getAsDouble();
        Vec2 normal = new Vec2(pitch, -reach.slope()).unit();
        return new Vec2(pitch, 0).minus(normal.times(roller.getAsDouble())).rotated(direction);
    }

    /** Whether the surface would have to cut into itself in that direction, so that no real cam gives this motion. */
    public boolean undercut(double direction, OptionalDouble roller) {
        Reach reach = reach(direction);
        if (roller.isEmpty()) {
            return reach.value() + reach.curvature() < 0;
        }
        double pitch = reach.value() + roller.getAsDouble();
        double slopeSquared = reach.slope() * reach.slope();
        double bend = pitch * pitch + 2 * slopeSquared - pitch * reach.curvature();
        return roller.getAsDouble() * bend > Math.pow(pitch * pitch + slopeSquared, 1.5);
    }

    private static Reach unitRise(Law law, double x) {
        double half = Math.PI * x;
        return switch (law) {
            case HARMONIC ->
                new Reach(
                        (1 - Math.cos(half)) / 2, Math.PI / 2 * Math.sin(half), Math.PI * Math.PI / 2 * Math.cos(half));
            case CYCLOIDAL ->
                new Reach(
                        x - Math.sin(2 * half) / (2 * Math.PI),
                        1 - Math.cos(2 * half),
                        2 * Math.PI * Math.sin(2 * half));
            case POLYNOMIAL ->
                new Reach(
                        x * x * x * (10 - 15 * x + 6 * x * x),
                        30 * x * x * (1 - x) * (1 - x),
                        60 * x * (1 - x) * (1 - 2 * x));
        };
    }
}
