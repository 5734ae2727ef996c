package org.mizan.statics.bodies;

import java.util.List;
import java.util.Optional;
import org.mizan.core.geometry.Vec2;

/**
 * A link at one instant. All vectors are in the link's own axes, and in SI. The actions balance its weight and its
 * inertia, which are not among them.
 *
 * @param angle of its x axis from that of the frame
 * @param acceleration of the link's origin, less that of gravity
 * @param speed angular, and counter-clockwise like the acceleration after it
 */
public record FreeBody(
        List<Action> actions, double angle, Vec2 acceleration, double speed, double angularAcceleration) {

    /** What an action comes from. There may be more kinds in a later release. */
    public enum Kind {
        PIN,
        JOINT,
        DRIVER,
        LOAD,
        SPRING
    }

    /**
     * A force and a counter-clockwise couple on the link. Those of a gear, pulley, wheel or cam are moved to its centre.
     *
     * @param name the user's name for what it comes from
     * @param at empty for a couple that has no place: one between two links that have no single pin in common
     * @param determinate whether equilibrium gives it; if not, its numbers mean nothing
     */
    public record Action(Kind kind, String name, Optional<Vec2> at, Vec2 force, double couple, boolean determinate) {}

    /** Weight and inertia together, on each kilogram at a place. */
    public Vec2 forcePerMass(Vec2 place) {
        return place.times(speed * speed)
                .minus(place.perpendicular().times(angularAcceleration))
                .minus(acceleration);
    }
}
