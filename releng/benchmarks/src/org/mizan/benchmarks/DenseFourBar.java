package org.mizan.benchmarks;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.mizan.core.geometry.Vec2;

/** A four-bar as a general multibody program treats it: x, y and angle of each link's centre, and one dense matrix. */
final class DenseFourBar {

    private static final int ORDER = 9;
    /** Each end of a link in a pin: the pin, the link, which end, and its sign in the pin's equations. */
    private static final int[][] ENDS = {
        {0, 0, -1, 1}, {1, 0, 1, -1}, {1, 1, -1, 1}, {2, 1, 1, -1}, {2, 2, 1, 1}, {3, 2, -1, 1}
    };

    private final double frame;
    private final double[] lengths;
    private final DMatrixRMaj coordinates = new DMatrixRMaj(new double[] {0.5, 0, 0, 2, 1.4, 1, 3.5, 1.4, 2});
    private final DMatrixRMaj jacobian = new DMatrixRMaj(ORDER, ORDER);
    private final DMatrixRMaj known = new DMatrixRMaj(ORDER, 1);
    private final DMatrixRMaj solved = new DMatrixRMaj(ORDER, 1);
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(ORDER);
    private final Vec2[] halves = new Vec2[3];

    DenseFourBar(double frame, double[] lengths) {
        this.frame = frame;
        this.lengths = lengths;
    }

    double effort(double angle, double speed, double mass, double inertia, double torque) {
        while (linearise(angle) > 1e-12) {
            solver.solve(known, solved);
            CommonOps_DDRM.subtractEquals(coordinates, solved);
        }
        known.zero();
        known.set(ORDER - 1, speed);
        solver.solve(known, solved);
        known.zero();
        for (int[] end : ENDS) {
            Vec2 centripetal = halves[end[1]].times(end[2] * end[3] * Math.pow(solved.get(3 * end[1] + 2), 2));
            known.plus(2 * end[0], centripetal.x());
            known.plus(2 * end[0] + 1, centripetal.y());
        }
        solver.solve(known, solved);
        for (int i = 0; i < ORDER; i++) {
            known.set(i, solved.get(i) * (i % 3 == 2 ? inertia : mass) - (i == ORDER - 1 ? torque : 0));
        }
        CommonOps_DDRM.transpose(jacobian);
        solver.setA(jacobian);
        solver.solve(known, solved);
        return solved.get(ORDER - 1);
    }

    private double linearise(double angle) {
        Arrays.setAll(halves, link -> Vec2.polar(lengths[link] / 2, coordinates.get(3 * link + 2)));
        jacobian.zero();
        known.zero();
        for (int[] end : ENDS) {
            int row = 2 * end[0];
            int column = 3 * end[1];
            Vec2 arm = halves[end[1]].times(end[2]);
            known.plus(row, end[3] * (coordinates.get(column) + arm.x()));
            known.plus(row + 1, end[3] * (coordinates.get(column + 1) + arm.y()));
            jacobian.set(row, column, end[3]);
            jacobian.set(row + 1, column + 1, end[3]);
            jacobian.set(row, column + 2, -end[3] * arm.y());
            jacobian.set(row + 1, column + 2, end[3] * arm.x());
        }
        known.plus(6, -frame);
        known.set(ORDER - 1, coordinates.get(2) - angle);
        jacobian.set(ORDER - 1, 2, 1);
        solver.setA(jacobian);
        return CommonOps_DDRM.elementMaxAbs(known);
    }
}
