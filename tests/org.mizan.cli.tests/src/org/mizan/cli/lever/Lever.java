package org.mizan.cli.lever;

import java.util.List;
import java.util.stream.IntStream;
import org.mizan.core.extension.Analysis;
import org.mizan.core.extension.Job;
import org.mizan.core.extension.ModelType;
import org.mizan.core.extension.Outcome;
import org.mizan.core.extension.Task;
import org.mizan.core.input.Form;
import org.mizan.core.input.Input;
import org.mizan.core.input.Section;
import org.mizan.core.result.Fields;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** A model type that the command line has never heard of: a force on an arm of 2 m, whose shaft can take 100 N·m. */
public final class Lever implements ModelType<Double>, Analysis<Double> {

    private static final Messages MESSAGES = Messages.of(Lever.class);
    private static final Input<Double> FORCE = Input.of(MESSAGES, "force", Form.amount(Dimension.FORCE));

    @Override
    public Text title() {
        return MESSAGES.text("title");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(FORCE);
    }

    @Override
    public Double read(Section file) {
        return file.get(FORCE);
    }

    @Override
    public Class<Double> modelClass() {
        return Double.class;
    }

    @Override
    public boolean handles(Task task) {
        return !(task instanceof Task.Simulate);
    }

    @Override
    public Outcome run(Job<Double> job) {
        if (job.task() instanceof Task.Sweep sweep) {
            double from = sweep.from()
                    .map(typed -> job.file().units().parse(typed, Dimension.ANGLE))
                    .orElse(0.0);
            Iterable<Value.Group> rows = () -> IntStream.range(0, sweep.steps())
                    .mapToObj(step -> {
                        job.progress((double) step / sweep.steps());
                        if (step == 2) {
                            job.file().warn(job.file().location(FORCE), MESSAGES.text("late"));
                        }
                        double angle = from + Math.toRadians(step);
                        // With no force this is 0/0, which stands for a plug-in's fault in the middle of a run.
                        double torque = -2 * job.model() * job.model() / job.model() * Math.cos(angle);
                        return new Fields(MESSAGES)
                                .amount("at", angle, Dimension.ANGLE)
                                .amount("torque", torque, Dimension.TORQUE)
                                .build();
                    })
                    .iterator();
            return Outcome.of(
                    new Fields(MESSAGES)
                            .add("steps", new Value.Rows(sweep.steps(), rows))
                            .build(),
                    sheet -> {});
        }
        Block.Check check = new Block.Check(
                MESSAGES.text("check"),
                Expr.symbol("T", "", 2 * job.model(), Dimension.TORQUE),
                Expr.symbol("T", "max", 100, Dimension.TORQUE),
                Dimension.TORQUE);
        return new Outcome(
                new Fields(MESSAGES)
                        .amount("torque", -2 * job.model(), Dimension.TORQUE)
                        .build(),
                List.of(check),
                sheet -> {});
    }
}
