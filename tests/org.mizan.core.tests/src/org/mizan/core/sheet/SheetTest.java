package org.mizan.core.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mizan.core.result.Value;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

class SheetTest {

    private static final Expr FORCE = Expr.symbol("F", "", 30, Dimension.FORCE);
    private static final Expr ARM = Expr.symbol("a", "", 2, Dimension.LENGTH);

    @Test
    void stepGivesItsValueToLaterOnes() {
        Sheet sheet = new Sheet(UnitSystem.SI);
        Expr moment = sheet.step(
                "M",
                "",
                Dimension.TORQUE,
                FORCE.times(ARM).times(Expr.number(Math.PI / 6).apply(Expr.Function.SIN)));
        assertEquals(15, sheet.step("R", "", Dimension.FORCE, moment.over(ARM)).value(), 1e-14);
        assertEquals(2, sheet.blocks().size());
    }

    @Test
    void nothingFalseCanBePrinted() {
        Expr.Symbol name = Expr.symbol("ΣF", "", 30, Dimension.FORCE);
        assertEquals(
                0,
                new Block.Balance(name, Expr.sum(List.of(FORCE, FORCE.negated())))
                        .expression()
                        .value());
        assertThrows(
                ArithmeticException.class,
                () -> new Block.Balance(name, FORCE.minus(FORCE.times(Expr.number(0.9999)))));
        assertThrows(ArithmeticException.class, () -> new Block.Step(name, FORCE.times(ARM)));
        assertThrows(
                ArithmeticException.class,
                () -> new Sheet(UnitSystem.SI)
                        .step("x", "", Dimension.NONE, FORCE.negated().apply(Expr.Function.SQRT)));
        assertThrows(ArithmeticException.class, () -> new Value.Amount(Double.NaN, Dimension.FORCE));
    }

    @Test
    void checkHoldsUpToItsLimit() {
        assertTrue(new Block.Check(Text.EMPTY, FORCE, FORCE, Dimension.FORCE).holds());
        assertFalse(new Block.Check(Text.EMPTY, FORCE.times(Expr.number(1.0001)), FORCE, Dimension.FORCE).holds());
    }
}
