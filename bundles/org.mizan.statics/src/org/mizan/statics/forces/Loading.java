package org.mizan.statics.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mizan.linkage.kinematics.Pose;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Joint;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.model.Spring;

/** All that acts on a linkage. It is immutable, and the same at every position. */
public record Loading(Linkage linkage, List<Source> sources, List<Body> bodies) {

    /** The start settles how many whole turns each torsion spring is wound by. */
    public static Loading of(Linkage linkage, Pose start) {
        List<Source> sources = new ArrayList<>();
        IntStream.range(0, linkage.loads().size())
                .forEach(index -> sources.add(new Source.Applied(linkage.loads().get(index), index)));
        for (Spring spring : linkage.springs()) {
            sources.add(
                    spring instanceof Spring.Torsion torsion
                            ? new Source.Twisted(torsion, wholeTurns(linkage, torsion, start))
                            : new Source.Stretched((Spring.Linear) spring));
        }
        linkage.drivers()
                .forEach(driver -> driver.motor().ifPresent(curve -> sources.add(new Source.Motor(driver, curve))));
        List<Body> bodies = Body.of(linkage);
        if (!bodies.isEmpty() && linkage.gravity() > 0) {
            sources.add(new Source.Weight(bodies, linkage.gravity()));
        }
        if (!bodies.isEmpty()) {
            sources.add(new Source.Inertia(bodies));
        }
        return new Loading(linkage, List.copyOf(sources), bodies);
    }

    /** The angle of a link that only pins place could as well be a turn more or less, so the least twist is taken. */
    private static double wholeTurns(Linkage linkage, Spring.Torsion spring, Pose start) {
        boolean driven = linkage.drivers().stream()
                .anyMatch(driver -> driver.axis() instanceof Driver.Rotary rotary
                        && Set.of(rotary.link(), rotary.base()).equals(Set.of(spring.first(), spring.second())));
        if (driven || countsTurns(linkage, spring.first()) && countsTurns(linkage, spring.second())) {
            return 0;
        }
        double twist = start.angle(spring.second()) - start.angle(spring.first()) - spring.freeAngle();
        return twist - Math.IEEEremainder(twist, 2 * Math.PI);
    }

    private static boolean countsTurns(Linkage linkage, int link) {
        return link == Linkage.FRAME
                || linkage.drivers().stream().anyMatch(driver -> driver.isRotary() && driver.link() == link)
                || linkage.joints().stream()
                        .anyMatch(joint -> joint instanceof Joint.Train train
                                ? train.first() == link || train.second() == link || train.carrier() == link
                                : (joint instanceof Joint.Rack || joint instanceof Joint.Roll)
                                        && joint.second() == link);
    }
}
