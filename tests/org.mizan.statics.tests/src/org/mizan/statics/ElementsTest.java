package org.mizan.statics;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mizan.statics.testing.Answer.assertSays;
import static org.mizan.statics.testing.Answer.example;
import static org.mizan.statics.testing.Answer.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.ModelException;
import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

class ElementsTest {

    private static final double SPREAD = tan(toRadians(20));

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void teethPushAlongTheLineOfActionWhicheverWayTheyAreLoaded(int sign) {
        solve(example("gear-pair").replace("200 N*m", sign * 200 + " N*m"))
                .expect("drivers.input.effort", sign * 100)
                .expect("links.wheel.speed", -10 * PI)
                .expect("joints.mesh.force", new Vec2(2000 * SPREAD, sign * 2000))
                .expect("pins.O2.pinion", new Vec2(2000 * SPREAD, sign * 2000))
                .expect("joints.mesh.tangential_force", 2000)
                .expect("joints.mesh.radial_force", 2000 * SPREAD)
                .expect("joints.mesh.contact", new Vec2(0.05, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 150, 2000})
    void planetaryTrainFollowsWillis(int sunAngle) {
        double carrier = toRadians(sunAngle) / 5;
        double tooth = 20 / 0.03;
        solve(example("planetary-train").replace("150 deg", sunAngle + " deg"))
                .expect("links.carrier.angle", carrier)
                .expect("links.carrier.speed", 100 * PI / 30)
                .expect("links.planet.speed", -500 * PI / 30 * 30 / 90)
                .expect("drivers.input.effort", 20)
                .expect("joints.sun_mesh.force", new Vec2(tooth * SPREAD, tooth).rotated(carrier))
                .expect("joints.ring_mesh.force", new Vec2(-tooth * SPREAD, tooth).rotated(carrier))
                .expect("pins.P.carrier", new Vec2(0, 2 * tooth).rotated(carrier))
                .expect("frame.moment", -100);
    }

    @Test
    void differentialTakesTwoDrivers() {
        solve(example("planetary-train")
                        .replace("[frame, planet]", "[ring, planet]")
                        .replace("  planet: {", "  ring: {points: {O: [0, 0]}}\n  planet: {")
                        .replace("loads:", "  second: {link: ring, angle: 10 deg, speed: -50 rpm}\nloads:"))
                .expect("links.carrier.speed", (500 * 30 - 50 * 120) / 150.0 * PI / 30)
                .expect("drivers.input.effort", 20)
                .expect("drivers.second.effort", 80)
                .expect("mobility.freedoms", 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void beltPullsAlongItsTwoStrands(boolean crossed) {
        String model = """
                links:
                  frame: {points: {A: [0, 0], B: [1, 0]}}
                  small: {points: {A: [0, 0]}}
                  large: {points: {B: [0, 0]}}
                joints:
                  belt: {type: belt, links: [small, large], centres: [A, B], radii: [0.1, 0.3], tension: 400, crossed: %s}
                drivers:
                  input: {link: small, angle: 90, speed: 6 rad/s}
                loads:
                  T: {link: large, torque: -60}
                """.formatted(crossed);
        double slope = Math.asin(crossed ? 0.4 : 0.2);
        // The strand that leaves the top of the large pulley is the tight one.
        Vec2 pull = Vec2.polar(500, PI + slope).plus(Vec2.polar(300, PI - slope));
        Answer answer = solve(model)
                .expect("links.large.speed", crossed ? -2 : 2)
                .expect("drivers.input.effort", crossed ? -20 : 20)
                .expect("joints.belt.tight_side", 500)
                .expect("joints.belt.slack_side", 300)
                .expect("joints.belt.force", pull)
                .expect("pins.B.large", pull.times(-1));
        assertEquals("", answer.warnings());
        assertSays(solve(model.replace("400", "90")).warnings(), "joints.belt", "slack");
    }

    @Test
    void rackMovesWithItsPitchCircleAndIsPushedOffIt() {
        Answer answer = solve(example("rack-and-pinion"))
                .expect("joints.guide.speed", 2 * PI * 0.07)
                .expect("drivers.input.effort", 500 * 0.07 / 2)
                .expect("joints.mesh.force", new Vec2(-500, 500 * SPREAD))
                .expect("joints.guide.force", new Vec2(0, 500 * SPREAD));
        assertEquals("", answer.warnings());
        assertSays(
                Answer.refusal(
                        ModelException.Kind.NO_SOLUTION,
                        example("rack-and-pinion").replace("radius: 70", "radius: 60"),
                        Task.SOLVE),
                "70.00 mm",
                "60.00 mm");
    }

    @Test
    void rollingWheelAddsItsInertiaOverTheSquareOfItsRadius() {
        solve("""
                gravity: 10
                links:
                  frame: {points: {O: [0, 0]}}
                  wheel: {points: {C: [0, 0]}, mass: 4, inertia: 0.5}
                joints:
                  track: {type: roll, link: wheel, at: C, radius: 0.5, guide: frame, through: O, angle: 30}
                drivers:
                  input: {joint: track, position: 7, speed: 1, acceleration: 3}
                """)
                .expect("links.wheel.angle", -14)
                .expect("links.wheel.speed", -2)
                .expect("drivers.input.effort", (4 + 0.5 / 0.25) * 3 + 40 * 0.5)
                .expect("joints.track.normal_force", 40 * cos(PI / 6))
                .expect("joints.track.traction", -6);
    }

    @ParameterizedTest
    @CsvSource({
        "harmonic, ''",
        "cycloidal, ''",
        "polynomial, ''",
        "harmonic, 'roller: 0.1,'",
        "cycloidal, 'roller: 0,'",
        "polynomial, 'roller: 0.1,'"
    })
    void followerObeysItsLaw(String law, String roller) {
        double x = 0.3;
        double[] unit =
                switch (law) {
                    case "harmonic" ->
                        new double[] {(1 - cos(PI * x)) / 2, PI / 2 * sin(PI * x), PI * PI / 2 * cos(PI * x)};
                    case "cycloidal" ->
                        new double[] {x - sin(2 * PI * x) / (2 * PI), 1 - cos(2 * PI * x), 2 * PI * sin(2 * PI * x)};
                    default -> new double[] {0.16308, 1.323, 5.04};
                };
        double over = toRadians(100);
        double slope = 0.2 * unit[1] / over;
        double height = 1 + 0.2 * unit[0] + (roller.contains("0.1") ? 0.1 : 0);
        solve("""
                links:
                  frame: {points: {O: [0, 0]}}
                  cam: {points: {O: [0, 0]}}
                  follower: {points: {F: [0, 0]}}
                joints:
                  guide: {type: slider, link: follower, at: F, guide: frame, through: O, angle: 90}
                  contact: {type: cam, cam: cam, centre: O, radius: 1, follower: follower, at: F, %s motion: [{type: dwell, over: 50},
                    {type: rise, by: 0.2, over: 100, law: %s}, {type: fall, by: 0.2, over: 210, law: harmonic}]}
                near: {F: [0, 1]}
                drivers:
                  input: {link: cam, angle: 80, speed: 2 rad/s}
                loads:
                  P: {link: follower, at: F, force: 10, angle: -90}
                """.formatted(roller, law))
                .expect("joints.guide.position", height)
                .expect("joints.guide.speed", 2 * slope)
                .expect("joints.guide.acceleration", 4 * 0.2 * unit[2] / (over * over))
                .expect("drivers.input.effort", 10 * slope)
                .expect("joints.contact.force", new Vec2(roller.isEmpty() ? 0 : -10 * slope / height, 10));
    }

    @Test
    void rollerOnAnEccentricMovesAsTheRockerOfAFourBar() {
        String driver = "angle: 70, speed: 3 rad/s, acceleration: 1 rad/s^2";
        String load = "loads:\n  T: {link: rocker, torque: 5}\n";
        Answer fourBar = solve(Models.fourBar(4, 1, 3.5, 3, driver) + load);
        solve(
                        Models.fourBar(4, 1, 3.5, 3, driver).replaceFirst("  coupler.*\n", "") + load
                                + "joints:\n  contact: {type: cam, cam: crank, centre: A, radius: 3, follower: rocker, at: B, roller: 0.5}")
                .expect("links.rocker.speed", fourBar.number("links.rocker.speed"))
                .expect("links.rocker.acceleration", fourBar.number("links.rocker.acceleration"))
                .expect("joints.contact.force", fourBar.vector("pins.B.rocker"))
                .expect("drivers.input.effort", fourBar.number("drivers.input.effort"));
    }

    @Test
    void flatFollowerOnAnEccentricIsHarmonic() {
        solve(example("cam-flat"))
                .expect("points.F.position", new Vec2(0, 0.045 + 0.02 * sin(PI / 6)))
                .expect("drivers.input.effort", 150 * 0.02 * cos(PI / 6))
                .expect("joints.contact.contact", new Vec2(0.02 * cos(PI / 6), 0.055));
    }

    @Test
    void warnsWhereAFollowerLiftsOffAndOfAnUndercutCam() {
        assertEquals("", Answer.sweep(example("cam-roller"), 12).warnings());
        assertSays(
                Answer.sweep(example("cam-roller").replace("300 rpm", "3000 rpm"), 2)
                        .warnings(),
                "joints.contact",
                "lifts off",
                "from ");
        assertSays(
                solve(example("cam-roller").replace("    roller: 10\n", "").replace("radius: 40", "radius: 5"))
                        .warnings(),
                "undercut");
    }

    @Test
    void springsAndDampersPullTheirEndsTogether() {
        solve(Models.lever("", "angle: 0, speed: 2 rad/s") + """
                springs:
                  coil: {between: [A, S], stiffness: 100, free_length: 0.6, damping: 5}
                  twist: {type: torsion, links: [frame, lever], stiffness: 3 N*m/rad, free_angle: -2 rev, damping: 1 N*m*s/rad}
                """)
                .expect("springs.coil.force", 40 - 10)
                .expect("springs.twist.torque", -12 * PI - 2)
                .expect("drivers.input.effort", -30 + 12 * PI + 2);
    }

    @Test
    void torsionSpringOnARockerIsNotWoundByTheWayItsAngleIsCounted() {
        String model = Models.fourBar(4, 1, 3.5, 3, "angle: 70")
                + "springs:\n  twist: {type: torsion, links: [frame, rocker], stiffness: 1 N*m/rad, free_angle: %s}";
        solve(model.formatted("-270"))
                .expect("springs.twist.twist", solve(model.formatted("90")).number("links.rocker.angle") - PI / 2);
    }

    @Test
    void driverBetweenTwoLinksPutsItsReactionOnTheFirst() {
        solve("""
                links:
                  frame: {points: {O: [0, 0]}}
                  arm: {points: {O: [0, 0], A: [2, 0]}}
                  forearm: {points: {A: [0, 0], B: [1, 0]}}
                drivers:
                  shoulder: {link: arm, angle: 60, speed: 1 rad/s}
                  elbow: {link: forearm, relative_to: arm, angle: -60, speed: 2 rad/s}
                loads:
                  W: {link: forearm, at: B, force: [0, -10]}
                """)
                .expect("links.forearm.speed", 3)
                .expect("drivers.elbow.effort", 10)
                .expect("drivers.shoulder.effort", 20);
    }

    @Test
    void structureWithNoDriverSolves() {
        Answer answer = solve(example("bracket"))
                .expect("members.strut.axial_force", -5000)
                .expect("pins.A.beam", new Vec2(-4000, -1000))
                .expect("frame.force", new Vec2(0, -2000))
                .expect("frame.moment", -1200)
                .expect("mobility.freedoms", 0);
        assertEquals("compression", answer.word("members.strut.state"));
        assertEquals(
                "tension",
                solve(example("bracket").replace("-90 deg", "90 deg")).word("members.strut.state"));
    }

    @Test
    void pliersGripByMomentsOnTheHandleAndTheJaw() {
        Vec2 along = new Vec2(75, 24).unit();
        Vec2 toggle = along.times(-new Vec2(142, -15).cross(new Vec2(0, 100)) / new Vec2(37, 6).cross(along));
        double grip = new Vec2(8, -30).cross(toggle.plus(new Vec2(0, 100))) / 45;
        solve(example("locking-pliers")).expect("joints.grip.force", new Vec2(0, grip));
    }
}
