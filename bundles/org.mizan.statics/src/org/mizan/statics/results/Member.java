package org.mizan.statics.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Fields;
import org.mizan.core.result.Value;
import org.mizan.core.text.Messages;
import org.mizan.core.units.Dimension;
import org.mizan.linkage.equations.State;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.model.Place;
import org.mizan.linkage.model.Spring;
import org.mizan.statics.forces.Body;
import org.mizan.statics.forces.Forces;
import org.mizan.statics.forces.Instant;

/** A link that has two pins with no friction, and no other joint, load or driver. */
public record Member(int link, int firstPin, int secondPin) {

    private static final Messages MESSAGES = Messages.of(Member.class);
    private static final double ROUNDING = 1e-10;

    /** Those with mass are left out if it has weight or the mechanism moves. */
    public static List<Member> in(Linkage linkage) {
        Set<Integer> loaded = new HashSet<>(List.of(Linkage.FRAME));
        linkage.joints().forEach(joint -> loaded.addAll(List.of(joint.first(), joint.second())));
        linkage.loads().forEach(load -> loaded.add(load.action().link()));
        linkage.drivers().stream()
                .map(Driver::axis)
                .filter(Driver.Rotary.class::isInstance)
                .map(Driver.Rotary.class::cast)
                .forEach(axis -> loaded.addAll(List.of(axis.link(), axis.base())));
        linkage.springs()
                .forEach(spring -> loaded.addAll(
                        spring instanceof Spring.Torsion torsion
                                ? List.of(torsion.first(), torsion.second())
                                : List.of(
                                        ((Spring.Linear) spring).from().link(),
                                        ((Spring.Linear) spring).to().link())));
        if (linkage.gravity() > 0 || linkage.drivers().stream().anyMatch(Driver::moves)) {
            Body.of(linkage).forEach(body -> loaded.add(body.link()));
        }
        Map<Integer, List<Integer>> pinsOf = new TreeMap<>();
        for (int pin = 0; pin < linkage.pins().size(); pin++) {
            for (Place place : linkage.pins().get(pin).places()) {
                pinsOf.computeIfAbsent(place.link(), link -> new ArrayList<>()).add(pin);
                if (linkage.pins().get(pin).frictionRadius() > 0) {
                    loaded.add(place.link());
                }
            }
        }
        return pinsOf.entrySet().stream()
                .filter(entry -> entry.getValue().size() == 2 && !loaded.contains(entry.getKey()))
                .map(entry -> new Member(
                        entry.getKey(),
                        entry.getValue().get(0),
                        entry.getValue().get(1)))
                .toList();
    }

    /** Positive in tension. */
    public double axialForce(State state, Forces forces) {
        return forces.pin(secondPin, link)
                .dot(end(state, secondPin).minus(end(state, firstPin)).unit());
    }

    /** The code for tension, compression or neither. */
    public String stateOf(State state, Forces forces) {
        double force = axialForce(state, forces);
        return Math.abs(force) <= ROUNDING * forces.scale() ? "unloaded" : force > 0 ? "tension" : "compression";
    }

    Value.Field result(Instant instant, Readings readings) {
        State state = instant.motion().state();
        Value force = readings.amount(forces -> axialForce(state, forces), Dimension.FORCE);
        Fields fields = new Fields(MESSAGES).add("member.axial_force", force);
        if (force instanceof Value.Amount) {
            fields.word("member.state", stateOf(state, instant.forces().orElseThrow()));
        } else {
            fields.add("member.state", force);
        }
        return Value.Field.named(instant.linkage().link(link).name(), fields.build());
    }

    private Vec2 end(State state, int pin) {
        return state.position(
                state.mechanism().linkage().pins().get(pin).on(link).orElseThrow());
    }
}
