package org.mizan.linkage.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mizan.core.drawing.Box;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Figure;
import org.mizan.core.drawing.Sketch;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.core.table.Noise;
import org.mizan.core.units.Dimension;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Joint;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.model.Load;
import org.mizan.linkage.model.Mass;
import org.mizan.linkage.model.Pin;
import org.mizan.linkage.model.Place;
import org.mizan.linkage.model.Spring;
import org.mizan.linkage.results.Notation;

/** One link cut free, with all that acts on it, as the results of a scene give it. */
public final class FreeBody {

    private static final double TALLEST = 200;
    private static final double WIDEST = 400;

    private final Scene scene;
    private final Linkage linkage;
    private final Readings readings;
    private final Noise noise;
    private final int link;
    private final List<Action> actions = new ArrayList<>();

    /**
     * A force or a couple.
     *
     * @param at in the frame's axes
     * @param size a vector for a force, an amount for a couple, and empty where it is not known
     */
    public record Action(String name, Vec2 at, Optional<Value> size, Colour ink) {}

    private FreeBody(Scene scene, int link) {
        this.scene = scene;
        this.link = link;
        linkage = scene.linkage();
        readings = scene.readings();
        noise = Noise.beside(scene.results());
        linkage.loads().forEach(this::load);
        linkage.springs().forEach(this::spring);
        linkage.link(link).mass().ifPresent(this::mass);
        linkage.pins().forEach(this::pin);
        linkage.joints().forEach(this::joint);
        linkage.drivers().forEach(this::driver);
    }

    public static FreeBody of(Scene scene, int link) {
        return new FreeBody(scene, link);
    }

    /** What is nothing is left out. */
    public List<Action> actions() {
        return List.copyOf(actions);
    }

    /** The arrows have one length; their labels give the sizes. */
    public Figure figure() {
        Box extent = Anatomy.extent(linkage, scene.pose(), other -> other == link);
        Box world = actions.stream().map(action -> Box.around(action.at(), 0)).reduce(extent, Box::union);
        return (width, height, units, locale) -> LinkageFigure.fitted(
                world, Math.min(width, WIDEST), Math.min(height, TALLEST), (viewport, across, down) -> {
                    Canvas canvas = new Canvas(
                            Scene.of(linkage, scene.pose()),
                            viewport,
                            new Sketch(across, down),
                            units,
                            locale,
                            other -> other == link);
                    for (Joint joint : linkage.joints()) {
                        if (joint instanceof Joint.Slide slide && slide.first() == link) {
                            canvas.sketch()
                                    .line(
                                            canvas.page(link, slide.line().through()),
                                            canvas.page(slide.at()),
                                            Canvas.CENTRE_LINE);
                        }
                    }
                    new Machine(canvas).draw();
                    Efforts efforts = new Efforts(canvas);
                    actions.forEach(action -> draw(action, canvas, efforts));
                    return canvas.sketch().finish(viewport);
                });
    }

    private void draw(Action action, Canvas canvas, Efforts efforts) {
        Place place = new Place(link, scene.pose().local(link, action.at()));
        canvas.sketch().showing();
        if (action.size().orElse(null) instanceof Value.Vector force) {
            efforts.force(
                    place,
                    Canvas.way(force.si()),
                    canvas.text("sized", action.name(), canvas.size(force.si().length(), Dimension.FORCE)),
                    action.ink());
        } else if (action.size().orElse(null) instanceof Value.Amount couple) {
            efforts.turn(
                    efforts.couplePlace(link),
                    Math.signum(couple.si()),
                    canvas.text("sized", action.name(), canvas.size(couple.si(), Dimension.TORQUE)),
                    action.ink());
        } else {
            canvas.sketch()
                    .label(
                            canvas.page(place),
                            Vec2.ZERO,
                            Machine.BAR + 3,
                            canvas.text("sought", action.name()),
                            action.ink());
        }
    }

    private void load(Load load) {
        Optional<Vec2> force = vector("loads", load.name(), "force");
        if (load.action() instanceof Load.Thrust thrust) {
            force(
                    load.name(),
                    thrust.joint().first(),
                    thrust.joint().second(),
                    at(thrust.joint().at()),
                    force,
                    Colour.LOAD);
        } else if (load.action() instanceof Load.Force applied && applied.link() == link) {
            force(load.name(), at(applied.at()), force, Colour.LOAD);
        } else if (load.action().link() == link) {
            couple(load.name(), amount("loads", load.name(), "torque"), Colour.LOAD);
        }
    }

    private void spring(Spring spring) {
        if (spring instanceof Spring.Linear coil) {
            for (List<Place> ends : List.of(List.of(coil.from(), coil.to()), List.of(coil.to(), coil.from()))) {
                if (ends.get(0).link() == link) {
                    Vec2 pull = at(ends.get(1)).minus(at(ends.get(0))).unit();
                    force(
                            spring.name(),
                            at(ends.get(0)),
                            amount("springs", spring.name(), "force").map(pull::times),
                            Colour.LOAD);
                }
            }
        } else if (spring instanceof Spring.Torsion torsion) {
            couple(
                    spring.name(),
                    torsion.first(),
                    torsion.second(),
                    amount("springs", spring.name(), "torque"),
                    Colour.LOAD);
        }
    }

    private void mass(Mass mass) {
        Vec2 centre = scene.pose().position(link, mass.centre());
        String name = linkage.link(link).name();
        String number = Readings.below(Notation.number(link));
        force("W" + number, centre, Optional.of(new Vec2(0, -mass.mass() * linkage.gravity())), Colour.LOAD);
        force("Fᵢ" + number, centre, vector("inertia", name, "force"), Colour.INERTIA);
        couple("Cᵢ" + number, amount("inertia", name, "couple"), Colour.INERTIA);
    }

    private void pin(Pin pin) {
        pin.on(link).ifPresent(place -> {
            String name = linkage.link(link).name();
            force("F" + Readings.subscript(pin, link), at(place), vector("pins", pin.name(), name), Colour.REACTION);
            if (pin.frictionRadius() > 0) {
                couple(
                        "M" + Readings.subscript(pin, link),
                        amount("pin_friction", pin.name(), name, "couple"),
                        Colour.REACTION);
            }
        });
    }

    private void joint(Joint joint) {
        String pair = pair(joint.first(), joint.second());
        Optional<Double> couple = amount("joints", joint.name(), "couple");
        Vec2 contact = readings.contact(joint, scene.pose());
        if (joint instanceof Joint.Belt belt && link == belt.first()) {
            contact = at(belt.firstWheel().centre());
            couple = couple.map(size -> size * belt.ratio());
        }
        force(
                "F" + pair,
                joint.first(),
                joint.second(),
                contact,
                vector("joints", joint.name(), "force"),
                Colour.REACTION);
        if (joint instanceof Joint.Belt || joint instanceof Joint.Slide slide && !slide.turns()) {
            couple("M" + pair, joint.first(), joint.second(), couple, Colour.REACTION);
        }
    }

    private void driver(Driver driver) {
        Optional<Double> effort = amount("drivers", driver.name(), "effort");
        if (driver.axis() instanceof Driver.Rotary rotary) {
            couple("T" + pair(rotary.base(), rotary.link()), rotary.base(), rotary.link(), effort, Colour.MOTION);
        } else if (driver.axis() instanceof Driver.Linear linear) {
            Joint.Guided joint = linear.joint();
            force(
                    "P" + pair(joint.first(), joint.second()),
                    joint.first(),
                    joint.second(),
                    at(joint.at()),
                    effort.map(scene.pose().direction(joint.line())::times),
                    Colour.MOTION);
        }
    }

    /** One that a link puts on another, which feels its opposite. */
    private void force(String name, int from, int on, Vec2 at, Optional<Vec2> force, Colour ink) {
        if (link == from || link == on) {
            force(name, at, force.map(size -> size.times(link == on ? 1 : -1)), ink);
        }
    }

    private void couple(String name, int from, int on, Optional<Double> couple, Colour ink) {
        if (link == from || link == on) {
            couple(name, couple.map(size -> link == on ? size : -size), ink);
        }
    }

    private void force(String name, Vec2 at, Optional<Vec2> force, Colour ink) {
        if (force.isEmpty() || noise.clean(force.get(), Dimension.FORCE).length() > 0) {
            actions.add(new Action(name, at, force.map(size -> new Value.Vector(size, Dimension.FORCE)), ink));
        }
    }

    private void couple(String name, Optional<Double> couple, Colour ink) {
        if (couple.isEmpty() || noise.clean(couple.get(), Dimension.TORQUE) != 0) {
            actions.add(new Action(
                    name,
                    scene.pose().position(link, linkage.link(link).firstPoint()),
                    couple.map(size -> new Value.Amount(size, Dimension.TORQUE)),
                    ink));
        }
    }

    /** The subscript of what the other of two links puts on this one. */
    private String pair(int first, int second) {
        return Readings.below(Notation.pair(link == first ? second : first, link));
    }

    private Vec2 at(Place place) {
        return scene.pose().position(place);
    }

    private Optional<Vec2> vector(String... keys) {
        return readings.vector(keys).map(Value.Vector::si);
    }

    private Optional<Double> amount(String... keys) {
        return readings.amount(keys).map(Value.Amount::si);
    }
}
