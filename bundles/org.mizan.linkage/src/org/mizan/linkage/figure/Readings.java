package org.mizan.linkage.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.linkage.kinematics.Pose;
import org.mizan.linkage.model.Link;
import org.mizan.linkage.model.Linkage;

/** Looks up what a drawing needs in the results for one position. Any of it may be missing. */
record Readings(Linkage linkage, Value.Group results) {

    /** A vector at a place in the frame's axes, and the element that it belongs to. */
    record Arrow(Vec2 at, Value.Vector vector, String kind, String name) {}

    Optional<Value.Amount> amount(String... keys) {
        return results.at(keys).filter(Value.Amount.class::isInstance).map(Value.Amount.class::cast);
    }

    Optional<Value.Vector> vector(String... keys) {
        return results.at(keys).filter(Value.Vector.class::isInstance).map(Value.Vector.class::cast);
    }

    /** Empty at a step where the mechanism could not be assembled. */
    Optional<Pose> pose() {
        double[] coordinates = new double[3 * linkage.links().size()];
        for (int index = 1; index < linkage.links().size(); index++) {
            Link link = linkage.link(index);
            Optional<Value.Amount> angle = amount("links", link.name(), "angle");
            Optional<Value.Vector> first =
                    link.points().keySet().stream().findFirst().flatMap(name -> vector("points", name, "position"));
            if (angle.isEmpty() || first.isEmpty()) {
                return Optional.empty();
            }
            Vec2 origin =
                    first.get().si().minus(link.firstPoint().rotated(angle.get().si()));
            coordinates[3 * index] = origin.x();
            coordinates[3 * index + 1] = origin.y();
            coordinates[3 * index + 2] = angle.get().si();
        }
        return Optional.of(new Pose(coordinates));
    }

    static double longest(List<Arrow> arrows) {
        return arrows.stream()
                .mapToDouble(arrow -> arrow.vector().si().length())
                .max()
                .orElse(0);
    }

    List<Arrow> arrows(Overlay overlay, Pose pose) {
        List<Arrow> arrows = new ArrayList<>();
        if (overlay == Overlay.VELOCITY || overlay == Overlay.ACCELERATION) {
            String key = overlay == Overlay.VELOCITY ? "velocity" : "acceleration";
            linkage.points()
                    .forEach((name, place) -> vector("points", name, key)
                            .ifPresent(vector -> arrows.add(new Arrow(pose.position(place), vector, "points", name))));
        }
        return arrows;
    }
}
