package org.mizan.vehicle.internal;

import java.util.Collections;
import java.util.List;
import org.mizan.core.drawing.Figure;
import org.mizan.core.extension.ModelType;
import org.mizan.core.input.Form;
import org.mizan.core.input.Input;
import org.mizan.core.input.Range;
import org.mizan.core.input.Section;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** The model type {@code vehicle}. */
public final class VehicleType implements ModelType<Vehicle> {
    private static final Messages MESSAGES = Messages.of(VehicleType.class);

    static final Input<Double> HEIGHT = Input.of(MESSAGES, "height", Form.positive(Dimension.LENGTH));
    static final Input<Double> ACCELERATION = Input.of(MESSAGES, "acceleration", Form.amount(Dimension.ACCELERATION))
            .optional();

    private static final Input<Double> WEIGHT =
            Input.of(MESSAGES, "weight", Form.positive(Dimension.FORCE)).optional();
    private static final Input<Double> MASS =
            Input.of(MESSAGES, "mass", Form.positive(Dimension.MASS)).optional();
    private static final Input<Double> WHEELBASE = Input.of(MESSAGES, "wheelbase", Form.positive(Dimension.LENGTH));
    private static final Input<Double> CENTRE = Input.of(MESSAGES, "centre", Form.positive(Dimension.LENGTH));
    private static final Input<Double> FRICTION = Input.of(MESSAGES, "friction", Form.positive(Dimension.NONE));
    private static final Input<Double> GRADE = Input.of(
                    MESSAGES, "grade", new Form.Amount(Dimension.PERCENT, Range.between(-1, 1)))
            .optional();
    private static final Input<Double> SLOPE = Input.of(
                    MESSAGES,
                    "slope",
                    new Form.Amount(Dimension.ANGLE, new Range(-Math.PI / 2, false, Math.PI / 2, false)))
            .optional();
    private static final Input<Double> FRONT_SHARE = Input.of(
                    MESSAGES, "front_share", new Form.Amount(Dimension.PERCENT, Range.between(0, 1)))
            .optional();
    private static final Input<Double> SPEED =
            Input.of(MESSAGES, "speed", Form.positive(Dimension.SPEED)).optional();
    private static final Input<Double> GRAVITY =
            Input.of(MESSAGES, "gravity", Form.positive(Dimension.ACCELERATION)).orElse("9.80665 m/s^2");

    @Override
    public Text title() {
        return MESSAGES.text("title");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(
                WEIGHT,
                MASS,
                WHEELBASE,
                CENTRE,
                HEIGHT,
                FRICTION,
                GRADE,
                SLOPE,
                FRONT_SHARE,
                ACCELERATION,
                SPEED,
                GRAVITY);
    }

    @Override
    public Vehicle read(Section file) {
        if (file.has(WEIGHT) == file.has(MASS)) {
            throw file.error(MASS, MESSAGES.text("error.weight"));
        }
        if (file.has(GRADE)) {
            file.exclude(GRADE, SLOPE);
        }
        if (file.get(CENTRE) >= file.get(WHEELBASE)) {
            throw file.error(CENTRE, MESSAGES.text("error.centre"));
        }
        return new Vehicle(
                file.find(WEIGHT).orElseGet(() -> file.get(MASS) * file.get(GRAVITY)),
                file.get(GRAVITY),
                file.get(WHEELBASE),
                file.get(CENTRE),
                file.get(HEIGHT),
                file.get(FRICTION),
                file.find(GRADE).map(Math::atan).or(() -> file.find(SLOPE)).orElse(0.0),
                file.find(FRONT_SHARE),
                file.find(ACCELERATION),
                file.find(SPEED));
    }

    @Override
    public void describe(Vehicle vehicle, Section file, Sheet sheet) {
        sheet.assume(MESSAGES.text("assume.rigid"))
                .assume(MESSAGES.text("assume.grip"))
                .convention(MESSAGES.text("convention"))
                .add(new Block.Picture(MESSAGES.text("drawing"), new VehicleFigure(vehicle)));
        ModelType.super.describe(vehicle, file, sheet);
    }

    @Override
    public List<Figure> figures(Vehicle vehicle, List<Value.Group> states) {
        return Collections.nCopies(states.size(), new VehicleFigure(vehicle));
    }
}
