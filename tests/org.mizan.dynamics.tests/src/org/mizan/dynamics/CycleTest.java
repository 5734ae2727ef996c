package org.mizan.dynamics;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.example;
import static org.mizan.statics.testing.Answer.solve;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mizan.core.extension.Task;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;

class CycleTest {

    @Test
    void scotchYokeNeedsASineOfTorque() {
        solve(example("scotch-yoke"))
                .expect("cycle.peak", 10)
                .expect("cycle.rms", 10 / Math.sqrt(2))
                .expect("cycle.mean", 0)
                .expect("cycle.peak_power", 40 * PI)
                .expect("cycle.time", 0.5);
    }

    @Test
    void workIsForceTimesStrokeWhicheverWayTheCrankTurns() {
        solve(example("whitworth")).expect("cycle.work", 160).expect("cycle.mean_power", 160);
        solve(example("whitworth").replace("60 rpm", "-60 rpm"))
                .expect("cycle.work", 160)
                .expect("cycle.mean", -80 / PI);
        double inchPound = 0.0254 * 4.4482216152605;
        solve(example("mud-pump")).expect("cycle.work", 500 * PI * (9 + 8) * 16 * inchPound);
        Answer planer = solve(example("geared-planer"));
        planer.expect("cycle.angle", 8 * PI).expect("cycle.work", 3000 * planer.number("travel.joints.ways.stroke"));
    }

    @Test
    void fourStrokeCylindersEachDoTheWorkOfTheirDiagram() {
        String square = "[[0, 10], [180, 10], [180, 0], [720, 0]]";
        solve(example("four-stroke-twin").replaceFirst("\\[\\[0, 35.*", square))
                .expect("cycle.angle", 4 * PI)
                .expect("cycle.work", -2 * 1e6 * PI * 0.04 * 0.04 * 0.08);
    }

    @Test
    void engineShakesMostAtItsDeadCentre() {
        double turning = 2 * 0.015 + 0.9 * 125 / 180 * 0.05;
        double sliding = (0.6 + 0.9 * 55 / 180) * 0.05 * (1 + 50 / 180.0);
        solve(example("engine")).expect("cycle.shaking_force", (turning + sliding) * 3600 * PI * PI);
    }

    @Test
    void flywheelHasThePublishedFigures() {
        solve(example("flywheel"))
                .expect("flywheel.energy_swing", 1204, 0.5)
                .expect("flywheel.fluctuation", 0.061, 0.0005);
        // The surplus turns where cos θ = 5/12, and at 180°.
        double swing = 300 * (1 - (2 * 25 / 144.0 - 1)) + 500 * (5 / 12.0 + 1);
        solve(example("flywheel").replace("inertia: 80 kg*m^2", "fluctuation: 1 %"))
                .expect("flywheel.inertia", swing / (0.01 * 25 * PI * PI));
    }

    @Test
    void flywheelWithBothKeysIsACheck() {
        Function<String, Boolean> holds =
                limit -> solve(example("flywheel").replace("80 kg*m^2", "80 kg*m^2, fluctuation: " + limit))
                        .solution()
                        .checks()
                        .get(0)
                        .holds();
        assertTrue(holds.apply("0.062"));
        assertFalse(holds.apply("0.06"));
    }

    @Test
    void machineRunsWithTheFluctuationThatItsFlywheelWasSizedFor() {
        String engine = example("four-stroke-twin").replace("2 %", "5 %");
        Answer sized = solve(engine);
        double flywheel = sized.number("flywheel.inertia");
        solve(engine.replace("fluctuation: 5 %", "inertia: " + flywheel)).expect("flywheel.fluctuation", 0.05);

        String running = engine.replace("inertia: 0.006 kg*m^2", "inertia: " + (0.006 + flywheel))
                .replace("speed: 3000 rpm", "release: true, speed: " + sized.number("flywheel.start_speed") + " rad/s")
                .replaceFirst(
                        "flywheel: .*",
                        "  load: {link: crank, torque: " + sized.number("flywheel.steady_effort") + " N*m}");
        double[] speeds = Answer.run(running, new Task.Simulate(0.045, 3000)).steps().stream()
                .mapToDouble(step -> step.number("links.crank.speed"))
                .sorted()
                .toArray();
        assertEquals(100 * PI * 1.025, speeds[speeds.length - 1], 1e-3);
        assertEquals(100 * PI * 0.975, speeds[0], 1e-3);
    }

    @Test
    void flywheelSaysWhatItNeeds() {
        assertSays(
                Answer.refusal(
                        ModelException.Kind.NO_SOLUTION,
                        example("four-bar-inertia") + "flywheel: {fluctuation: 0.1}",
                        Task.SOLVE),
                "flywheel",
                "all the way round");
        assertSays(
                Answer.refusal(
                        ModelException.Kind.NO_SOLUTION, example("flywheel").replace("150 rpm", "0"), Task.SOLVE),
                "has a speed");
        assertSays(
                Answer.refusal(
                        ModelException.Kind.NO_SOLUTION, example("flywheel").replace("80 kg", "1 kg"), Task.SOLVE),
                "would stop");
    }
}
