package org.mizan.statics;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class SweepTest {

    private static final String TORQUE = "loads:\n  T: {link: rocker, torque: 5}\n";

    private static Answer between(String model, int steps, String from, String to) {
        return Answer.run(model, new Task.Sweep(steps, Optional.of(from), Optional.of(to)));
    }

    @Test
    void sliderCrankFollowsItsFormulaAndItsExtremesLieBetweenSteps() {
        Answer answer = sweep(Models.sliderCrank(0.03, 0.07, 0, "angle: 10"), 7);
        List<Answer> steps = answer.steps();
        for (int i = 0; i < 7; i++) {
            double angle = toRadians(10) + 2 * PI * i / 7;
            steps.get(i)
                    .expect("at", angle)
                    .expect("drivers.input.effort", Models.sliderCrankTorque(0.03, 0.07, angle));
        }
        double worst = IntStream.range(0, 1_000_000)
                .mapToObj(i -> PI * i / 1e6)
                .min(Comparator.comparingDouble(at -> Models.sliderCrankTorque(0.03, 0.07, at)))
                .orElseThrow();
        answer.expect("extremes.drivers.input.effort.min.value", Models.sliderCrankTorque(0.03, 0.07, worst))
                .expect("extremes.drivers.input.effort.min.at", worst, 1e-5)
                .expect("extremes.drivers.input.effort.max.at", 2 * PI - worst, 1e-5)
                .expect("extremes.joints.bore.position.max.value", 0.1);
        assertEquals(7, steps.size());
        assertFalse(answer.has("limits"));
    }

    @Test
    void parallelogramStaysOneThroughItsChangePoints() {
        Answer answer = sweep(Models.fourBar(1, 0.4, 1, 0.4, "angle: 45, speed: 2 rad/s") + TORQUE, 1440);
        for (Answer step : answer.steps()) {
            step.expect("links.rocker.angle", step.number("at"))
                    .expect("links.rocker.speed", 2)
                    .expect("links.rocker.acceleration", 0, 1e-7)
                    .expect("drivers.input.effort", -5);
        }
        Answer flat = answer.steps().get(540);
        assertEquals("change_point", flat.word("status"));
        assertTrue(flat.isUnknown("pins.B.rocker") && answer.isUnknown("extremes.pins.B.rocker.size.max.value"));
        assertArrayEquals(new double[] {PI, 2 * PI}, answer.numbers("change_points"), 1e-8);
    }

    @Test
    void crossedParallelogramStaysCrossed() {
        String model = Models.fourBar(1, 0.4, 1, 0.4, "angle: 45, speed: 1 rad/s")
                .replaceFirst("near.*", "near: {B: [1, -0.4]}");
        for (Answer step : sweep(model, 72).steps()) {
            // The speed ratio of a pair of rolling ellipses.
            step.expect("links.rocker.speed", -(1 - 0.16) / (1 + 0.16 - 0.8 * Math.cos(step.number("at"))));
        }
    }

    @Test
    void isoscelesSliderCrankGoesThroughItsPivot() {
        for (Answer step : sweep(Models.sliderCrank(1, 1, 0, "angle: 30, speed: 1 rad/s"), 24)
                .steps()) {
            double angle = step.number("at");
            step.expect("joints.bore.position", 2 * Math.cos(angle))
                    .expect("joints.bore.acceleration", -2 * Math.cos(angle), 1e-7)
                    .expect("drivers.input.effort", -80 * Math.sin(angle));
        }
    }

    @Test
    void kiteTakesTwoTurnsToComeBack() {
        String model = Models.fourBar(1, 1, 2, 2, "angle: 90");
        Answer.solve(model).expect("travel.cycle", 4 * PI);
        for (Answer step : between(model, 25, "90", "810").steps()) {
            double half = step.number("at") / 2;
            step.expect(
                    "points.B.position", Vec2.polar(Math.cos(half) + Math.sqrt(4 - Math.pow(Math.sin(half), 2)), half));
        }
    }

    @Test
    void blockPassesOverThePivotOfItsLever() {
        String model = """
                links:
                  frame: {points: {O: [0, 0], D: [-1, 0]}}
                  crank: {points: {O: [0, 0], A: [1, 0]}}
                  block: {points: {A: [0, 0]}}
                  lever: {points: {D: [0, 0], C: [3, 0]}}
                joints:
                  slot: {type: slider, link: block, at: A, guide: lever, through: D}
                near: {C: [2, 0]}
                drivers:
                  input: {link: crank, angle: 0, speed: 1 rad/s}
                """;
        sweep(model, 12)
                .steps()
                .forEach(step ->
                        step.expect("links.lever.angle", step.number("at") / 2).expect("links.lever.speed", 0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8})
    void fourBarThatOnlyNearlyFoldsKeepsItsSide(double margin) {
        Answer answer = sweep(Models.fourBar(1, 0.4, 1, 0.4 + margin, "angle: 45"), 5);
        for (Answer step : answer.steps()) {
            Vec2 a = step.vector("points.A.position");
            assertTrue(new Vec2(1, 0)
                            .minus(a)
                            .cross(step.vector("points.B.position").minus(a))
                    > 0);
        }
        assertFalse(answer.has("change_points") || answer.has("limits"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-4, 1e-7})
    void findsTheLimitsHoweverNarrowTheGap(double shortfall) {
        double rocker = 0.4 - shortfall;
        DoubleUnaryOperator limit = reach -> Math.acos((1.16 - reach * reach) / 0.8);
        Answer answer = sweep(Models.fourBar(1, 0.4, 1, rocker, "angle: 90, speed: 1 rad/s") + TORQUE, 9);
        assertArrayEquals(
                new double[] {limit.applyAsDouble(1 - rocker), limit.applyAsDouble(1 + rocker)},
                answer.numbers("limits"),
                1e-7);
        assertEquals("dead_point", answer.steps().get(0).word("status"));
        assertEquals("ok", answer.steps().get(1).word("status"));
        answer.steps().get(8).expect("transmission.B.transmission_angle", PI, 1e-4);
        assertTrue(answer.isUnknown("extremes.drivers.input.effort.min.value"));
    }

    @Test
    void marksWhatIsOutOfReachAndKeepsTheRest() {
        Answer answer = between(Models.fourBar(100, 70, 60, 50, "angle: 30"), 5, "0 deg", "160 deg");
        assertEquals(
                List.of("ok", "ok", "unreachable", "unreachable", "unreachable"),
                answer.steps().stream().map(step -> step.word("status")).toList());
        assertSays(answer.warnings(), "cannot reach", "to 160.0°");
        assertArrayEquals(new double[] {-Math.acos(0.2), Math.acos(0.2)}, answer.numbers("limits"), 1e-9);
    }

    @Test
    void pistonDriverSweepsBetweenItsDeadCentresEvenFromOne() {
        for (double start : new double[] {3, 4}) {
            String model =
                    Models.sliderCrank(1, 3, 0, "").replace("link: crank, }", "joint: bore, position: " + start + "}");
            assertArrayEquals(new double[] {2, 4}, sweep(model, 10).numbers("limits"), 1e-9);
        }
    }

    @Test
    void warnsWhenItStartsWhereTwoAssembliesCross() {
        assertSays(sweep(Models.fourBar(1, 0.4, 1, 0.4, "angle: 0"), 4).warnings(), "drivers.input", "change point");
    }

    @Test
    void structureWithADriverHasNothingToSweep() {
        String model = Answer.example("bracket") + "drivers:\n  input: {link: beam, angle: 0}";
        assertSays(Answer.refusal(ModelException.Kind.NO_SOLUTION, model, Task.Sweep.of(4)), "locked");
        assertFalse(Answer.solve(model).has("travel"));
    }

    @Test
    void marksWhereFrictionJams() {
        Answer answer = sweep(Models.sliderCrank(1, 1.1, 0.6, "angle: 0, speed: -1 rpm"), 4);
        assertEquals(
                List.of("ok", "no_forces", "ok", "ok"),
                answer.steps().stream().map(step -> step.word("status")).toList());
        answer.steps().get(1).expect("joints.bore.position", Math.sqrt(0.21));
        assertSays(answer.warnings(), "jams");
    }

    @Test
    void asksForARangeThatItCannotKnow() {
        String slide = """
                links:
                  frame: {points: {O: [0, 0]}}
                  block: {points: {B: [0, 0]}}
                joints:
                  rail: {type: slider, link: block, at: B, guide: frame, through: O}
                drivers:
                  input: {joint: rail, position: 1}
                """;
        assertSays(Answer.refusal(ModelException.Kind.BAD_INPUT, slide, Task.Sweep.of(3)), "--from and --to");
        between(slide, 3, "4 m", "-2 m").steps().get(2).expect("points.B.position", new Vec2(-2, 0));
        assertSays(
                Answer.refusal(
                        ModelException.Kind.BAD_INPUT,
                        slide,
                        new Task.Sweep(3, Optional.of("1 deg"), Optional.of("2 m"))),
                "--from",
                "a length");
    }
}
