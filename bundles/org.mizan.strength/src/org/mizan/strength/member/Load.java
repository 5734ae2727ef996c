package org.mizan.strength.member;

/** A load on a member. Several may share a name, and the member's own weight has none. */
public sealed interface Load {

    String WEIGHT = "";

    String name();

    Action action();

    double from();

    double to();

    /**
     * A force, couple or torque at one place.
     *
     * @param leftOfHinge for a couple at a hinge, whether it turns the part on the left
     */
    record Point(String name, Action action, double at, double size, boolean leftOfHinge) implements Load {

        public Point(String name, Action action, double at, double size) {
            this(name, action, at, size, false);
        }

        @Override
        public double from() {
            return at;
        }

        @Override
        public double to() {
            return at;
        }
    }

    /** A force or torque per length that changes evenly from {@code start} to {@code end}. */
    record Spread(String name, Action action, double from, double to, double start, double end) implements Load {

        public double slope() {
            return (end - start) / (to - from);
        }
    }
}
