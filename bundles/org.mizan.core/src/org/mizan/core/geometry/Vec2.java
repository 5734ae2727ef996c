package org.mizan.core.geometry;

/** A point or vector in the plane. Angles are in radians, from +x towards +y. */
public record Vec2(double x, double y) {

    public static final Vec2 ZERO = new Vec2(0, 0);

    public static Vec2 polar(double length, double angle) {
        return new Vec2(length * Math.cos(angle), length * Math.sin(angle));
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Vec2 other) {
        return minus(other).length();
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    /** The same direction with length 1; zero stays zero. */
    public Vec2 unit() {
        double length = length();
        return length == 0 ? ZERO : times(1 / length);
    }

    /** Turned a quarter turn, from +x towards +y. */
    public Vec2 perpendicular() {
        return new Vec2(-y, x);
    }

    public Vec2 rotated(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vec2(cos * x - sin * y, sin * x + cos * y);
    }
}
