package org.mizan.statics.testing;

/** Models that several tests vary. Lengths are in metres. */
public final class Models {

    private Models() {}

    /** Assembled with B above the frame. The driver's keys follow {@code link: crank}. */
    public static String fourBar(double frame, double crank, double coupler, double rocker, String driver) {
        return """
                links:
                  frame: {points: {O2: [0, 0], O4: [%s, 0]}}
                  crank: {points: {O2: [0, 0], A: [%s, 0]}}
                  coupler: {points: {A: [0, 0], B: [%s, 0]}}
                  rocker: {points: {O4: [0, 0], B: [%s, 0]}}
                near: {B: [%s, %s]}
                drivers:
                  input: {link: crank, %s}
                """.formatted(frame, crank, coupler, rocker, frame + rocker, 2 * rocker, driver);
    }

    /** The piston is to the right, and carries 40 N towards the crank. */
    public static String sliderCrank(double crank, double rod, double friction, String driver) {
        return """
                links:
                  frame: {points: {O: [0, 0]}}
                  crank: {points: {O: [0, 0], A: [%s, 0]}}
                  rod: {points: {A: [0, 0], B: [%s, 0]}}
                  piston: {points: {B: [0, 0]}}
                joints:
                  bore: {type: slider, link: piston, at: B, guide: frame, through: O, angle: 0, friction: %s}
                near: {B: [%s, 0]}
                drivers:
                  input: {link: crank, %s}
                loads:
                  P: {link: piston, at: B, force: 40, angle: 180}
                """.formatted(crank, rod, friction, rod + crank, driver);
    }

    /** The torque that holds {@link #sliderCrank} with no friction. */
    public static double sliderCrankTorque(double crank, double rod, double angle) {
        double rise = crank * Math.sin(angle);
        return -40 * rise * (1 + crank * Math.cos(angle) / Math.sqrt(rod * rod - rise * rise));
    }

    /** One link of length 1 on a pivot. */
    public static String lever(String link, String driver) {
        return """
                links:
                  frame: {points: {O: [0, 0], S: [1, 1]}}
                  lever: {points: {O: [0, 0], A: [1, 0]}%s}
                drivers:
                  input: {link: lever, %s}
                """.formatted(link, driver);
    }
}
