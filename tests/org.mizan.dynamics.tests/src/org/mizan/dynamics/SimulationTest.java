package org.mizan.dynamics;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.example;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mizan.core.engine.Document;
import org.mizan.core.extension.Task;
import org.mizan.core.file.ModelFile;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class SimulationTest {

    private static final String BLOCK = """
            gravity: 10
            links:
              frame: {points: {O: [0, 0], S: [-5, 0]}}
              block: {points: {B: [0, 0]}, mass: 2}
            joints:
              rail: {type: slider, link: block, at: B, guide: frame, through: O, angle: %s, friction: %s}
            drivers:
              input: {joint: rail, release: true, %s}
            """;

    private static Answer simulate(String model, double time, int steps) {
        Answer answer = Answer.run(model, new Task.Simulate(time, steps));
        assertTrue(answer.number("energy.relative_drift") < 1e-6, answer::warnings);
        return answer;
    }

    private static Answer end(String model, double time) {
        return simulate(model, time, 1).steps().get(1);
    }

    @Test
    void pendulumHasThePeriodOfItsEllipticIntegral() {
        double quarter = Math.sqrt(1 / 9.81) * 1.8540746773013719;
        String model = Models.lever(", mass: 3, centre: A", "angle: 0, release: true") + "gravity: 9.81";
        Answer.solve(model).expect("links.lever.acceleration", -9.81).expect("drivers.input.effort", 0);
        List<Answer> steps = simulate(model, 8 * quarter, 8).steps();
        steps.get(5)
                .expect("time", 5 * quarter)
                .expect("links.lever.angle", -PI / 2)
                .expect("pins.O.lever", new Vec2(0, 9 * 9.81), 1e-6);
        steps.get(8).expect("links.lever.angle", 0);
    }

    @Test
    void dampedSpringDecaysAsItsFormulaSays() {
        double frequency = Math.sqrt(25 - 0.25);
        end(
                        BLOCK.formatted(0, 0, "position: 1")
                                + "springs:\n  s: {between: [S, B], stiffness: 50, free_length: 5, damping: 2}",
                        3)
                .expect(
                        "joints.rail.position",
                        Math.exp(-1.5) * (Math.cos(3 * frequency) + 0.5 / frequency * Math.sin(3 * frequency)));
    }

    @Test
    void motorRunsUpItsLineOfTorque() {
        String model = Models.lever(", inertia: 2", "angle: 0, motor: {table: [[0, 10], [20 rad/s, 0]]}");
        double decay = Math.exp(-0.25 * 6);
        end(model, 6)
                .expect("links.lever.speed", 20 * (1 - decay))
                .expect("links.lever.angle", 120 - 80 * (1 - decay))
                .expect("drivers.input.effort", 10 * decay);
        assertSays(
                simulate(model + "loads:\n  T: {link: lever, torque: 9}", 6, 1).warnings(),
                "outside the motor's table");
    }

    @Test
    void frictionStopsABlockAndHoldsIt() {
        end(BLOCK.formatted(0, 0.2, "position: 0, speed: 3"), 4)
                .expect("joints.rail.position", 9 / 4.0, 1e-7)
                .expect("joints.rail.speed", 0, 1e-9)
                .expect("energy.lost", 9, 1e-7);
        end(BLOCK.formatted(10, 0.2, "position: 1"), 2)
                .expect("joints.rail.position", 1)
                .expect("joints.rail.force", new Vec2(0, 20));
        end(BLOCK.formatted(30, 0.2, "position: 0"), 2)
                .expect("joints.rail.position", -20 * (0.5 - 0.2 * Math.cos(PI / 6)));
    }

    @Test
    void dryFrictionTakesTheSameFromEachSwingUntilItSticks() {
        // The amplitude falls by 2 μ m g / k = 0.16 in each half period: 0.7, -0.54, 0.38, -0.22, 0.06.
        end(
                        BLOCK.formatted(0, 0.2, "position: 0.7")
                                + "springs:\n  s: {between: [S, B], stiffness: 50, free_length: 5}",
                        4)
                .expect("joints.rail.position", 0.06, 1e-6);
    }

    @Test
    void blockSticksToAMovingCartWhileTheOtherFreedomGoesOn() {
        Answer answer = end("""
                gravity: 10
                links:
                  frame: {points: {O: [0, 0]}}
                  cart: {points: {C: [0, 0]}, mass: 3}
                  block: {points: {B: [0, 0]}, mass: 1}
                joints:
                  road: {type: slider, link: cart, at: C, guide: frame, through: O}
                  deck: {type: slider, link: block, at: B, guide: cart, through: C, friction: 0.3}
                drivers:
                  first: {joint: road, position: 0, release: true}
                  second: {joint: deck, position: 0, speed: 4, release: true}
                """, 3);
        answer.expect("joints.road.speed", 1, 1e-8).expect("joints.deck.position", 2, 1e-6);
    }

    @Test
    void doubleFourBarKeepsItsEnergyAndItsJointsThroughItsChangePoints() {
        String bar = ", mass: 1, centre: [0.5, 0], inertia: " + 1 / 12.0 + "}\n";
        StringBuilder model =
                new StringBuilder("gravity: 9.81\nlinks:\n  frame: {points: {A0: [0, 0], A1: [1, 0], A2: [2, 0]}}\n");
        IntStream.range(0, 3)
                .forEach(i -> model.append("  crank%1$d: {points: {A%1$d: [0, 0], B%1$d: [1, 0]}".formatted(i))
                        .append(bar));
        IntStream.range(0, 2)
                .forEach(i -> model.append("  top%1$d: {points: {B%1$d: [0, 0], B%2$d: [1, 0]}".formatted(i, i + 1))
                        .append(bar));
        List<Answer> steps = simulate(
                        model
                                + "near: {B1: [1, 1], B2: [2, 1]}\ndrivers:\n  input: {link: crank0, angle: 90, speed: -1 rad/s, release: true}",
                        10,
                        4000)
                .steps();
        for (Answer step : steps) {
            // As a parallelogram it is a pendulum with an inertia of 3 and a moment of weight of 3.5 g.
            double angle = step.number("links.crank0.angle");
            double total = 1.5 + 3.5 * 9.81;
            assertEquals(
                    total,
                    1.5 * Math.pow(step.number("links.crank0.speed"), 2) + 3.5 * 9.81 * Math.sin(angle),
                    1e-6 * total);
            step.expect("links.crank2.angle", angle, 1e-9).expect("residuals.closure", 0);
        }
        steps.get(4000).expect("points.B0.position", new Vec2(0.32846, 0.94452), 1e-4);
    }

    @Test
    void theMotionIsTheSameWhicheverLinkIsReleased() {
        String masses = example("four-bar-shapes")
                .replaceFirst("(?s)drivers:.*", "near: {A: [35, 60], B: [240, 170]}\n")
                .replaceFirst("near: .*\n", "");
        String byCrank = masses + "drivers:\n  input: {link: crank, angle: 60, speed: 20 rad/s, release: true}";
        Answer start = Answer.solve(byCrank);
        // The rocker passes its limits again and again, where it is useless as a coordinate.
        end(
                        masses
                                + "drivers:\n  input: {link: rocker, angle: %s rad, speed: %s rad/s, release: true}"
                                        .formatted(
                                                start.number("links.rocker.angle"), start.number("links.rocker.speed")),
                        1.5)
                .expect("links.crank.angle", end(byCrank, 1.5).number("links.crank.angle"), 1e-7);
    }

    @Test
    void effortFromInverseDynamicsGivesTheMotionBack() {
        String machine =
                example("four-bar-shapes").replace("loads:", "pins:\n  B: {diameter: 10, friction: 0.1}\nloads:");
        String table = Answer.sweep(machine, 3600).steps().stream()
                .map(step -> "[%s rad, %s N*m]".formatted(step.number("at"), step.number("drivers.input.effort")))
                .collect(Collectors.joining(", ", "[", "]"));
        for (Answer step : simulate(
                        machine.replace("300 rpm", "300 rpm, release: true") + "  drive: {link: crank, torque: {table: "
                                + table + "}}",
                        0.19,
                        10)
                .steps()) {
            step.expect("links.crank.angle", PI / 3 + 10 * PI * step.number("time"), 1e-3)
                    .expect("links.crank.speed", 10 * PI, 1e-2);
        }
    }

    @Test
    void beadFliesOutOnAnArmThatIsHeldToItsSpeed() {
        end("""
                links:
                  frame: {points: {O: [0, 0]}}
                  arm: {points: {O: [0, 0]}}
                  bead: {points: {B: [0, 0]}, mass: 0.5}
                joints:
                  rod: {type: slider, link: bead, at: B, guide: arm, through: O}
                drivers:
                  slide: {joint: rod, position: 0.1, release: true}
                  spin: {link: arm, angle: 0, speed: 2 rad/s}
                """, 1.5)
                .expect("joints.rod.position", 0.1 * Math.cosh(3))
                .expect("drivers.spin.effort", 0.5 * 4 * 0.01 * Math.sinh(6));
    }

    @Test
    void doublePendulumStartsWithTheAccelerationsOfLagrangesEquations() {
        double coupling = 0.6 * 0.4 * 0.15 * Math.cos(Math.toRadians(50));
        double upper = (1 / 3.0 + 0.6) * 0.16;
        double lower = 0.6 * 0.09 / 3;
        double onUpper = -9.81 * (0.2 + 0.6 * 0.4) * Math.cos(Math.toRadians(20));
        double onLower = -9.81 * 0.6 * 0.15 * Math.cos(PI / 6);
        simulate(example("double-pendulum"), 5, 10)
                .steps()
                .get(0)
                .expect(
                        "links.upper.acceleration",
                        (lower * onUpper - coupling * onLower) / (upper * lower - coupling * coupling));
    }

    @Test
    void freedomWithNoInertiaIsNamed() {
        assertSays(
                Answer.refusal(
                        ModelException.Kind.NO_SOLUTION,
                        example("double-pendulum")
                                .replace(", shape: {rod: {type: bar, from: A, to: B, mass: 0.6 kg}}", ""),
                        new Task.Simulate(1, 1)),
                "links.lower",
                "no inertia",
                ": lower.");
    }

    @Test
    void heldDriverThatReachesItsLimitSaysWhen() {
        assertSays(
                Answer.refusal(
                        ModelException.Kind.NO_SOLUTION,
                        Models.fourBar(100, 70, 60, 50, "angle: 0, speed: 1 rad/s"),
                        new Task.Simulate(3, 3)),
                "At 1.369 s",
                "dead point");
    }

    @Test
    void longRunReportsProgressAndCanBeCancelled() {
        Document document = Document.of(ModelFile.parse(example("double-pendulum")));
        assertThrows(
                CancellationException.class,
                () -> document.run(new Task.Simulate(1e4, 10), fraction -> {
                    if (fraction > 1e-4) {
                        throw new CancellationException();
                    }
                }));
    }
}
