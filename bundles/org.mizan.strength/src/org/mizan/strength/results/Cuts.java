package org.mizan.strength.results;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mizan.core.problem.ModelException;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.sheet.Expr.Symbol;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.strength.design.Steps;
import org.mizan.strength.library.Material;
import org.mizan.strength.member.Response;
import org.mizan.strength.reading.Limits;
import org.mizan.strength.section.Forces;
import org.mizan.strength.section.Stress;

/** The stresses at all the places where one can be greatest. */
public record Cuts(List<Response.Cut> all) {

    /** A stress, and the cut that bears it. */
    public record Worst(Response.Cut cut, Symbol stress) {}

    /** A check, and the cut at which it is closest to failing. */
    public record Verdict(Block.Check check, Response.Cut cut) {}

    /** The first cut at which a stress, times the sign, is greatest; none unless it is known at every cut. */
    public Optional<Worst> worst(Function<Stress, Optional<Symbol>> stress, DoubleUnaryOperator rank) {
        Worst worst = null;
        double highest = 0;
        for (Response.Cut cut : all) {
            Optional<Symbol> here = stress.apply(cut.stress());
            if (here.isEmpty()) {
                return Optional.empty();
            }
            double ranked = rank.applyAsDouble(here.get().value());
            if (worst == null || ranked > highest + 1e-12 * Math.abs(highest)) {
                worst = new Worst(cut, here.get());
                highest = ranked;
            }
        }
        return Optional.ofNullable(worst);
    }

    public Optional<Worst> largest(Function<Stress, Optional<Symbol>> stress) {
        return worst(stress, Math::abs);
    }

    public boolean isTwisted() {
        return any(forces -> forces.torque() != 0);
    }

    public boolean hasNormalStress() {
        return any(forces -> forces.axial() != 0 || forces.bends());
    }

    public boolean any(Predicate<Forces> test) {
        return all.stream().anyMatch(cut -> test.test(cut.stress().forces()));
    }

    /** Where the equivalent stress is greatest. */
    public Optional<Worst> critical(Limits limits) {
        return isTwisted() ? largest(stress -> stress.state().map(limits::equivalent)) : largest(Stress::normal);
    }

    /** The checks of stress that the limits ask for. A {@link ModelException} says what one of them lacks. */
    public List<Verdict> verdicts(Limits limits) {
        List<Verdict> verdicts = new ArrayList<>();
        boolean twisted = isTwisted();
        boolean factored = limits.has(Limits.SAFETY);
        Supplier<ModelException> noModulus = () -> limits.lacks(Limits.STRESS, twisted ? "torsion" : "modulus");
        if (limits.has(Limits.STRESS) || factored && (hasNormalStress() || !twisted)) {
            String title = !twisted ? "stress" : limits.isTresca() ? "tresca" : "vonMises";
            Function<Stress, Optional<Symbol>> demand =
                    twisted ? stress -> stress.state().map(limits::equivalent) : Stress::normal;
            verdicts.add(verdict(title, demand, limits::normal, noModulus));
        }
        boolean sheared = any(forces -> forces.shear() != 0 || forces.sideShear() != 0)
                && largest(Stress::shear).isPresent();
        if (limits.has(Limits.SHEAR) || factored && (twisted || sheared)) {
            verdicts.add(verdict(
                    "shear",
                    Stress::shear,
                    limits::shear,
                    () -> limits.lacks(Limits.SHEAR, twisted ? "torsion" : "shape")));
        }
        if (limits.has(Limits.SHEAR) && twisted && hasNormalStress()) {
            verdicts.add(verdict(
                    "greatestShear",
                    stress -> stress.state().map(Stress.State::greatestShear),
                    material -> limits.find(Limits.SHEAR, "R_pg").map(Expr.class::cast),
                    () -> limits.lacks(Limits.SHEAR, "modulus")));
        }
        return verdicts;
    }

    private Verdict verdict(
            String name,
            Function<Stress, Optional<Symbol>> demand,
            Function<Material, Optional<Expr>> capacity,
            Supplier<ModelException> lack) {
        Text title = Messages.of(Cuts.class).text("check." + name);
        Map<Material, Expr> capacities = new IdentityHashMap<>();
        Verdict worst = null;
        for (Response.Cut cut : all) {
            Block.Check check = new Block.Check(
                    title,
                    Steps.size(demand.apply(cut.stress()).orElseThrow(lack)),
                    capacities.computeIfAbsent(
                            cut.segment().material(),
                            material -> capacity.apply(material).orElseThrow()),
                    Dimension.PRESSURE);
            if (worst == null || check.utilisation() > worst.check().utilisation() * (1 + 1e-12)) {
                worst = new Verdict(check, cut);
            }
        }
        return worst;
    }
}
