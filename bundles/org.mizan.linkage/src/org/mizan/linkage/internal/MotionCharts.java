package org.mizan.linkage.internal;

import java.util.ArrayList;
import java.util.List;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.linkage.kinematics.Motion;
import org.mizan.linkage.kinematics.Track;
import org.mizan.linkage.model.Driver;

/** Charts of one output against the first driver, from one of its positions to another. */
record MotionCharts(Track track, double from, double to, Driver.Axis output, String name) {
    private static final Messages MESSAGES = Messages.of(MotionCharts.class);
    private static final int SAMPLES = 360;

    /** Rates are charted only for a driver that goes steadily round, since they have no bound at its limits. */
    void write(Sheet sheet, boolean cyclic) {
        Driver driver = track.linkage().drivers().get(0);
        boolean turns = output instanceof Driver.Rotary;
        Motion motion = track.newMotion();
        motion.drive(0, driver.speed(), 0);
        List<List<Vec2>> curves = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i <= SAMPLES; i++) {
            double at = i == SAMPLES ? to : from + (to - from) * i / SAMPLES;
            Motion.Status status = track.place(motion, at);
            if (status != Motion.Status.UNREACHABLE) {
                curves.get(0).add(new Vec2(at, Motion.position(motion.state(), output)));
            }
            if (status.moves()) {
                curves.get(1).add(new Vec2(at, motion.rates().speed(output)));
                curves.get(2).add(new Vec2(at, motion.acceleration(output)));
            }
        }
        List<Dimension> dimensions = turns
                ? List.of(Dimension.ANGLE, Dimension.ANGULAR_SPEED, Dimension.ANGULAR_ACCELERATION)
                : List.of(Dimension.LENGTH, Dimension.SPEED, Dimension.ACCELERATION);
        sheet.heading(MESSAGES.text("range.heading"));
        for (int order = 0; order < (cyclic && driver.speed() != 0 && !driver.released() ? 3 : 1); order++) {
            String key =
                    "range." + List.of("position", "velocity", "acceleration").get(order);
            sheet.add(new Block.Chart(
                    MESSAGES.text(key + ".caption", name),
                    new Block.Chart.Axis(Text.literal(driver.name()), driver.positionDimension()),
                    new Block.Chart.Axis(MESSAGES.text(key), dimensions.get(order)),
                    List.of(new Block.Chart.Series(Text.EMPTY, List.of(curves.get(order))))));
        }
    }
}
