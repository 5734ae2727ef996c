package org.mizan.vehicle.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.core.problem.ModelException.Kind.BAD_INPUT;
import static org.mizan.core.problem.ModelException.Kind.NO_SOLUTION;
import static org.mizan.testing.Solved.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mizan.core.extension.Task;
import org.mizan.core.result.Value;
import org.mizan.testing.PluginContract;
import org.mizan.testing.Solved;

class VehicleTest extends PluginContract {
    private static final double G = 9.80665;

    VehicleTest() {
        super("vehicle");
    }

    @Test
    void theCarOfTheCourseNotes() {
        Solved car = Solved.of(Solved.example("car"));
        assertEquals(0.45714, car.number("traction.rear.in_g"), 5e-6);
        assertEquals(0.36364, car.number("traction.front.in_g"), 5e-6);
        assertEquals(0.8, car.number("traction.all.in_g"), 1e-12);
        assertEquals(0.8, car.number("braking.best.in_g"), 1e-12);
        assertEquals(0.77778, car.number("braking.best.front_share"), 5e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, rear_locks", "0.7, rear_locks", "0.77778, both_lock", "0.9, front_locks", "1, front_locks"})
    void theSplitDecidesWhichAxleLocks(double share, String limit) {
        assertEquals(
                limit,
                Solved.of(Solved.example("car") + "front_share: " + share).word("braking.given.limit"));
    }

    @Test
    void aTallVehicleLiftsItsWheels() {
        Solved tall = Solved.of(Solved.example("wheel-lift") + "front_share: 1");
        assertEquals("front_lifts", tall.word("traction.rear.limit"));
        assertEquals(0.68 / 0.7, tall.number("traction.all.in_g"), 1e-12);
        assertEquals("rear_lifts", tall.word("braking.given.limit"));
        assertEquals(28 * 28 / (2 * G * 0.72 / 0.7), tall.number("braking.best.distance"), 1e-9);
    }

    /** The second method raises the acceleration until a tyre slips or an axle lifts. */
    @Test
    void everyLimitAgreesWithASearch() {
        Random random = new Random(8);
        for (int i = 0; i < 60; i++) {
            double centre = 0.9 + 1.2 * random.nextDouble();
            double height = 0.3 + 1.2 * random.nextDouble();
            double grip = 0.4 + random.nextDouble();
            double slope = 0.4 * random.nextDouble() - 0.2;
            double share = random.nextDouble();
            Solved solved = Solved.of(
                    "{mizan: 1, type: vehicle, mass: 1, wheelbase: 3, centre: %s, height: %s, friction: %s, slope: %s rad, front_share: %s}"
                            .formatted(centre, height, grip, slope, share));
            // Moments about the centre of mass, for a road force along the slope.
            DoubleUnaryOperator front = push -> (G * Math.cos(slope) * (3 - centre) - push * height) / 3;
            DoubleUnaryOperator rear = push -> G * Math.cos(slope) - front.applyAsDouble(push);
            DoublePredicate down = push -> front.applyAsDouble(push) >= 0 && rear.applyAsDouble(push) >= 0;
            double pull = G * Math.sin(slope);
            assertEquals(
                    most(push -> down.test(push) && push <= grip * rear.applyAsDouble(push)) - pull,
                    solved.number("traction.rear.acceleration"),
                    1e-9);
            assertEquals(
                    most(push -> down.test(push) && push <= grip * front.applyAsDouble(push)) - pull,
                    solved.number("traction.front.acceleration"),
                    1e-9);
            assertEquals(
                    most(push -> down.test(push) && push <= grip * G * Math.cos(slope)) - pull,
                    solved.number("traction.all.acceleration"),
                    1e-9);
            assertEquals(
                    most(brake -> share * brake <= grip * front.applyAsDouble(-brake)
                                    && (1 - share) * brake <= grip * rear.applyAsDouble(-brake))
                            + pull,
                    solved.number("braking.given.deceleration"),
                    1e-9);
            assertEquals(
                    most(brake -> down.test(-brake) && brake <= grip * G * Math.cos(slope)) + pull,
                    solved.number("braking.best.deceleration"),
                    1e-9);
            assertEquals(front.applyAsDouble(pull), solved.number("axles.rest.front_load"), 1e-9);
        }
    }

    @Test
    void aSweepRunsFromTheHardestBrakingToTheHardestAcceleration() {
        List<Value.Group> steps =
                Solved.of(Solved.example("wheel-lift"), Task.Sweep.of(3)).steps();
        assertEquals(-G * 0.72 / 0.7, Solved.number(steps.get(0), "acceleration"), 1e-12);
        assertEquals(270 * G, Solved.number(steps.get(0), "front_load"), 1e-9);
        assertEquals(0, Solved.number(steps.get(2), "front_load"), 1e-9);
    }

    @Test
    void whatCannotBeIsRefused() {
        String car = Solved.example("car");
        assertRefused(BAD_INPUT, "between the axles", car.replace("centre: 40", "centre: 90"));
        assertRefused(BAD_INPUT, "not both", car + "mass: 1");
        assertRefused(NO_SOLUTION, "tips over", car + "slope: 70");
        assertRefused(NO_SOLUTION, "cannot give", car + "acceleration: 9 m/s^2");
        Solved steep = Solved.of(car + "slope: -45\nspeed: 10");
        assertTrue(steep.warnings().contains("cannot hold"));
        assertInstanceOf(Value.Unknown.class, steep.value("braking.best.distance"));
    }

    private static double most(DoublePredicate possible) {
        double most = 0;
        for (double step = 32; step > 1e-12; step /= 2) {
            most += possible.test(most + step) ? step : 0;
        }
        return most;
    }
}
