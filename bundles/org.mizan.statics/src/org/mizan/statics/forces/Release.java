package org.mizan.statics.forces;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;
import org.mizan.core.units.Dimension;
import org.mizan.linkage.equations.Mechanism;
import org.mizan.linkage.kinematics.Motion;
import org.mizan.linkage.kinematics.Rates;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Linkage;

/**
 * Forward dynamics at one instant: the accelerations that released axes take when they give no effort.
 *
 * <p>Whatever resists movement and is at rest may stick. It then takes the share of its full size that keeps it still,
 * or slips if even the whole is too little.
 */
public final class Release {

    private static final Messages MESSAGES = Messages.of(Release.class);
    private static final int MOST_STEPS = 30;
    private static final double NO_INERTIA = 1e-13;

    private final Equilibrium equilibrium;
    private final Motion motion;
    private final int[] axes;
    private final DMatrixRMaj mass;
    private final double[] accelerations;
    private Forces forces;

    /**
     * What counts as being at rest.
     *
     * @param speed in m/s
     * @param decay how fast, in 1/s, a speed below that is brought to nothing
     */
    public record Rest(double speed, double decay) {}

    private Release(Equilibrium equilibrium, int[] axes) {
        this.equilibrium = equilibrium;
        this.motion = equilibrium.motion();
        this.axes = axes;
        accelerations = new double[axes.length];
        mass = massMatrix();
    }

    /** Solves the motion again with those accelerations. A {@link ModelException} says why there are none. */
    public static Forces solve(Equilibrium equilibrium, int[] axes, Rest rest) {
        Release release = new Release(equilibrium, axes);
        equilibrium.head();
        Rates real = equilibrium.motion().rates();
        int[] resting = IntStream.range(0, equilibrium.senses.length)
                .filter(sense -> equilibrium.canStick(sense) && Math.abs(equilibrium.slip(sense, real)) <= rest.speed())
                .toArray();
        Arrays.stream(resting).forEach(sense -> equilibrium.senses[sense] = 0);
        release.accelerate();
        if (resting.length > 0) {
            release.stick(resting, rest.decay());
        }
        if (equilibrium.rubs()) {
            release.requireKnownFriction();
        }
        return release.forces;
    }

    private void requireKnownFriction() {
        Doubt doubt = Doubt.of(equilibrium);
        for (int axis : axes) {
            boolean turns = motion.state().mechanism().axes().get(axis) instanceof Driver.Rotary;
            if (doubt.of(some -> some.effort(axis), turns ? Dimension.TORQUE : Dimension.FORCE)) {
                throw failure("release.redundantFriction");
            }
        }
    }

    private DMatrixRMaj massMatrix() {
        List<Rates> units = Arrays.stream(axes)
                .mapToObj(axis -> motion.unitRates(axis).orElseThrow(() -> failure("release.blocked")))
                .toList();
        List<Body> bodies = equilibrium.loading().bodies();
        double size = motion.state().mechanism().size();
        double whole = bodies.stream()
                .mapToDouble(body -> body.mass() + body.inertia() / (size * size))
                .sum();
        DMatrixRMaj matrix = new DMatrixRMaj(axes.length, axes.length);
        for (int i = 0; i < axes.length; i++) {
            for (int j = 0; j < axes.length; j++) {
                for (Body body : bodies) {
                    matrix.add(i, j, body.product(units.get(i), units.get(j)));
                }
            }
        }
        requireInertia(matrix.copy(), units, whole);
        return matrix;
    }

    /** Eliminates in order; a pivot of nothing leaves a way to move in which no mass takes part. */
    private void requireInertia(DMatrixRMaj matrix, List<Rates> units, double wholeMass) {
        List<double[]> modes = units.stream().map(unit -> unit.values().clone()).toList();
        for (int i = 0; i < axes.length; i++) {
            Rates mode = new Rates(motion.state(), modes.get(i));
            if (matrix.get(i, i) <= NO_INERTIA * wholeMass * mode.scale() * mode.scale()) {
                throw noInertia(mode);
            }
            for (int j = i + 1; j < axes.length; j++) {
                double factor = matrix.get(j, i) / matrix.get(i, i);
                double[] later = modes.get(j);
                Arrays.setAll(later, k -> later[k] - factor * mode.values()[k]);
                for (int k = i; k < axes.length; k++) {
                    matrix.add(j, k, -factor * matrix.get(i, k));
                }
            }
        }
    }

    private ModelException noInertia(Rates mode) {
        Linkage linkage = motion.linkage();
        double still = 1e-5 * mode.scale();
        List<Integer> moving = IntStream.range(1, linkage.links().size())
                .filter(link -> Math.abs(mode.spin(link)) * linkage.size()
                                + mode.velocity(link, motion.state().anchor(link))
                                        .length()
                        > still)
                .boxed()
                .toList();
        return ModelException.noSolution(
                linkage.link(moving.get(0)).location(), MESSAGES.text("release.noInertia", linkage.names(moving)));
    }

    /** The efforts are linear in the accelerations, with the mass matrix, unless friction acts. */
    private void accelerate() {
        DMatrixRMaj efforts = efforts();
        double first = CommonOps_DDRM.elementMaxAbs(efforts);
        for (int step = 0; step < MOST_STEPS; step++) {
            DMatrixRMaj change = new DMatrixRMaj(axes.length, 1);
            if (!CommonOps_DDRM.solve(step == 0 ? mass : slopes(efforts), efforts, change)) {
                break;
            }
            Arrays.setAll(accelerations, i -> accelerations[i] - change.get(i));
            efforts = efforts();
            if (!equilibrium.rubs() || CommonOps_DDRM.elementMaxAbs(efforts) <= 1e-13 * first || isBalanced(efforts)) {
                return;
            }
        }
        throw failure("release.jammed");
    }

    private boolean isBalanced(DMatrixRMaj efforts) {
        Mechanism mechanism = motion.state().mechanism();
        return IntStream.range(0, axes.length)
                .allMatch(i -> Math.abs(efforts.get(i))
                        <= 1e-12 * forces.scale() * mechanism.rowScale(mechanism.driverRow(axes[i])));
    }

    private DMatrixRMaj slopes(DMatrixRMaj efforts) {
        Mechanism mechanism = motion.state().mechanism();
        double force = forces.scale();
        DMatrixRMaj matrix = new DMatrixRMaj(axes.length, axes.length);
        for (int j = 0; j < axes.length; j++) {
            double nudge = 1e-6 * force * mechanism.rowScale(mechanism.driverRow(axes[j])) / mass.get(j, j);
            accelerations[j] += nudge;
            DMatrixRMaj moved = efforts();
            accelerations[j] -= nudge;
            for (int i = 0; i < axes.length; i++) {
                matrix.set(i, j, (moved.get(i) - efforts.get(i)) / nudge);
            }
        }
        return matrix;
    }

    private DMatrixRMaj efforts() {
        for (int i = 0; i < axes.length; i++) {
            motion.drive(axes[i], motion.driverSpeed(axes[i]), accelerations[i]);
        }
        motion.solveRates();
        forces = equilibrium.solve().orElseThrow(() -> failure("release.jammed"));
        return new DMatrixRMaj(Arrays.stream(axes).mapToDouble(forces::effort).toArray());
    }

    /** Projected Gauss-Seidel on a linear model of how the senses change the slips, made anew until it holds. */
    private void stick(int[] resting, double decay) {
        double[] senses = equilibrium.senses;
        for (int round = 0; round < MOST_STEPS; round++) {
            double[] drift = drift(resting, decay);
            double[][] response = new double[resting.length][];
            for (int j = 0; j < resting.length; j++) {
                double nudge = senses[resting[j]] > 0 ? -1e-3 : 1e-3;
                senses[resting[j]] += nudge;
                accelerate();
                double[] moved = drift(resting, decay);
                senses[resting[j]] -= nudge;
                response[j] = IntStream.range(0, resting.length)
                        .mapToDouble(i -> (moved[i] - drift[i]) / nudge)
                        .toArray();
            }
            double changed = relax(resting, drift, response);
            accelerate();
            if (changed < 1e-11) {
                return;
            }
        }
    }

    private double relax(int[] resting, double[] drift, double[][] response) {
        double[] senses = equilibrium.senses;
        double[] start = senses.clone();
        double strongest = IntStream.range(0, resting.length)
                .mapToDouble(j -> -response[j][j])
                .max()
                .orElse(0);
        double moved = 1;
        for (int sweep = 0; sweep < 500 && moved > 1e-14; sweep++) {
            moved = 0;
            for (int j = 0; j < resting.length; j++) {
                // One that has no hold on its own slip, as when a driver decides it, is left out.
                double wanted = -response[j][j] > 1e-9 * strongest && strongest > 0
                        ? senses[resting[j]] - drift[j] / response[j][j]
                        : senses[resting[j]];
                double change = Math.max(-1, Math.min(1, wanted)) - senses[resting[j]];
                senses[resting[j]] += change;
                moved = Math.max(moved, Math.abs(change));
                for (int i = 0; i < resting.length; i++) {
                    drift[i] += response[j][i] * change;
                }
            }
        }
        return Arrays.stream(resting)
                .mapToDouble(sense -> Math.abs(senses[sense] - start[sense]))
                .max()
                .orElse(0);
    }

    private double[] drift(int[] resting, double decay) {
        return Arrays.stream(resting)
                .mapToDouble(sense -> equilibrium.slipRate(sense) + decay * equilibrium.slip(sense, motion.rates()))
                .toArray();
    }

    private ModelException failure(String key) {
        Linkage linkage = motion.linkage();
        Location place = linkage.drivers().stream()
                .filter(Driver::released)
                .map(Driver::location)
                .findFirst()
                .orElse(Location.FILE);
        return ModelException.noSolution(place, MESSAGES.text(key));
    }
}
