package org.mizan.linkage.model;

import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.Location;
import org.mizan.core.units.Dimension;

/**
 * A force, torque or pressure on the mechanism.
 *
 * @param size in the units of {@code dimension}
 * @param area what the size is multiplied by to give the force or torque: 1, unless it is a pressure
 */
public record Load(
        String name, Location location, Action action, LoadSize size, Dimension dimension, double area, Acts acts) {

    /** Where and which way a load of positive size acts. */
    public sealed interface Action {

        /** The link that it acts on. */
        int link();
    }

    /** A force at a place, at an angle in the frame's axes or, if it {@code turns} with the link, in the link's. */
    public record Force(Place at, double angle, Vec2 direction, boolean turns) implements Action {

        public Force(Place at, double angle, boolean turns) {
            this(at, angle, Vec2.polar(1, angle), turns);
        }

        @Override
        public int link() {
            return at.link();
        }
    }

    /** A counter-clockwise couple. */
    public record Torque(int link) implements Action {}

    /** A force on a joint's link along its line, with the opposite force on the guide, as of gas in a cylinder. */
    public record Thrust(Joint.Guided joint) implements Action {
        @Override
        public int link() {
            return joint.second();
        }
    }

    /** On which strokes a load acts. */
    public enum Acts {
        ALWAYS,
        /** Only while it takes work from the mechanism, as a cutting force does. */
        AGAINST_MOTION,
        /** Only while it does work on the mechanism, as steam in a single-acting cylinder does. */
        WITH_MOTION,
        /** Turned round on each stroke so that it always takes work, as in a double-acting pump. */
        RESISTING
    }

    public Load withSize(double value) {
        return new Load(name, location, action, new LoadSize.Constant(value), dimension, area, acts);
    }
}
