package org.example.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.mizan.core.extension.Analysis;
import org.mizan.core.extension.Job;
import org.mizan.core.extension.Outcome;
import org.mizan.core.input.Form;
import org.mizan.core.input.Input;
import org.mizan.core.result.Fields;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Expr;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Messages;
import org.mizan.core.units.Dimension;

/** The size of plain bearing that each pin of a linkage needs. It reads the results of the analyses before it. */
public final class PinAnalysis implements Analysis<Object> {
    private static final Messages MESSAGES = Messages.of(PinAnalysis.class);
    private static final double BRONZE = 10e6;

    /** The key has dots, so a Mizan without this plug-in warns of it and still solves the file. */
    private static final Input<Double> PRESSURE = Input.of(MESSAGES, "pressure", Form.positive(Dimension.PRESSURE))
            .optional()
            .keyed("org.example.workshop.pressure");

    @Override
    public Class<Object> modelClass() {
        return Object.class;
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(PRESSURE);
    }

    @Override
    public Outcome run(Job<Object> job) {
        Expr allowed = Expr.symbol("p", "", job.file().find(PRESSURE).orElse(BRONZE), Dimension.PRESSURE);
        Sheet working = new Sheet(job.file().units())
                .heading(MESSAGES.text("pins.heading"))
                .paragraph(MESSAGES.text("pins.method"));
        List<Value.Field> sizes = new ArrayList<>();
        for (Value.Field pin : job.results().at("pins").map(Value::fieldsOf).orElse(List.of())) {
            greatestForce(pin.value()).ifPresent(size -> {
                Expr force = Expr.symbol("F", pin.key(), size, Dimension.FORCE);
                Expr diameter = working.step(
                        "d", pin.key(), Dimension.SIZE, force.over(allowed).apply(Expr.Function.SQRT));
                sizes.add(Value.Field.named(pin.key(), new Value.Amount(diameter.value(), Dimension.SIZE)));
            });
        }
        return sizes.isEmpty()
                ? Outcome.NONE
                : Outcome.of(
                        new Fields(MESSAGES).named("bush_diameters", sizes).build(),
                        sheet -> working.blocks().forEach(sheet::add));
    }

    /** Nothing if equilibrium alone cannot give the pin's force on one of its links. */
    private static OptionalDouble greatestForce(Value pin) {
        List<Value> forces =
                Value.fieldsOf(pin).stream().map(Value.Field::value).toList();
        return forces.stream().allMatch(Value.Vector.class::isInstance)
                ? forces.stream()
                        .mapToDouble(force -> ((Value.Vector) force).si().length())
                        .max()
                : OptionalDouble.empty();
    }
}
