package org.mizan.statics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Messages;
import org.mizan.core.units.Dimension;
import org.mizan.linkage.equations.Group;
import org.mizan.linkage.equations.State;
import org.mizan.linkage.figure.FreeBody;
import org.mizan.linkage.figure.Scene;
import org.mizan.linkage.kinematics.Pose;
import org.mizan.linkage.kinematics.Rates;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Link;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.results.Notation;
import org.mizan.statics.forces.Forces;
import org.mizan.statics.forces.Instant;
import org.mizan.statics.results.Member;

/** Writes the equilibrium of each link, and the effort by virtual work, to a calculation sheet. */
final class Working {

    private static final Messages MESSAGES = Messages.of(Working.class);
    private static final int MOST_FREE_BODIES = 40;
    private static final double ROUNDING = 1e-12;

    private final Instant instant;
    private final Linkage linkage;
    private final State state;
    private final Value.Group results;
    private final Sheet sheet;
    private final List<Action> actions;
    private final double forceScale;

    Working(Instant instant, Value.Group results, Sheet sheet) {
        this.instant = instant;
        this.results = results;
        this.sheet = sheet;
        linkage = instant.linkage();
        state = instant.motion().state();
        actions = Action.all(instant);
        forceScale = Math.max(
                instant.forces().orElseThrow().scale(), instant.equilibrium().appliedScale());
    }

    void write() {
        if (forceScale > 0 && linkage.links().size() <= MOST_FREE_BODIES) {
            sheet.heading(MESSAGES.text("free.heading"));
            boolean redundant = instant.doubt().any();
            sheet.paragraph(MESSAGES.text(redundant ? "free.redundant" : "free.method"));
            List<Group> groups =
                    new ArrayList<>(redundant ? List.of() : state.mechanism().groups());
            Collections.reverse(groups);
            groups.forEach(group ->
                    group.links().stream().sorted(Comparator.reverseOrder()).forEach(this::freeBody));
            IntStream.range(0, linkage.drivers().size()).forEach(this::virtualWork);
        }
        new Findings(instant, results, sheet, forceScale).write();
    }

    private void freeBody(int link) {
        sheet.subheading(MESSAGES.text(
                "free.link", Notation.number(link), linkage.link(link).name()));

        Scene scene = Scene.of(linkage, Pose.of(state)).with(results);
        sheet.add(new Block.Picture(
                MESSAGES.text("free.diagram", Notation.link(linkage, link)),
                FreeBody.of(scene, link).figure()));
        Forces forces = instant.forces().orElseThrow();
        Member.in(linkage).stream()
                .filter(member -> member.link() == link)
                .forEach(member -> sheet.paragraph(MESSAGES.text(
                        "free." + member.stateOf(state, forces),
                        sheet.units().text(Math.abs(member.axialForce(state, forces)), Dimension.FORCE))));
        List<Action> own =
                actions.stream().filter(action -> action.link() == link).toList();
        List<Expr> alongX = new ArrayList<>();
        List<Expr> alongY = new ArrayList<>();
        List<Expr> moments = new ArrayList<>();
        double reach = linkage.size();
        for (Action action : own) {
            if (action.force().isEmpty()) {
                moments.add(couple(action));
                continue;
            }
            Vec2 arm = action.point().minus(state.anchor(link));
            reach = Math.max(reach, arm.length());
            alongX.add(component(action, "x"));
            alongY.add(component(action, "y"));
            if (arm.length() > ROUNDING * linkage.size()) {
                String place = placeName(action);
                moments.add(Expr.symbol("x", place, clean(arm.x(), reach), Dimension.LENGTH)
                        .times(component(action, "y")));
                moments.add(Expr.symbol("y", place, clean(arm.y(), reach), Dimension.LENGTH)
                        .times(component(action, "x"))
                        .negated());
            }
        }
        String pivot = linkage.link(link).points().keySet().stream().findFirst().orElse("0");
        balance(new Expr.Symbol("ΣF", "", "x", forceScale, Dimension.FORCE), alongX);
        balance(new Expr.Symbol("ΣF", "", "y", forceScale, Dimension.FORCE), alongY);
        balance(Expr.symbol("ΣM", pivot, forceScale * reach, Dimension.TORQUE), moments);
    }

    private void balance(Expr.Symbol name, List<Expr> terms) {
        if (!terms.isEmpty()) {
            sheet.add(new Block.Balance(name, Expr.sum(terms)));
        }
    }

    private void virtualWork(int index) {
        Driver driver = linkage.drivers().get(index);
        Optional<Rates> unit = instant.motion().unitRates(index);
        if (driver.released()
                || unit.isEmpty()
                || instant.effort(index, instant.doubt()).isEmpty()) {
            return;
        }
        Rates rates = unit.get();
        Expr.Symbol speed =
                Expr.symbol(driver.isRotary() ? "ω" : "v", Notation.number(driver.link()), 1, driver.speedDimension());
        sheet.heading(
                linkage.drivers().size() == 1
                        ? MESSAGES.text("work.heading")
                        : MESSAGES.text("work.headingOf", driver.name()));
        sheet.paragraph(MESSAGES.text("work.method", sheet.units().text(1, driver.speedDimension())));
        List<Expr> powers = new ArrayList<>();
        for (Action action : actions.stream().filter(Action::known).toList()) {
            if (action.force().isEmpty()) {
                powers.add(couple(action)
                        .times(Expr.symbol(
                                "ω",
                                Notation.number(action.link()),
                                rates.spin(action.link()),
                                Dimension.ANGULAR_SPEED)));
            } else {
                Vec2 velocity = rates.velocity(action.link(), action.point());
                powers.add(component(action, "x")
                        .times(new Expr.Symbol(
                                "v", placeName(action), "x", clean(velocity.x(), rates.scale()), Dimension.SPEED)));
                powers.add(component(action, "y")
                        .times(new Expr.Symbol(
                                "v", placeName(action), "y", clean(velocity.y(), rates.scale()), Dimension.SPEED)));
            }
        }
        powers.add(Expr.symbol(
                "P", "f", instant.equilibrium().frictionPower(instant.forces().orElseThrow(), rates), Dimension.POWER));
        powers.removeIf(power -> Math.abs(power.value()) <= ROUNDING * forceScale * rates.scale());
        sheet.step(
                driver.isRotary() ? "T" : "P",
                Notation.pair(Action.base(driver), driver.link()),
                driver.effortDimension(),
                Expr.sum(powers).over(speed).negated());
        sheet.paragraph(MESSAGES.text(instant.equilibrium().hasFriction() ? "work.agreesWithFriction" : "work.agrees"));
    }

    /** The name of the point where a force acts; failing that, G for the centre of mass, or the force's own subscript. */
    private String placeName(Action action) {
        Link link = linkage.link(action.link());
        Vec2 local = Pose.of(state).local(action.link(), action.point());
        boolean atCentre = link.mass()
                .filter(mass -> mass.centre().distanceTo(local) <= 1e-9 * linkage.size())
                .isPresent();
        return link.points().entrySet().stream()
                .filter(point -> point.getValue().distanceTo(local) <= 1e-9 * linkage.size())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(atCentre ? "G" + Notation.number(action.link()) : action.subscript());
    }

    private Expr component(Action action, String axis) {
        Vec2 force = action.force().orElseThrow();
        return new Expr.Symbol(
                action.letter(),
                action.subscript(),
                axis,
                clean("x".equals(axis) ? force.x() : force.y(), forceScale),
                Dimension.FORCE);
    }

    private static Expr couple(Action action) {
        return Expr.symbol(action.letter(), action.subscript(), action.couple(), Dimension.TORQUE);
    }

    private static double clean(double value, double scale) {
        return Math.abs(value) <= ROUNDING * scale ? 0 : value;
    }
}
