package org.mizan.statics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mizan.core.geometry.Vec2;
import org.mizan.linkage.equations.State;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Joint;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.model.Pin;
import org.mizan.linkage.model.Place;
import org.mizan.linkage.results.Notation;
import org.mizan.statics.forces.Forces;
import org.mizan.statics.forces.Instant;
import org.mizan.statics.forces.JointGeometry;
import org.mizan.statics.forces.Sink;
import org.mizan.statics.forces.Source;

/**
 * One force or couple on a free body, with its name in the working.
 *
 * @param point where the force acts, in the frame's axes
 * @param force empty for a couple
 * @param known whether it is a load, as against the reaction of a joint or driver
 */
record Action(
        int link, String letter, String subscript, Vec2 point, Optional<Vec2> force, double couple, boolean known) {

    /** All that acts on the moving links, leaving out what is nothing. */
    static List<Action> all(Instant instant) {
        Forces forces = instant.forces().orElseThrow();
        State state = instant.motion().state();
        Linkage linkage = instant.linkage();
        List<Action> actions = new ArrayList<>();
        for (int index = 0; index < linkage.pins().size(); index++) {
            Pin pin = linkage.pins().get(index);
            IntFunction<String> subscript = link -> pin.places().size() > 2
                    ? pin.name() + "," + Notation.number(link)
                    : Notation.pair(
                            pin.places()
                                    .get(pin.places().get(0).link() == link ? 1 : 0)
                                    .link(),
                            link);
            Sink sink = new Recorder(actions, "F", "M", subscript, false);
            for (Place place : pin.places()) {
                sink.force(place.link(), state.position(place), forces.pin(index, place.link()));
                sink.couple(place.link(), forces.pinCouple(index, place.link()));
            }
        }
        IntStream.range(0, linkage.joints().size()).forEach(index -> joint(state, forces, index, actions));
        for (int index = 0; index < linkage.drivers().size(); index++) {
            Driver driver = linkage.drivers().get(index);
            int base = base(driver);
            Sink sink = new Recorder(
                    actions, "P", "T", link -> Notation.pair(link == base ? driver.link() : base, link), false);
            Source.push(driver.axis(), driver.released() ? 0 : forces.effort(index), state, sink);
        }
        instant.equilibrium()
                .loading()
                .sources()
                .forEach(source -> source.apply(instant.equilibrium(), recorder(source, actions)));
        double nothing = 1e-12 * Math.max(forces.scale(), instant.equilibrium().appliedScale());
        return actions.stream()
                .filter(action -> action.link() != Linkage.FRAME)
                .filter(action -> action.force()
                        .map(force -> !action.known() || force.length() > nothing)
                        .orElse(Math.abs(action.couple()) > nothing * linkage.size()))
                .toList();
    }

    /** The link that takes a driver's reaction. */
    static int base(Driver driver) {
        return driver.axis() instanceof Driver.Rotary rotary
                ? rotary.base()
                : ((Driver.Linear) driver.axis()).joint().first();
    }

    private static void joint(State state, Forces forces, int index, List<Action> actions) {
        Joint joint = state.mechanism().linkage().joints().get(index);
        Sink sink = new Recorder(
                actions,
                "F",
                "M",
                link -> Notation.pair(link == joint.first() ? joint.second() : joint.first(), link),
                false);
        if (joint instanceof Joint.Belt belt) {
            sink.force(belt.second(), state.position(belt.secondWheel().centre()), forces.joint(index));
            sink.force(
                    belt.first(),
                    state.position(belt.firstWheel().centre()),
                    forces.joint(index).times(-1));
            sink.couple(belt.second(), forces.part(index, 0));
            sink.couple(belt.first(), -belt.ratio() * forces.part(index, 0));
        } else {
            sink.forceBetween(joint.first(), joint.second(), JointGeometry.contact(state, joint), forces.joint(index));
            sink.coupleBetween(joint.first(), joint.second(), forces.couple(index));
        }
    }

    private static Sink recorder(Source source, List<Action> actions) {
        if (source instanceof Source.Weight) {
            return new Recorder(actions, "W", "", Notation::number, true);
        }
        if (source instanceof Source.Inertia) {
            return new Recorder(actions, "F", "C", link -> "i" + Notation.number(link), true);
        }
        String name = source.name().orElseThrow();
        return new Recorder(actions, "F", "T", link -> name, true);
    }

    private record Recorder(
            List<Action> actions, String forceLetter, String coupleLetter, IntFunction<String> subscript, boolean known)
            implements Sink {
        @Override
        public void force(int link, Vec2 point, Vec2 force) {
            actions.add(new Action(link, forceLetter, subscript.apply(link), point, Optional.of(force), 0, known));
        }

        @Override
        public void couple(int link, double couple) {
            actions.add(
                    new Action(link, coupleLetter, subscript.apply(link), Vec2.ZERO, Optional.empty(), couple, known));
        }
    }
}
