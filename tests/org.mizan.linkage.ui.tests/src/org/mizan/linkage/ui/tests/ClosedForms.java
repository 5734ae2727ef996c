package org.mizan.linkage.ui.tests;

/** The two reference mechanisms worked by virtual work, with nothing of the solver. Torques are in N·m. */
final class ClosedForms {
    static final double INCH = 0.0254;
    static final double POUND_INCH = 4.4482216152605 * INCH;

    private ClosedForms() {}

    /** Ground 8, crank 6, coupler 18 and rocker 12 in, with 120 lbf at 220° on the rocker, 5 in from its pivot. */
    static double fourBarTorque(double crankDegrees) {
        double crank = Math.toRadians(crankDegrees);
        double dx = 6 * Math.cos(crank) - 8;
        double dy = 6 * Math.sin(crank);
        double diagonal = Math.hypot(dx, dy);
        double rocker = Math.atan2(dy, dx) - Math.acos((diagonal * diagonal + 12 * 12 - 18 * 18) / (2 * diagonal * 12));
        double coupler = Math.atan2(12 * Math.sin(rocker) - dy, 12 * Math.cos(rocker) - dx);
        double speedRatio = 6 * Math.sin(crank - coupler) / (12 * Math.sin(rocker - coupler));
        return -120 * 5 * Math.sin(Math.toRadians(220) - rocker) * speedRatio * POUND_INCH;
    }

    /** Crank 30 and rod 70 mm, with 40 N on the piston towards the crank. */
    static double sliderCrankTorque(double crankDegrees) {
        double sin = Math.sin(Math.toRadians(crankDegrees));
        double cos = Math.cos(Math.toRadians(crankDegrees));
        return -40 * 0.03 * sin * (1 + 0.03 * cos / Math.sqrt(0.07 * 0.07 - 0.03 * 0.03 * sin * sin));
    }
}
