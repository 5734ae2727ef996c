package org.mizan.dynamics;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.example;
import static org.mizan.statics.testing.Answer.solve;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class MassTest {

    private static String part(String... pieces) {
        return "mizan: 1\ntype: part\ndensity: 1000\nshape:\n"
                + IntStream.range(0, pieces.length)
                        .mapToObj(i -> "  p" + i + ": {type: " + pieces[i] + "}\n")
                        .collect(Collectors.joining());
    }

    @Test
    void blockHasThePublishedFigures() {
        solve(example("block"))
                .expect("mass", 0.702)
                .expect("inertia", 914.06e-6, 0.005e-6)
                .expect("axes.O.inertia", 44_789e-6, 0.5e-6)
                .expect("face.about_x", 0.1 * Math.pow(0.075, 3) / 12)
                .expect("face.about_y", 0.075 * 1e-3 / 12);
    }

    @Test
    void simpleSolidsHaveTheirTextbookInertia() {
        solve(part("disc, at: [1, 2], diameter: 2, thickness: 0.1"))
                .expect("mass", 100 * PI)
                .expect("inertia", 50 * PI)
                .expect("face.polar", PI / 2);
        solve(part("bar, from: [0, 0], to: [3, 4], mass: 6"))
                .expect("centre", new Vec2(1.5, 2))
                .expect("inertia", 6 * 25 / 12.0);
        solve(part("bar, from: [0, 0], to: [3, 4], width: 1, thickness: 0.1"))
                .expect("mass", 500)
                .expect("inertia", 500 * 26 / 12.0);
        solve(part("bar, from: [0, 0], to: [0, 4], diameter: 2"))
                .expect("mass", 4000 * PI)
                .expect("inertia", 4000 * PI * (3 + 16) / 12);
        solve(part("polygon, corners: [[0, 0], [0, 3], [6, 0]], thickness: 0.001"))
                .expect("centre", new Vec2(2, 1))
                .expect("inertia", 9 * 45 / 18.0);
        solve(part("point, at: [0, 0], mass: 3", "point, at: [4, 0], mass: 1"))
                .expect("centre", new Vec2(1, 0))
                .expect("inertia", 12);
    }

    @Test
    void holesAreTakenAway() {
        Answer ring = solve(part("ring, at: [0, 0], diameter: 4, bore: 2, thickness: 1"));
        solve(part(
                        "disc, at: [0, 0], diameter: 4, thickness: 1",
                        "disc, at: [0, 0], diameter: 2, thickness: 1, hole: true"))
                .expect("inertia", ring.number("inertia"));
        Answer crescent = solve(part(
                        "disc, at: [0, 0], diameter: 4, thickness: 1",
                        "disc, at: [1, 0], diameter: 2, thickness: 1, hole: true"))
                .expect("centre", new Vec2(-1 / 3.0, 0))
                .expect("inertia", 1000 * PI * (8 - 1.5 - 1 / 3.0));
        assertEquals("", crescent.warnings());
    }

    @Test
    void shapesThatCannotBeAreRefusedOrWarnedOf() {
        assertSays(
                solve(part(
                                "disc, at: [0, 0], diameter: 4, thickness: 1",
                                "disc, at: [2, 0], diameter: 1, thickness: 1, hole: true"))
                        .warnings(),
                "not wholly inside");
        assertSays(
                Answer.refusal(
                        ModelException.Kind.BAD_INPUT,
                        part("disc, at: [0, 0], diameter: 1, thickness: 1, hole: true"),
                        Task.SOLVE),
                "Nothing is left");
        assertSays(
                Answer.refusal(
                        ModelException.Kind.BAD_INPUT,
                        part("polygon, corners: [[0, 0], [2, 1], [2, 0], [0, 2]], thickness: 1"),
                        Task.SOLVE),
                "shape.p0.corners",
                "cross");
        assertSays(
                Answer.refusal(ModelException.Kind.BAD_INPUT, part("disc, at: [0, 0], diameter: 1"), Task.SOLVE),
                "\"thickness\" is missing");
    }

    @Test
    void linkTakesItsMassFromItsShape() {
        solve(Models.lever(", shape: {rod: {type: bar, from: O, to: A, mass: 6}}", "angle: 0, acceleration: 5 rad/s^2"))
                .expect("masses.lever.inertia", 0.5)
                .expect("drivers.input.effort", 2 * 5);
    }

    @Test
    void twoMassesHaveThePublishedFigures() {
        solve(example("two-masses"))
                .expect("two_masses.exact.distance", 0.14706, 5e-6)
                .expect("two_masses.exact.first_mass", 1.0098, 5e-5)
                .expect("two_masses.exact.second_mass", 0.3502, 5e-5)
                .expect("two_masses.at_pins.second_mass", 1.36 * 51 / 254);
    }

    @Test
    void massesAtThePinsAndTheCorrectionCoupleStandForTheRod() {
        Answer real = solve(example("engine"));
        String pins = "two_masses.rod.at_pins.";
        solve(example("engine")
                        .replaceFirst(
                                "(?s)two_masses.*",
                                "  C: {link: rod, torque: " + real.number(pins + "correction_couple") + " N*m}")
                        .replaceFirst(
                                "mass: 0.9 kg.*",
                                "shape: {b: {type: point, at: B, mass: %s}, a: {type: point, at: A, mass: %s}}}"
                                        .formatted(
                                                real.number(pins + "first_mass"), real.number(pins + "second_mass"))))
                .expect("drivers.input.effort", real.number("drivers.input.effort"))
                .expect("pins.A.rod", real.vector("pins.A.rod"));
    }

    @Test
    void inertiaForcesHaveThePublishedFigures() {
        solve(example("sliding-bar")).expect("inertia.bar.offset", 1.345 * 0.0254, 0.0015 * 0.0254);
        Vec2 whirl = Vec2.polar(0.5 * 0.2 * 400 * PI * PI, PI / 6);
        solve(example("whirling-mass"))
                .expect("shaking.force", whirl)
                .expect("pins.O.frame", whirl)
                .expect("cycle.peak", 0);
    }

    @Test
    void staticShareIsTheMachineAtRestAndInertiaIsTheRest() {
        Answer moving = solve(example("four-bar-shapes"));
        Answer resting = solve(example("four-bar-shapes").replace("300 rpm", "0"));
        moving.expect("shares.static.drivers.input.effort", resting.number("drivers.input.effort"))
                .expect(
                        "shares.inertia.pins.B.rocker",
                        moving.vector("pins.B.rocker").minus(resting.vector("pins.B.rocker")))
                .expect("shaking.force", moving.vector("frame.force").minus(resting.vector("frame.force")))
                .expect("shaking.moment", moving.number("frame.moment") - resting.number("frame.moment"));
    }
}
