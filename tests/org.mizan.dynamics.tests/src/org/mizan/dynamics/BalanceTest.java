package org.mizan.dynamics;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.example;
import static org.mizan.statics.testing.Answer.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class BalanceTest {

    @Test
    void rotorHasThePublishedCounterweight() {
        Answer answer = solve(example("rotor-one-plane"))
                .expect("counterweights.W.mass", 8.111, 5e-4)
                .expect("counterweights.W.angle", Math.toRadians(267.5), Math.toRadians(0.05))
                .expect("effect.before.force", 0.8111 * 400 * PI * PI, 0.2)
                .expect("effect.after.force", 0);
        assertEquals("", answer.warnings());
    }

    @Test
    void oneMassIsBalancedByTheLeverRuleAndLoadsItsBearingsByIt() {
        String rotor = """
                mizan: 1
                type: rotor
                speed: 10 rad/s
                masses: {A: {mass: 6, radius: 1, angle: 30, plane: 1}}
                counterweights: {L: {radius: 2, plane: 0}, R: {radius: 1, plane: 3}}
                bearings: {near: {plane: 0}, far: {plane: 4}}
                """;
        solve(rotor)
                .expect("counterweights.L.mass", 2)
                .expect("counterweights.R.mass", 2)
                .expect("counterweights.R.angle", 7 * PI / 6)
                .expect("effect.before.bearings.near", Vec2.polar(450, PI / 6))
                .expect("effect.after.bearings.far", Vec2.ZERO);
        assertSays(
                solve(rotor.replace(", R: {radius: 1, plane: 3}", ""))
                        .expect("effect.after.moment", 600)
                        .warnings(),
                "a couple is left");
        assertSays(
                Answer.refusal(ModelException.Kind.BAD_INPUT, rotor.replace("plane: 3", "plane: 0"), Task.SOLVE),
                "different planes");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void counterweightsStillAFourBarWhereverItsCentresLie(int seed) {
        Random random = new Random(seed);
        String bare = Models.fourBar(4, 1, 3.5, 3, "angle: 40, speed: 9 rad/s");
        Map<String, String> masses = new HashMap<>();
        List<String> links = List.of("crank", "coupler", "rocker");
        links.forEach(link -> masses.put(
                link,
                "own: {type: disc, at: [%s, %s], diameter: 1, mass: %s}"
                        .formatted(random.nextGaussian(), random.nextGaussian(), 1 + random.nextDouble())));
        Supplier<String> model = () -> links.stream()
                .reduce(
                        bare,
                        (text, link) -> text.replace(
                                link + ": {points", link + ": {shape: {" + masses.get(link) + "}, points"));
        Answer answer = solve(model.get() + "balance: {radius: 0.5, rocker_radius: 1.5}")
                .expect("balance.effect.after.shaking_force", 0);
        for (String link : List.of("crank", "rocker")) {
            Vec2 at = answer.vector("balance.counterweights." + link + ".at");
            masses.merge(
                    link,
                    ", added: {type: point, at: [%s, %s], mass: %s}"
                            .formatted(at.x(), at.y(), answer.number("balance.counterweights." + link + ".mass")),
                    String::concat);
        }
        double before = answer.number("balance.effect.before.shaking_force");
        Answer.sweep(model.get(), 5).steps().forEach(step -> step.expect("frame.force", Vec2.ZERO, 1e-12 * before));
        assertTrue(before > 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void sliderCrankKeepsTheShareOfItsFirstOrderThatIsNotBalanced(double fraction) {
        double sliding = 0.6 + 0.9 * 55 / 180;
        solve(example("engine-balance").replace("0.6}", fraction + "}"))
                .expect(
                        "balance.counterweights.crank.unbalance",
                        2 * 0.015 + (0.9 * 125 / 180 + fraction * sliding) * 0.05)
                .expect("balance.counterweights.crank.angle", PI)
                .expect(
                        "balance.effect.after.shaking_force",
                        sliding * 0.05 * 3600 * PI * PI * (1 - fraction + 50 / 180.0));
    }

    @Test
    void otherMechanismsAreRefused() {
        assertSays(
                Answer.refusal(
                        ModelException.Kind.BAD_INPUT,
                        example("four-stroke-twin") + "balance: {radius: 50}",
                        Task.SOLVE),
                "balance",
                "neither");
    }
}
