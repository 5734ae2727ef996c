package org.mizan.statics.bodies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mizan.core.extension.Job;
import org.mizan.core.extension.Outcome;
import org.mizan.core.extension.Task;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.Section;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Sheet;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Linkage;
import org.mizan.statics.forces.Instant;
import org.mizan.statics.internal.ForceAnalysis;
import org.mizan.statics.results.Solved;

/** The job of a machine whose file might have been written at another position, so that its working can be had. */
final class Retelling implements Job<Linkage> {
    private final Linkage moved;
    private final Job<?> original;
    private final Map<Class<?>, Object> kept = new HashMap<>();

    private Retelling(Linkage moved, Job<?> original) {
        this.moved = moved;
        this.original = original;
    }

    /** The findings are left out, as they would be taken for those of the file's position. */
    static void write(Machine machine, Instant instant, double position, Sheet sheet) {
        Linkage linkage = machine.linkage();
        List<Driver> drivers = new ArrayList<>(linkage.drivers());
        if (!drivers.isEmpty()) {
            Driver first = drivers.get(0);
            drivers.set(0, first.moving(position, first.speed(), first.acceleration()));
        }
        Map<String, Vec2> near = new HashMap<>();
        linkage.points()
                .forEach(
                        (name, place) -> near.put(name, instant.motion().state().position(place)));
        Retelling job = new Retelling(linkage.withDrivers(drivers).withNear(near), machine.job());
        job.kept.put(Solved.class, new Solved(instant));
        Sheet own = new Sheet(sheet.units());
        new ForceAnalysis().run(job).working().accept(own);
        own.blocks().stream().filter(block -> !(block instanceof Block.Finding)).forEach(sheet::add);
    }

    @Override
    public Linkage model() {
        return moved;
    }

    /** One whose warnings nobody reads, since they would be taken for those of the file's position. */
    @Override
    public Section file() {
        return Section.parse("mizan: 1", Optional.empty(), List.of())
                .as(List.of(), original.file().units());
    }

    @Override
    public Task task() {
        return Task.SOLVE;
    }

    @Override
    public Value.Group results() {
        return Value.Group.EMPTY;
    }

    @Override
    public Outcome solve(String text, Task otherTask) {
        return original.solve(text, otherTask);
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> maker) {
        if (!kept.containsKey(type)) {
            kept.put(type, maker.get());
        }
        return type.cast(kept.get(type));
    }

    @Override
    public void progress(double fraction) {
        original.progress(fraction);
    }
}
