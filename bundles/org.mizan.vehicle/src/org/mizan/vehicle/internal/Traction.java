package org.mizan.vehicle.internal;

import static org.mizan.core.units.Dimension.ACCELERATION;
import static org.mizan.core.units.Dimension.FORCE;
import static org.mizan.core.units.Dimension.NONE;

import java.util.List;
import org.mizan.core.result.Fields;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** The greatest acceleration with each kind of drive. */
final class Traction {
    private static final Messages MESSAGES = Messages.of(Traction.class);

    private Traction() {}

    static List<Value.Field> solve(Chassis car, Sheet sheet) {
        sheet.heading(MESSAGES.text("traction.heading")).paragraph(MESSAGES.text("traction.method"));
        Expr transfer = car.friction.times(car.height);
        boolean lifts = transfer.value() > car.behind.value();
        Expr lifting = car.behind.over(car.height);
        Expr rear = car.friction.times(car.ahead).over(car.wheelbase.minus(transfer));
        Expr front = car.friction.times(car.behind).over(car.wheelbase.plus(transfer));
        return List.of(
                drive("rear", lifts ? lifting : rear, lifts, car, sheet),
                drive("front", front, false, car, sheet),
                drive("all", lifts ? lifting : car.friction, lifts, car, sheet));
    }

    private static Value.Field drive(String name, Expr limit, boolean lifts, Chassis car, Sheet sheet) {
        Text title = MESSAGES.text("result.drive." + name);
        sheet.subheading(title).paragraph(MESSAGES.text(lifts ? "traction.lift" : "traction." + name));
        Expr ratio = sheet.step("f", "", NONE, limit);
        Expr push = sheet.step("F", "", FORCE, ratio.times(car.normal));
        Expr acceleration = sheet.step("a", "", ACCELERATION, car.inGravities(car.acceleration(ratio)));
        double gravities = car.acceleration(ratio).value();
        Fields results = car.loads(push, sheet);
        Expr steepest = sheet.step("θ", "max", Dimension.ANGLE, ratio.apply(Expr.Function.ATAN));
        sheet.add(new Block.Finding(
                gravities > 0
                        ? MESSAGES.text(
                                lifts ? "traction.findingLift" : "traction.finding",
                                title,
                                sheet.units().text(acceleration.value(), ACCELERATION),
                                sheet.units().text(gravities, NONE))
                        : MESSAGES.text(
                                "traction.stalls", title, sheet.units().text(steepest.value(), Dimension.ANGLE))));
        Value.Group motion = new Fields(MESSAGES)
                .amount("acceleration", acceleration.value(), ACCELERATION)
                .amount("in_g", gravities, NONE)
                .word("limit", lifts ? "front_lifts" : "wheelspin")
                .amount("force", push.value(), FORCE)
                .build();
        return Value.Field.of(
                MESSAGES,
                "drive." + name,
                motion.merge(results.amount("steepest", steepest.value(), Dimension.ANGLE)
                        .build()));
    }
}
