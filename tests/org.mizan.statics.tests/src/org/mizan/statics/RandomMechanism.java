package org.mizan.statics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

/** A seeded mechanism of every kind of group, made by choosing one position of it. Every link has axes of its own. */
final class RandomMechanism {

    static final double SPEED = 3;
    static final double ACCELERATION = -2;
    static final double GRAVITY = 9.81;

    /** Points, the centre of mass and a force with its place are in the frame's axes, as made. */
    record Part(
            String name,
            Vec2 origin,
            double angle,
            Map<String, Vec2> points,
            double mass,
            double inertia,
            Vec2 force,
            double torque) {
        String centre() {
            return "G" + name;
        }

        String loaded() {
            return "L" + name;
        }
    }

    record Slide(String name, boolean turns, Part link, String at, Part guide, double angle) {}

    final List<Part> parts = new ArrayList<>();
    final List<Slide> slides = new ArrayList<>();
    private final Random random;
    /** A group that used one pin twice would swing about it. */
    private final Set<String> reusable = new HashSet<>();

    private int points;

    RandomMechanism(long seed) {
        random = new Random(seed * 7919);
        parts.add(new Part("frame", Vec2.ZERO, 0, new LinkedHashMap<>(), 0, 0, Vec2.ZERO, 0));
        pin(part(angle()), List.of(parts.get(0)));
        for (int group = 0; group < 3; group++) {
            group(group == 0 ? (int) (seed % 7) : random.nextInt(7), List.copyOf(parts));
        }
    }

    private void group(int kind, List<Part> placed) {
        placed.forEach(part -> reusable.addAll(part.points().keySet()));
        double line = angle();
        Part first = part(kind == 0 || kind == 6 ? angle() : line);
        switch (kind) {
            case 0 -> share(pin(first, placed), pin(part(angle()), placed));
            case 1 -> share(slide(first, pick(placed), false), pin(part(angle()), placed));
            case 2 -> slide(pin(first, placed), pin(part(angle()), placed), false);
            case 3 -> slide(pin(first, placed), pick(placed), true);
            case 4 ->
                slide(pin(first, placed), slide(part(line + 0.8 + random.nextDouble()), pick(placed), false), false);
            case 5 ->
                pin(
                        slide(first, pick(placed), false),
                        List.of(slide(part(line + 0.8 + random.nextDouble()), pick(placed), false)));
            default -> IntStream.range(0, 3).forEach(leg -> share(first, pin(part(angle()), placed)));
        }
    }

    private Part part(double angle) {
        Part part = new Part(
                "p" + parts.size(),
                place(),
                angle,
                new LinkedHashMap<>(),
                0.5 + random.nextDouble(),
                0.1 * random.nextDouble(),
                place().times(20),
                10 * random.nextGaussian());
        part.points().put(part.centre(), place());
        part.points().put(part.loaded(), place());
        parts.add(part);
        return part;
    }

    /** Now and then on a pin that is there already, which makes it a compound one. */
    private Part pin(Part part, List<Part> others) {
        Part other = pick(others);
        List<String> pins = other.points().keySet().stream()
                .filter(name -> name.startsWith("P") && reusable.contains(name))
                .toList();
        if (others.size() > 1 && !pins.isEmpty() && random.nextInt(4) == 0) {
            String name = pins.get(random.nextInt(pins.size()));
            part.points().put(name, other.points().get(name));
            reusable.remove(name);
        } else {
            share(part, other);
        }
        return part;
    }

    private void share(Part one, Part other) {
        Vec2 place = place();
        String name = "P" + points++;
        one.points().put(name, place);
        other.points().put(name, place);
    }

    private Part slide(Part link, Part guide, boolean turns) {
        String at = "S" + points++;
        link.points().put(at, place());
        slides.add(new Slide("j" + at, turns, link, at, guide, link.angle()));
        return link;
    }

    private Part pick(List<Part> among) {
        return among.get(random.nextInt(among.size()));
    }

    private Vec2 place() {
        return new Vec2(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1);
    }

    private double angle() {
        return (2 * random.nextDouble() - 1) * Math.PI;
    }

    String text(double crankTurn) {
        return text(crankTurn, 1, 0, UnitSystem.SI, GRAVITY);
    }

    /** Dynamically similar at any scale: the same forces, with torques in proportion. The turn is of the whole. */
    String text(double crankTurn, double scale, double turn, UnitSystem units, double gravity) {
        double unit = units.base(Dimension.LENGTH).size();
        BiFunction<Part, Vec2, String> local = (part, point) -> pair((part == parts.get(0)
                        ? point.rotated(turn)
                        : point.minus(part.origin()).rotated(-part.angle()))
                .times(scale / unit));
        StringBuilder text = new StringBuilder("units: {length: %s, force: %s}\ngravity: %s m/s^2\nlinks:\n"
                .formatted(
                        units.base(Dimension.LENGTH).symbol(),
                        units.base(Dimension.FORCE).symbol(),
                        gravity * scale));
        Map<String, String> near = new TreeMap<>();
        StringBuilder loads = new StringBuilder("loads:\n");
        for (Part part : parts) {
            part.points()
                    .forEach((name, point) -> near.put(
                            name, name + ": " + pair(point.rotated(turn).times(scale / unit))));
            text.append("  %s: {points: {%s}"
                    .formatted(
                            part.name(),
                            part.points().entrySet().stream()
                                    .map(point -> point.getKey() + ": " + local.apply(part, point.getValue()))
                                    .collect(Collectors.joining(", "))));
            if (part.mass() > 0) {
                text.append(", mass: %s kg, centre: %s, inertia: %s kg*m^2"
                        .formatted(part.mass() / scale, part.centre(), part.inertia() * scale));
                loads.append("  F%1$s: {link: %1$s, at: %2$s, force: %3$s}\n  T%1$s: {link: %1$s, torque: %4$s N*m}\n"
                        .formatted(
                                part.name(),
                                part.loaded(),
                                pair(part.force()
                                        .rotated(turn)
                                        .times(1 / units.base(Dimension.FORCE).size())),
                                part.torque() * scale));
            }
            text.append("}\n");
        }
        text.append("joints:\n");
        for (Slide slide : slides) {
            text.append("  %s: {type: %s, link: %s, at: %s, guide: %s, through: %s, angle: %s rad}\n"
                    .formatted(
                            slide.name(),
                            slide.turns() ? "slot" : "slider",
                            slide.link().name(),
                            slide.at(),
                            slide.guide().name(),
                            local.apply(slide.guide(), slide.link().points().get(slide.at())),
                            slide.angle()
                                    - (slide.guide() == parts.get(0)
                                            ? -turn
                                            : slide.guide().angle())));
        }
        return text
                + "near: {%s}\ndrivers:\n  input: {link: p1, angle: %s rad, speed: %s rad/s, acceleration: %s rad/s^2}\n"
                        .formatted(
                                String.join(", ", near.values()),
                                parts.get(1).angle() + turn + crankTurn,
                                SPEED,
                                ACCELERATION)
                + loads;
    }

    private static String pair(Vec2 vector) {
        return "[" + vector.x() + ", " + vector.y() + "]";
    }
}
