package org.mizan.strength.section;

import static org.mizan.core.sheet.Expr.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.mizan.core.drawing.Box;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.sheet.Expr;
import org.mizan.core.sheet.Expr.Symbol;
import org.mizan.core.units.Dimension;
import org.mizan.strength.design.Steps;

/** A section with straight sides, by the sums that Green's theorem gives. */
public final class Polygon {

    private static final int MOST_PRINTED = 12;
    private static final double FAR = 100;

    private final Draft draft = new Draft();
    private final List<Side> sides = new ArrayList<>();

    private record Side(Symbol cross, Symbol x0, Symbol y0, Symbol x1, Symbol y1) {}

    private Polygon() {}

    /** The corners run either way round, and the sides do not cross. */
    public static Profile of(List<Vec2> corners) {
        List<Vec2> ring = Outlines.area(corners) > 0 ? corners : Outlines.reversed(corners);
        Box box = Box.of(ring);
        // Moments about a far origin would lose their digits on the way to the centroid.
        boolean far = box.centre().length() > FAR * Math.min(box.width(), box.height());
        Vec2 origin = far ? box.centre() : Vec2.ZERO;
        Profile profile = new Polygon()
                .profile(Outlines.moved(List.of(ring), origin.times(-1)).get(0));
        return new Profile(
                profile.name(),
                profile.family(),
                profile.measures(),
                far || ring.size() > MOST_PRINTED ? List.of() : profile.steps(),
                profile.outline(),
                profile.centroid().plus(origin),
                profile.source());
    }

    private Profile profile(List<Vec2> ring) {
        Steps steps = draft.steps();
        for (int i = 0; i < ring.size(); i++) {
            int next = (i + 1) % ring.size();
            Symbol x0 = Steps.given("x_" + (i + 1), ring.get(i).x(), Dimension.SIZE);
            Symbol y0 = Steps.given("y_" + (i + 1), ring.get(i).y(), Dimension.SIZE);
            Symbol x1 = Steps.given("x_" + (next + 1), ring.get(next).x(), Dimension.SIZE);
            Symbol y1 = Steps.given("y_" + (next + 1), ring.get(next).y(), Dimension.SIZE);
            Symbol cross = steps.let(
                    "c_" + (i + 1), Dimension.SECTION_AREA, x0.times(y1).minus(x1.times(y0)));
            sides.add(new Side(cross, x0, y0, x1, y1));
        }
        Symbol area = draft.let(Measure.AREA, sum(2, Side::cross));
        Symbol aboutY = steps.let(
                "S_y",
                Dimension.SECTION_MODULUS,
                sum(6, side -> side.cross().times(side.x0().plus(side.x1()))));
        Symbol aboutX = steps.let(
                "S_x",
                Dimension.SECTION_MODULUS,
                sum(6, side -> side.cross().times(side.y0().plus(side.y1()))));
        Symbol x = steps.let("x_G", Dimension.SIZE, aboutY.over(area));
        Symbol y = steps.let("y_G", Dimension.SIZE, aboutX.over(area));
        draft.let(
                Measure.IX,
                sum(12, side -> side.cross().times(squares(side.y0(), side.y1())))
                        .minus(area.times(y.power(2))));
        draft.let(
                Measure.IY,
                sum(12, side -> side.cross().times(squares(side.x0(), side.x1())))
                        .minus(area.times(x.power(2))));
        draft.product(sum(24, side -> side.cross().times(mixed(side)))
                .minus(area.times(x).times(y)));
        return draft.finish("polygon", Profile.Family.OTHER, List.of(ring), new Vec2(x.value(), y.value()));
    }

    private static Expr squares(Symbol first, Symbol second) {
        return first.power(2).plus(first.times(second)).plus(second.power(2));
    }

    private static Expr mixed(Side side) {
        Expr two = number(2);
        return side.x0()
                .times(two.times(side.y0()).plus(side.y1()))
                .plus(side.x1().times(side.y0().plus(two.times(side.y1()))));
    }

    private Expr sum(int divisor, Function<Side, Expr> term) {
        return Expr.sum(sides.stream()
                .map(side -> term.apply(side).over(number(divisor)))
                .toList());
    }
}
