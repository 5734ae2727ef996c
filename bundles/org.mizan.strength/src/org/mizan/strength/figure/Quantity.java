package org.mizan.strength.figure;

import java.util.ArrayList;
import java.util.List;
import org.mizan.core.drawing.Colour;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.strength.member.Action;
import org.mizan.strength.member.Curve;
import org.mizan.strength.member.Flexure;
import org.mizan.strength.member.Plane;
import org.mizan.strength.member.Response;
import org.mizan.strength.member.Stretch;
import org.mizan.strength.reading.Signs;

/** Something that varies along a member, under its key in the results. */
public record Quantity(String key, String symbol, Kind kind, Curve curve, Dimension dimension) {

    /** Forces and slopes can jump; movements cannot. */
    public enum Kind {
        FORCE,
        SLOPE,
        MOVEMENT
    }

    /** All that are known, in a sign convention. */
    public static List<Quantity> of(Response response, Signs signs) {
        List<Quantity> all = new ArrayList<>();
        response.axial()
                .ifPresent(axial -> all.add(new Quantity("axial", "N", Kind.FORCE, axial.force(), Dimension.FORCE)));
        for (Flexure flexure : response.flexures()) {
            all.add(bent(flexure, "shear", "V", Kind.FORCE, flexure.shear().times(signs.shear()), Dimension.FORCE));
            all.add(bent(flexure, "moment", "M", Kind.FORCE, flexure.moment().times(signs.moment()), Dimension.TORQUE));
        }
        response.torsion()
                .ifPresent(torsion ->
                        all.add(new Quantity("torsion", "Mt", Kind.FORCE, torsion.force(), Dimension.TORQUE)));
        for (Flexure flexure : response.flexures()) {
            if (flexure.rigidity().isKnown()) {
                all.add(bent(flexure, "slope", "θ", Kind.SLOPE, flexure.slope(), Dimension.ANGLE));
                all.add(bent(flexure, "deflection", "v", Kind.MOVEMENT, flexure.deflection(), Dimension.SIZE));
            }
        }
        response.stretches().stream()
                .filter(stretch -> stretch.rigidity().isKnown())
                .forEach(stretch -> all.add(movement(stretch)));
        return all;
    }

    /** Those that get a diagram. A member that bends has enough of them without its stretch and twist. */
    public static List<Quantity> drawn(Response response, Signs signs) {
        return of(response, signs).stream()
                .filter(quantity -> quantity.kind() != Kind.SLOPE)
                .filter(quantity -> response.flexures().isEmpty()
                        || !List.of("displacement", "twist").contains(quantity.key()))
                .toList();
    }

    public static Quantity movement(Stretch stretch) {
        return stretch.action() == Action.AXIAL
                ? new Quantity("displacement", "u", Kind.MOVEMENT, stretch.movement(), Dimension.SIZE)
                : new Quantity("twist", "α", Kind.MOVEMENT, stretch.movement(), Dimension.ANGLE);
    }

    public Text label() {
        return Messages.of(Quantity.class).text("quantity." + key);
    }

    public Colour colour() {
        return kind != Kind.FORCE
                ? Colour.MOTION
                : dimension.equals(Dimension.FORCE) ? Colour.REACTION : Colour.INERTIA;
    }

    private static Quantity bent(
            Flexure flexure, String key, String symbol, Kind kind, Curve curve, Dimension dimension) {
        boolean side = flexure.plane() == Plane.HORIZONTAL;
        return new Quantity(side ? "side_" + key : key, side ? symbol + "h" : symbol, kind, curve, dimension);
    }
}
