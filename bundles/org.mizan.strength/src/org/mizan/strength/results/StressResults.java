package org.mizan.strength.results;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.mizan.core.result.Fields;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Expr.Symbol;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.strength.library.Material;
import org.mizan.strength.section.Stress;

/** The forces and stresses at one cut, as results. */
public final class StressResults {

    private StressResults() {}

    public static Value.Group of(Stress stress) {
        Fields fields = new Fields(Messages.of(StressResults.class))
                .add("loading", stress.forces().verdict());
        BiConsumer<String, Symbol> add =
                (name, symbol) -> fields.amount("cut." + name, symbol.value(), symbol.dimension());
        stress.greatest().ifPresent(symbol -> add.accept("greatest", symbol));
        stress.least().ifPresent(symbol -> add.accept("least", symbol));
        stress.transverse().ifPresent(symbol -> add.accept("transverse_shear", symbol));
        stress.torsional().ifPresent(symbol -> add.accept("torsional_shear", symbol));
        stress.state().ifPresent(state -> {
            add.accept("principal_1", state.first());
            add.accept("principal_2", state.second());
            add.accept("principal_angle", state.angle());
            add.accept("greatest_shear", state.greatestShear());
            add.accept("tresca", state.tresca());
            add.accept("von_mises", state.vonMises());
        });
        return fields.build();
    }

    /** A warning if the material yields there. */
    public static Optional<Text> caution(Stress stress, Material material) {
        return Cautions.yields(stress, material)
                ? Optional.of(Messages.of(StressResults.class).text("caution.yield"))
                : Optional.empty();
    }
}
