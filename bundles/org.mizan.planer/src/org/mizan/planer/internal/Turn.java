package org.mizan.planer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mizan.core.extension.Job;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** One turn of the crank from the start of the working stroke, as the linkage solver sweeps it. */
final class Turn {
    private static final Messages MESSAGES = Messages.of(Turn.class);
    private static final int POSITIONS = 361;

    /** Cutting and friction jump at the ends of a stroke, so the turn is taken from just inside one. */
    private static final double INSIDE = 1e-6;

    private final Map<Quantity, List<Vec2>> curves = new EnumMap<>(Quantity.class);
    private final Value.Group extremes;

    Turn(Job<Planer> job) {
        Planer planer = job.model();
        double start = planer.drive().start();
        Value.Group swept = sweep(job, start + INSIDE, start + 2 * Math.PI - INSIDE, POSITIONS);
        extremes = (Value.Group) swept.at("extremes").orElseThrow();
        for (Value.Group row : rows(swept)) {
            double angle = crankAngle(row, planer);
            if (Quantity.TORQUE_IN.in(row, planer).isEmpty()) {
                throw ModelException.noSolution(
                        Location.FILE,
                        MESSAGES.text("error.jams", job.file().units().text(angle, Dimension.ANGLE)));
            }
            for (Quantity quantity : Quantity.values()) {
                quantity.in(row, planer)
                        .ifPresent(value -> curves.computeIfAbsent(quantity, key -> new ArrayList<>())
                                .add(new Vec2(angle, value)));
            }
        }
    }

    /** The linkage's results from one angle of the crank to another, with both ends. */
    static Value.Group sweep(Job<Planer> job, double from, double to, int steps) {
        LinkageText text = new LinkageText(job.model(), job.file().units());
        Task sweep = new Task.Sweep(steps, Optional.of(text.motorAngle(from)), Optional.of(text.motorAngle(to)));
        return job.solve(text.mechanism(), sweep).results();
    }

    static Iterable<Value.Group> rows(Value.Group swept) {
        return ((Value.Rows) swept.at("steps").orElseThrow()).rows();
    }

    static double crankAngle(Value.Group row, Planer planer) {
        return ((Value.Amount) row.at("at").orElseThrow()).si() / planer.ratio();
    }

    boolean has(Quantity quantity) {
        return curves.containsKey(quantity);
    }

    /** The size of the linkage's {@code max} or {@code min} of a quantity. The ram cuts towards the minimum. */
    double extreme(Quantity quantity, String end) {
        return Math.abs(quantity.extreme(extremes, end)
                .orElseThrow(() -> ModelException.noSolution(Location.FILE, MESSAGES.text("error.cycle"))));
    }

    double peak(Quantity quantity) {
        return Math.max(extreme(quantity, "max"), extreme(quantity, "min"));
    }

    Block.Chart chart(String name, Text axis, Quantity... quantities) {
        return new Block.Chart(
                MESSAGES.text("chart." + name),
                new Block.Chart.Axis(MESSAGES.text("result.angle"), Dimension.ANGLE),
                new Block.Chart.Axis(axis, quantities[0].dimension),
                Arrays.stream(quantities)
                        .filter(this::has)
                        .map(quantity -> new Block.Chart.Series(quantity.label(), List.of(curves.get(quantity))))
                        .toList());
    }
}
