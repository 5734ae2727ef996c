package org.mizan.statics;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class FrictionTest {

    private static final double IDEAL = Models.sliderCrankTorque(0.03, 0.07, PI / 4);
    private static final double OBLIQUITY = Math.tan(Math.asin(0.03 * Math.sin(PI / 4) / 0.07));
    private static final double RAISING = IDEAL / (1 - 0.15 * OBLIQUITY);
    private static final double LOWERING = IDEAL / (1 + 0.15 * OBLIQUITY);

    /** A wedge, pushed along x, lifts a weight of 100 up a frictionless guide. Only the slope rubs. */
    private static String wedge(double slope, double friction, String driver) {
        return """
                links:
                  frame: {points: {O: [0, 0]}}
                  wedge: {points: {W: [0, 0]}}
                  post: {points: {P: [0, 0]}}
                joints:
                  bed: {type: slider, link: wedge, at: W, guide: frame, through: O, angle: 0}
                  guide: {type: slider, link: post, at: P, guide: frame, through: O, angle: 90}
                  slope: {type: slot, link: post, at: P, guide: wedge, through: W, angle: %s, friction: %s}
                drivers:
                  input: {joint: bed, position: 1%s}
                loads:
                  W: {link: post, at: P, force: 100, angle: -90}
                """.formatted(-slope, friction, driver);
    }

    @Test
    void frictionActsAgainstTheSlidingEitherWay() {
        solve(Models.sliderCrank(0.03, 0.07, 0.15, "angle: 45, speed: -5 rad/s"))
                .expect("drivers.input.effort", RAISING)
                .expect("friction.efficiency", IDEAL / RAISING)
                .expect("friction.power_loss", -5 * (RAISING - IDEAL));
        solve(Models.sliderCrank(0.03, 0.07, 0.15, "angle: 45, speed: 5 rad/s"))
                .expect("drivers.input.effort", LOWERING)
                .expect("friction.efficiency", LOWERING / IDEAL)
                .expect("superposition.others.friction.drivers.input.effort", LOWERING - IDEAL);
    }

    @Test
    void atRestARangeOfEffortHolds() {
        Answer answer = solve(Models.sliderCrank(0.03, 0.07, 0.15, "angle: 45")).expect("drivers.input.effort", IDEAL);
        assertArrayEquals(new double[] {RAISING, LOWERING}, answer.numbers("drivers.input.holding_effort"), 1e-12);
        assertEquals("false", answer.word("friction.self_locking"));
    }

    @Test
    void soughtLoadAllowsForFriction() {
        String model = Models.sliderCrank(0.03, 0.07, 0.15, "angle: 45, effort: " + IDEAL + "%s")
                .replace("force: 40", "force: find");
        solve(model.formatted(", speed: -1 rpm")).expect("loads.P.size", 40 * IDEAL / RAISING);
        assertArrayEquals(
                new double[] {40 * IDEAL / RAISING, 40 * IDEAL / LOWERING},
                solve(model.formatted("")).numbers("loads.P.holding_size"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.2, false", "10, 0.2, true", "11.4, 0.2, false"})
    void wedgeLocksBelowItsAngleOfFriction(double degrees, double friction, String locks) {
        double slope = Math.toRadians(degrees);
        double cone = Math.atan(friction);
        Answer answer = solve(wedge(degrees, friction, ""))
                .expect("friction.efficiency", Math.tan(slope) / Math.tan(slope + cone));
        assertArrayEquals(
                new double[] {100 * Math.tan(slope - cone), 100 * Math.tan(slope + cone)},
                answer.numbers("drivers.input.holding_effort"),
                1e-9);
        assertEquals(locks, answer.word("friction.self_locking"));
    }

    @Test
    void steepWedgeJamsOneWayAndStillSlidesTheOther() {
        assertSays(
                Answer.refusal(ModelException.Kind.NO_SOLUTION, wedge(80, 0.3, ", speed: 1"), Task.SOLVE),
                "drivers.input",
                "jams");
        double lowering = 100 * Math.tan(Math.toRadians(80) - Math.atan(0.3));
        solve(wedge(80, 0.3, ", speed: -1")).expect("drivers.input.effort", lowering);
        assertArrayEquals(
                new double[] {lowering, Double.POSITIVE_INFINITY},
                solve(wedge(80, 0.3, "")).numbers("drivers.input.holding_effort"),
                1e-9);
    }

    @Test
    void pinForceTouchesTheFrictionCircle() {
        double circle = 0.05 * Math.sin(Math.atan(0.3));
        String loads =
                "pins:\n  O: {diameter: 0.1, friction: 0.3}\nloads:\n  W: {link: lever, at: A, force: [0, -100]}";
        solve(Models.lever("", "angle: 0, speed: 1 rpm") + loads)
                .expect("drivers.input.effort", 100 * (1 + circle))
                .expect("pin_friction.O.lever.couple", -100 * circle);
        assertArrayEquals(
                new double[] {100 * (1 - circle), 100 * (1 + circle)},
                solve(Models.lever("", "angle: 0") + loads).numbers("drivers.input.holding_effort"),
                1e-9);
    }

    @Test
    void rodPushesAlongTheCommonTangentOfItsFrictionCircles() {
        double circle = 0.005 * Math.sin(Math.atan(0.2));
        // The piston drives; both pins resist in the same sense, so the line of thrust crosses the rod.
        double slope = Math.asin(0.03 * Math.sin(PI / 4) / 0.07) - Math.asin(2 * circle / 0.07);
        solve(Models.sliderCrank(0.03, 0.07, 0, "angle: 45, speed: 1 rpm")
                        + "pins:\n  A: {diameter: 0.01, friction: 0.2}\n  B: {diameter: 0.01, friction: 0.2}")
                .expect("pins.B.piston", new Vec2(40, -40 * Math.tan(slope)));
    }

    @ParameterizedTest
    @CsvSource({"1, 59.649", "-1, -52.896"})
    void blockBrakeGivesThePublishedTorques(int speed, double torque) {
        solve("""
                units: {length: mm}
                links:
                  frame: {points: {O: [0, 0], F: [-250, 100]}}
                  drum: {points: {O: [0, 0]}}
                  lever: {points: {F: [-250, 100], S: [0, 150], H: [450, 100]}}
                joints:
                  shoe: {type: cam, cam: drum, centre: O, radius: 150, follower: lever, at: S, face: 90, friction: 0.3}
                drivers:
                  input: {link: drum, angle: 0, speed: %s rpm}
                loads:
                  P: {link: lever, at: H, force: 445, angle: -90}
                """.formatted(-speed)).expect("drivers.input.effort", -torque, 5e-4);
    }
}
