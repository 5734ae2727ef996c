package org.mizan.governor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.core.problem.ModelException.Kind.BAD_INPUT;
import static org.mizan.core.problem.ModelException.Kind.NO_SOLUTION;
import static org.mizan.testing.Solved.assertClose;
import static org.mizan.testing.Solved.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.testing.PluginContract;
import org.mizan.testing.Solved;

class GovernorTest extends PluginContract {
    private static final double G = 9.80665;
    private static final double RPM = Math.PI / 30;
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double NUDGE = 1e-5;

    GovernorTest() {
        super("governor");
    }

    @Test
    void theFlyBallGovernorOfTheCourseNotes() {
        String text = Solved.example("fly-ball-governor");
        Solved solved = Solved.of(text);
        assertEquals(44.243, solved.number("positions.at.spring_force") / (POUND * G), 5e-4);
        assertEquals(85.470, solved.number("positions.at.link_force") / (POUND * G), 5e-4);
        assertEquals(2191.1, solved.number("positions.at.speed") / RPM, 0.05);
        assertEquals(
                2182.3,
                Solved.of(text.replace("angle: 5 deg", "angle: 8 deg")).number("positions.at.speed") / RPM,
                0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 30, 50, 75, 85})
    void theFlyBallGovernorAgreesWithVirtualWork(double degrees) {
        DoubleUnaryOperator energy = angle ->
                10 * POUND * G / INCH * Math.pow(3 * INCH * (Math.cos(Math.toRadians(5)) - Math.cos(angle)), 2);
        DoubleUnaryOperator radius = angle -> INCH * (0.625 + 2.438 * Math.sin(angle));
        Solved solved = Solved.of(Solved.example("fly-ball-governor").replace("75 deg", degrees + " deg"));
        assertClose(
                speed(0.25 * POUND, radius, energy, Math.toRadians(degrees)),
                solved.number("positions.at.speed"),
                1e-8);
    }

    @Test
    void thePorterAndHartnellGovernorsOfTheTextbooks() {
        Solved porter = Solved.of(Solved.example("porter-governor"));
        assertEquals(176.95, porter.number("positions.lowest.speed") / RPM, 0.005);
        assertEquals(204.32, porter.number("positions.highest.speed") / RPM, 0.005);
        assertEquals(171.71, porter.number("positions.lowest.falling_speed") / RPM, 0.005);
        assertEquals(210.19, porter.number("positions.highest.rising_speed") / RPM, 0.005);
        assertEquals(2 * (204.32 - 176.95) / (204.32 + 176.95), porter.number("range.sensitivity"), 1e-4);
        assertClose((1.01 * 1.01 - 1) / 2 * 35 * 9.81, porter.number("positions.lowest.effort"), 1e-12);
        Solved hartnell = Solved.of(Solved.example("hartnell-governor"));
        assertEquals(1212.8, hartnell.number("spring.preload"), 0.05);
        assertEquals(327.97, hartnell.number("positions.highest.speed") / RPM, 0.005);
    }

    @Test
    void aWattGovernorIsAConicalPendulum() {
        assertClose(
                Math.acos(G / Math.pow(70 * RPM, 2) / 0.3),
                Solved.of(Solved.example("watt-governor")).number("positions.at.angle"),
                1e-12);
    }

    @Test
    void everyKindAgreesWithVirtualWork() {
        Random random = new Random(8);
        for (int i = 0; i < 15; i++) {
            double pivot = 0.05 * random.nextDouble();
            double pin = 0.05 * random.nextDouble();
            double link = 0.3 + 0.1 * random.nextDouble();
            double angle = 0.5 + 0.5 * random.nextDouble();
            String sizes = "arm: 0.3, link: %s, arm_offset: %s, link_offset: %s".formatted(link, pivot, pin);
            DoubleFunction<Vec2> joint = at -> new Vec2(pivot + 0.3 * Math.sin(at), -0.3 * Math.cos(at));
            DoubleFunction<Vec2> up = at -> new Vec2(
                    joint.apply(at).x() - pin,
                    Math.sqrt(link * link - Math.pow(joint.apply(at).x() - pin, 2)));
            DoubleUnaryOperator sleeve =
                    at -> joint.apply(at).y() - up.apply(at).y();
            assertSpeed("kind: porter, " + sizes, "", joint, at -> 20 * G * sleeve.applyAsDouble(at), angle);
            double bend = Math.PI / 2 - up.apply(0.6).angle();
            assertSpeed(
                    "kind: proell, extension: 0.08, upright_radius: "
                            + joint.apply(0.6).x() + ", " + sizes,
                    "",
                    at -> joint.apply(at).plus(up.apply(at).unit().rotated(bend).times(0.08)),
                    at -> 20 * G * sleeve.applyAsDouble(at),
                    angle);
            assertSpeed(
                    "kind: hartnell, ball_arm: 0.12, sleeve_arm: 0.08, fulcrum: " + link,
                    "spring: {stiffness: 9000, free_angle: -0.5 rad}, ",
                    at -> new Vec2(link + 0.12 * Math.sin(at), 0.12 * Math.cos(at)),
                    at -> 20 * G * 0.08 * Math.sin(at) + 4500 * Math.pow(0.08 * (Math.sin(at) + Math.sin(0.5)), 2),
                    angle - 0.75);
        }
    }

    private static void assertSpeed(
            String sizes, String spring, DoubleFunction<Vec2> ball, DoubleUnaryOperator sleeveEnergy, double angle) {
        Solved solved = Solved.of("{mizan: 1, type: governor, governor: {%s}, ball: 3, sleeve: 20, %sat: {radius: %s}}"
                .formatted(sizes, spring, ball.apply(angle).x()));
        DoubleUnaryOperator energy = at -> 6 * G * ball.apply(at).y() + sleeveEnergy.applyAsDouble(at);
        DoubleUnaryOperator radius = at -> ball.apply(at).x();
        assertClose(speed(3, radius, energy, angle), solved.number("positions.at.speed"), 1e-8);
        boolean rises = speed(3, radius, energy, angle + 1e-3) > speed(3, radius, energy, angle - 1e-3);
        assertEquals(rises ? "stable" : "unstable", solved.word("positions.at.stability"));
    }

    /** The work of the two centrifugal forces in a small movement equals the gain of potential energy. */
    private static double speed(double mass, DoubleUnaryOperator radius, DoubleUnaryOperator energy, double angle) {
        double gain = energy.applyAsDouble(angle + NUDGE) - energy.applyAsDouble(angle - NUDGE);
        double outward = radius.applyAsDouble(angle + NUDGE) - radius.applyAsDouble(angle - NUDGE);
        return Math.sqrt(gain / (2 * mass * radius.applyAsDouble(angle) * outward));
    }

    @Test
    void theSpringForARangeIsTheOneThatGivesIt() {
        Solved designed = Solved.of(Solved.example("hartnell-governor")
                .replace("spring: {stiffness: 20 N/mm}", "")
                .replace("lift: 15", "lift: 15, speed: 327.97 rpm"));
        assertClose(20_000, designed.number("spring.stiffness"), 1e-4);
        Solved closed = Solved.of(Solved.example("fly-ball-governor")
                .replace("stiffness: 20 lbf/in, ", "")
                .replace("at: {angle: 75 deg", "lowest: {speed: 2191.1 rpm, angle: 75 deg"));
        assertClose(20 * POUND * G / INCH, closed.number("spring.stiffness"), 1e-4);
    }

    @Test
    void aSoftSpringIsUnstableAndOneBetweenIsIsochronous() {
        String text = Solved.example("hartnell-governor");
        Solved soft = Solved.of(text.replace("20 N/mm", "10 N/mm"));
        assertEquals("unstable", soft.word("range.stability"));
        assertTrue(soft.warnings().contains("unstable"));
        String level = text.replace("20 N/mm", 2 * 3 * Math.pow(320 * RPM * 1.5, 2) + " N/m");
        assertEquals("isochronous", Solved.of(level).word("range.stability"));
        assertRefused(NO_SOLUTION, "isochronous", level + "at: {speed: 320 rpm}");
    }

    @Test
    void aSweepCoversTheTravel() {
        List<Value.Group> steps =
                Solved.of(Solved.example("porter-governor"), Task.Sweep.of(5)).steps();
        assertEquals(5, steps.size());
        assertEquals(176.95, Solved.number(steps.get(0), "speed") / RPM, 0.005);
        assertEquals(0.1, Solved.number(steps.get(4), "lift"), 1e-12);
    }

    @Test
    void whatCannotBeIsRefused() {
        String porter = Solved.example("porter-governor");
        assertRefused(BAD_INPUT, "cannot get there", porter.replace("radius: 200", "radius: 260"));
        assertRefused(BAD_INPUT, "above the lowest", porter.replace("radius: 200", "radius: 100"));
        assertRefused(BAD_INPUT, "outside the travel", porter + "at: {radius: 100}");
        assertRefused(NO_SOLUTION, "too low", porter + "at: {speed: 100 rpm}");
        assertRefused(NO_SOLUTION, "top stop", porter + "at: {speed: 300 rpm}");
        assertRefused(
                BAD_INPUT, "exactly two", Solved.example("hartnell-governor").replace(", speed: 320 rpm", ""));
        assertRefused(
                NO_SOLUTION, "No spring", Solved.example("governor-spring").replace("310 rpm", "200 rpm"));
    }
}
