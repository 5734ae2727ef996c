package org.mizan.dynamics.internal.balance;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.mizan.core.geometry.Vec2;

/**
 * Masses that turn together on one shaft.
 *
 * @param counterweights one or two; their mass and angle are to be found
 * @param bearings none or two, with their places along the shaft
 */
public record Rotor(
        List<Weight> masses, List<Plane> counterweights, Map<String, Double> bearings, OptionalDouble speed) {

    /** A mass at a radius and an angle, in a plane that is some way along the shaft. */
    public record Weight(String name, double mass, double radius, double angle, double plane) {

        Vec2 unbalance() {
            return Vec2.polar(mass * radius, angle);
        }
    }

    /** Where a counterweight is to go. */
    public record Plane(String name, double radius, double plane) {}
}
