package org.mizan.statics.internal;

import java.util.List;
import java.util.Optional;
import org.mizan.core.extension.Job;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;
import org.mizan.core.units.QuantityException;
import org.mizan.linkage.kinematics.Track;
import org.mizan.linkage.kinematics.Travel;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.results.Assembled;

/**
 * What a sweep covers.
 *
 * @param wholeCycle if so the far end is left out of the steps, as it would repeat the near one
 * @param limited whether the driver's limits cut it short
 */
record SweepRange(Track track, double from, double to, boolean wholeCycle, boolean limited) {

    private static final Messages MESSAGES = Messages.of(SweepRange.class);
    private static final int MOST_TURNS = 1000;

    static SweepRange of(Job<Linkage> job, Task.Sweep task) {
        if (job.model().drivers().isEmpty()) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("sweep.noDriver"));
        }
        Driver driver = job.model().drivers().get(0);
        Assembled assembled = Assembled.of(job);
        Optional<Vec2> asked = asked(job, task, driver).or(() -> driver.scope().range());
        if (asked.isPresent() || driver.isRotary()) {
            Vec2 ends = asked.orElse(new Vec2(driver.position(), driver.position() + driver.cycle()));
            Track track = Track.follow(assembled.assembly(), ends.x(), ends.y()).orElseThrow(() -> stuck(driver));
            boolean cut =
                    track.lowest() > Math.min(ends.x(), ends.y()) || track.highest() < Math.max(ends.x(), ends.y());
            if (!cut) {
                return new SweepRange(track, ends.x(), ends.y(), asked.isEmpty(), false);
            }
            if (asked.isPresent()) {
                return new SweepRange(
                        assembled
                                .travel()
                                .map(Travel::track)
                                .filter(whole -> whole.lowest() <= track.lowest() + 1e-9 * Math.abs(track.lowest())
                                        && whole.highest() >= track.highest() - 1e-9 * Math.abs(track.highest()))
                                .orElse(track),
                        ends.x(),
                        ends.y(),
                        false,
                        true);
            }
        }
        Travel travel = assembled.travel().orElseThrow(() -> stuck(driver));
        if (!travel.isLimited()) {
            throw ModelException.badInput(driver.location(), MESSAGES.text("sweep.endless"));
        }
        return new SweepRange(
                travel.track(), travel.track().lowest(), travel.track().highest(), false, true);
    }

    private static Optional<Vec2> asked(Job<Linkage> job, Task.Sweep task, Driver driver) {
        if (task.from().isPresent() != task.to().isPresent()) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("sweep.oneEnd"));
        }
        return task.from()
                .map(from -> new Vec2(
                        end(job, "--from", from, driver),
                        end(job, "--to", task.to().orElseThrow(), driver)));
    }

    private static double end(Job<Linkage> job, String option, String typed, Driver driver) {
        try {
            double position = job.file().units().parse(typed, driver.positionDimension());
            if (Math.abs(position - driver.position())
                    > MOST_TURNS
                            * 2
                            * Math.PI
                            * (driver.isRotary() ? 1 : job.model().size())) {
                throw ModelException.badInput(Location.FILE, MESSAGES.text("sweep.far", option, typed));
            }
            return position;
        } catch (QuantityException fault) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("sweep.option", option, fault.reason()))
                    .causedBy(fault);
        }
    }

    private static ModelException stuck(Driver driver) {
        return ModelException.noSolution(driver.location(), MESSAGES.text("sweep.stuck"));
    }

    double position(int step, int steps) {
        int gaps = wholeCycle ? steps : Math.max(1, steps - 1);
        return step == gaps ? to : from + (to - from) * step / gaps;
    }

    double lowest() {
        return Math.min(from, to);
    }

    double highest() {
        return Math.max(from, to);
    }

    List<Double> changePoints() {
        double slack = 1e-6 * (highest() - lowest());
        return track.changePoints().stream()
                .filter(at -> at >= lowest() - slack && at <= highest() + (wholeCycle ? -slack : slack))
                .toList();
    }
}
