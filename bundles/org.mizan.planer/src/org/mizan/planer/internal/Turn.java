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

/** One turn of the crank, solved by the linkage solver at closely spaced positions. */
final class Turn {
    private static final Messages MESSAGES = Messages.of(Turn.class);
    private static final int GAPS_IN_A_STROKE = 360;

    /** Cutting and friction jump at the ends of a stroke, so each stroke is taken from just inside them. */
    private static final double INSIDE = 1e-6;

    private final Map<Quantity, List<Vec2>> curves = new EnumMap<>(Quantity.class);

    Turn(Job<Planer> job) {
        Planer planer = job.model();
        double start = planer.drive().start();
        double reversal = start + planer.drive().workingAngle();
        for (Vec2 ends : List.of(new Vec2(start, reversal), new Vec2(reversal, start + 2 * Math.PI))) {
            for (Value.Group row : rows(job, ends.x() + INSIDE, ends.y() - INSIDE, GAPS_IN_A_STROKE + 1)) {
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
    }

    /** The linkage's results from one angle of the crank to another, with both ends. */
    static Iterable<Value.Group> rows(Job<Planer> job, double from, double to, int steps) {
        LinkageText text = new LinkageText(job.model(), job.file().units());
        Task sweep = new Task.Sweep(steps, Optional.of(text.motorAngle(from)), Optional.of(text.motorAngle(to)));
        return ((Value.Rows)
                        job.solve(text.mechanism(), sweep).results().at("steps").orElseThrow())
                .rows();
    }

    static double crankAngle(Value.Group row, Planer planer) {
        return ((Value.Amount) row.at("at").orElseThrow()).si() / planer.ratio();
    }

    boolean has(Quantity quantity) {
        return curves.containsKey(quantity);
    }

    /** The greatest of the quantity times a sign. */
    double greatest(Quantity quantity, int sign) {
        return curves.get(quantity).stream()
                .mapToDouble(point -> sign * point.y())
                .max()
                .orElseThrow();
    }

    double peak(Quantity quantity) {
        return Math.max(greatest(quantity, 1), greatest(quantity, -1));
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
