package org.mizan.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.sizing.Machines.STEEL;
import static org.mizan.sizing.Machines.assertClose;
import static org.mizan.sizing.Machines.section;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class InternalForcesTest {

    /** The formula takes the crank pin's acceleration as all of the rod's, which is right to the order (r / L)². */
    @ParameterizedTest
    @ValueSource(doubles = {4, 10, 40})
    void aRodWhipsAsTheTextbookSays(double ratio) {
        double crank = 0.05;
        double rod = ratio * crank;
        double mass = Machines.DENSITY * 1e-4 * rod;
        double textbook = mass * crank * 200 * 200 * rod / (9 * Math.sqrt(3));
        String model = Machines.engine(crank, rod, "speed: 200 rad/s, angle: " + Math.atan(ratio) + " rad") + STEEL
                + "  links:\n" + section("rod", "square, side: 0.01");
        Answer square = Answer.solve(model + "  over: position\n")
                .expect("masses.rod.mass", mass)
                .expect("masses.rod.inertia", mass * rod * rod / 12);
        assertClose(-textbook, square.number("strength.forces.rod.moment.min.value"), Math.pow(ratio, -4));
        assertClose(
                rod * (1 - 1 / Math.sqrt(3)),
                square.number("strength.forces.rod.moment.min.place"),
                Math.pow(ratio, -4));
        Answer cycle = Answer.solve(model);
        assertClose(-textbook, cycle.number("strength.forces.rod.moment.min.value"), Math.pow(ratio, -2));
        // The acceleration of the piston brings the peak forward, by less than r / L.
        cycle.expect("strength.forces.rod.moment.min.at", 2 * Math.PI + Math.atan(ratio), 1 / ratio);
    }

    @Test
    void aWhirlingBarHasItsExactPull() {
        String model = Models.lever("", "angle: 20, speed: 50 rad/s") + STEEL + "  links:\n"
                + section("lever", "square, side: 0.02");
        double density = Machines.DENSITY * 4e-4;
        Answer.solve(model)
                .expect("strength.forces.lever.axial.max.value", density * 2500 / 2)
                .expect("strength.forces.lever.axial.max.place", 0)
                .expect("strength.forces.lever.axial.min.value", 0)
                .expect("strength.links.lever.stress", Machines.DENSITY * 2500 / 2);
        Answer beam = Answer.solve(OpenAsBeamTest.beams(model).get(0) + "stations: {a: 0.3 m}\n");
        assertClose(density * 2500 * (1 - 0.09) / 2, beam.number("stations.a.axial_left"), 1e-9);
    }

    @Test
    void aPointMassAddsItsOwnPull() {
        double bar = 2700 * Math.PI * 0.006 * 0.006 * 0.4;
        double speed = 40 * Math.PI;
        Answer.solve(Machines.text("whirling-bar"))
                .expect(
                        "strength.forces.bar.axial.max.value",
                        (bar / 2 + 0.5) * speed * speed * 0.4 + (bar + 0.5) * 9.81)
                .expect("strength.forces.bar.axial.max.at", 1.5 * Math.PI, 1e-5)
                .expect("strength.forces.bar.moment.max.value", (bar / 2 + 0.5) * 9.81 * 0.4);
    }

    @Test
    void forcesAtTheEndsAreThoseOfThePins() {
        Random random = new Random(9);
        for (int trial = 0; trial < 8; trial++) {
            String driver = "angle: %s, speed: %s rad/s, acceleration: %s rad/s^2"
                    .formatted(random.nextInt(360), random.nextInt(200) - 100, random.nextInt(1000));
            String model = Models.fourBar(
                            0.4, 0.05 + 0.07 * random.nextDouble(), 0.4 + 0.05 * random.nextDouble(), 0.3, driver)
                    + "gravity: 9.81\npins: {B: {diameter: 0.02, friction: " + 0.1 * (trial % 2) + "}}\n"
                    + "loads: {P: {link: coupler, at: [0.1, 0], force: [" + random.nextInt(900) + ", -400]}}\n"
                    + STEEL + "  links:\n" + section("crank", "circle, diameter: 0.03")
                    + section("coupler", "T, width: 0.02, height: 0.03, web: 0.004, flange: 0.005")
                    + section("rocker", "tube, diameter: 0.03, wall: 0.002");
            for (Answer step : Answer.sweep(model, 12).steps()) {
                end(step, "crank", "O2", 1, step.number("drivers.input.effort"));
                end(step, "crank", "A", -1, 0);
                end(step, "coupler", "A", 1, 0);
                end(step, "coupler", "B", -1, trial % 2 == 0 ? 0 : step.number("pin_friction.B.coupler.couple"));
                end(step, "rocker", "O4", 1, 0);
                end(step, "rocker", "B", -1, trial % 2 == 0 ? 0 : step.number("pin_friction.B.rocker.couple"));
            }
        }
    }

    private static void end(Answer step, String link, String pin, int side, double couple) {
        Vec2 force = step.vector("pins." + pin + "." + link).rotated(-step.number("links." + link + ".angle"));
        String key = "stresses.ends." + link + "." + pin;
        step.expect(key + ".axial", -side * force.x(), 1e-7)
                .expect(key + ".shear", side * force.y(), 1e-7)
                .expect(key + ".moment", -side * couple, 1e-7);
    }

    /** Every kind of joint must leave a link in balance, which the working checks as it is written. */
    @ParameterizedTest
    @CsvSource({
        "whitworth, 2",
        "geared-planer, 3",
        "oscillating-cylinder, 1",
        "slider-crank-friction, 2",
        "cam-flat, 2",
        "planetary-train, 1",
        "rolling-wheel, 2",
        "sprung-lever, 1",
        "toggle-press, 4",
        "jansen-leg, 5"
    })
    void everyStraightLinkOfAnExampleBalances(String id, int straight) {
        String model = Machines.text(id);
        StringBuilder links = new StringBuilder(STEEL.replace("8000", "8000 kg/m^3") + "  over: position\n  links:\n");
        Value.fieldsOf(Answer.solve(model).value("links")).stream()
                .filter(link -> !"frame".equals(link.key()))
                .forEach(link -> links.append(section(link.key(), "square, side: 20 mm")));
        Answer answer = Answer.solve(model + links);
        assertEquals(straight, Value.fieldsOf(answer.value("strength.links")).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gear", "belt"})
    void aWheelActsAtItsCentre(String type) {
        Answer.solve("""
                links:
                  frame: {points: {O: [0, 0], P: [0.3, 0]}}
                  small: {points: {O: [0, 0], A: [0.2, 0]}}
                  large: {points: {P: [0, 0], B: [0.5, 0]}}
                joints: {train: {type: %s, links: [small, large], centres: [O, P], radii: [0.1, 0.2]}}
                drivers: {input: {link: small, angle: 0}}
                loads: {W: {link: large, at: B, force: [0, -100]}}
                """.formatted(type) + STEEL + "  over: position\n  links:\n"
                        + section("small", "square, side: 0.02") + section("large", "square, side: 0.02"))
                .expect("stresses.ends.large.P.moment", -50)
                .expect("stresses.ends.large.P.shear", 100)
                .expect("stresses.ends.small.O.moment", 0)
                .expect("stresses.ends.small.O.shear", 0);
    }

    @Test
    void thePeakLiesBetweenTheStepsOfASweep() {
        String model = Machines.text("rod-whip");
        Answer solved = Answer.solve(model);
        double peak = Math.abs(solved.number("strength.links.rod.stress"));
        double at = solved.number("strength.links.rod.at");
        Task close = new Task.Sweep(201, Optional.of(at - 0.01 + " rad"), Optional.of(at + 0.01 + " rad"));
        double fine = Answer.run(model, close).steps().stream()
                .mapToDouble(step -> Math.abs(step.number("stresses.links.rod.stress")))
                .max()
                .orElseThrow();
        assertClose(fine, peak, 1e-10);
        Answer coarse = Answer.sweep(model, 24);
        assertClose(peak, Math.abs(coarse.number("strength.links.rod.stress")), 1e-10);
        assertTrue(coarse.steps().stream().allMatch(step -> Math.abs(step.number("stresses.links.rod.stress")) < peak));
    }

    @Test
    void aNarrowPeakOfATableIsFound() {
        String model = Models.lever("", "angle: 0")
                + "loads:\n  P: {link: lever, at: A, axes: link, angle: 90, force: {table: [[0, 1], [100.2, 1], [100.3, 50], [100.3, 1], [360, 1]]}}\n"
                + STEEL + "  links:\n" + section("lever", "square, side: 0.02");
        Answer.solve(model)
                .expect("strength.forces.lever.moment.max.value", 50, 0.02)
                .expect("strength.links.lever.at", Math.toRadians(100.3), 1e-6);
    }

    @Test
    void aGivenMassStandsAndIsSpread() {
        String tail = "gravity: 10\n" + STEEL + "  over: position\n  links:\n" + section("lever", "square, side: 0.02");
        // An even bar of 6 kg with 2 kg at its tip.
        Answer.solve(Models.lever(", mass: 8, centre: [0.625, 0], inertia: 0.875", "angle: 0") + tail)
                .expect("stresses.ends.lever.O.moment", -50)
                .expect("stresses.ends.lever.A.shear", 20);
    }

    @Test
    void everyAnalysisSeesTheMassOfASection() {
        String lever = Models.lever("", "angle: 0, release: true") + "gravity: 10\n";
        Answer swing = Answer.run(
                lever + STEEL + "  links:\n" + section("lever", "square, side: 0.02"), new Task.Simulate(0.1, 2));
        swing.steps().get(0).expect("links.lever.acceleration", -15);
        Answer.assertSays(swing.warnings(), "does not check");
    }

    @Test
    void aStructureHasOnePosition() {
        Answer crane = Answer.solve(Machines.example("wall-crane", "gravity: 9.81 m/s^2", ""))
                .expect("strength.forces.boom.moment.min.value", -10_000)
                .expect("strength.forces.boom.moment.min.place", 2)
                .expect("strength.buckling.boom.compression", 20_000)
                .expect("strength.links.tie.stress", 25_000 / (Math.PI * 0.012 * 0.012))
                .expect("strength.pins.B.shear_stress", 25_000 / (2 * Math.PI * 1e-4))
                .expect("strength.pins.B.bearing_pressure", 25_000 / (0.02 * 0.012));
        assertFalse(crane.has("strength.links.boom.at"));
    }
}
