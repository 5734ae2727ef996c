package org.mizan.core.sheet;

import java.util.List;
import org.mizan.core.units.Dimension;

/** An expression that gives its value, its formula, and its formula with the numbers put in. Values are in SI. */
public sealed interface Expr {

    double value();

    static Symbol symbol(String letter, String subscript, double value, Dimension dimension) {
        return new Symbol(letter, subscript, "", value, dimension);
    }

    static Expr number(double value) {
        return new Constant(value);
    }

    /** The terms added up, with a negated term taken away; 0 if there are none. */
    static Expr sum(List<? extends Expr> terms) {
        Expr total = null;
        for (Expr term : terms) {
            if (total == null) {
                total = term;
            } else if (term instanceof Unary unary && unary.function() == Function.NEGATE) {
                total = total.minus(unary.argument());
            } else {
                total = total.plus(term);
            }
        }
        return total == null ? number(0) : total;
    }

    default Expr plus(Expr other) {
        return new Binary(Operator.PLUS, this, other);
    }

    default Expr minus(Expr other) {
        return new Binary(Operator.MINUS, this, other);
    }

    default Expr times(Expr other) {
        return new Binary(Operator.TIMES, this, other);
    }

    default Expr over(Expr other) {
        return new Binary(Operator.OVER, this, other);
    }

    default Expr power(int exponent) {
        return new Binary(Operator.POWER, this, number(exponent));
    }

    default Expr negated() {
        return apply(Function.NEGATE);
    }

    default Expr apply(Function function) {
        return new Unary(function, this);
    }

    /** The angle from the x axis of the vector (x, y). */
    static Expr atan2(Expr y, Expr x) {
        return new Binary(Operator.ATAN2, y, x);
    }

    /**
     * A named quantity. All three parts are plain text and may hold the user's names; Greek letters are written as
     * themselves. F₃₄ along x is {@code F}, {@code 34}, {@code x}.
     */
    record Symbol(String letter, String subscript, String superscript, double value, Dimension dimension)
            implements Expr {}

    /** A plain number, the same in the formula and with the numbers put in. {@code Math.PI} is shown as π. */
    record Constant(double value) implements Expr {}

    /** An operator between two expressions. */
    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public double value() {
            double a = left.value();
            double b = right.value();
            return switch (operator) {
                case PLUS -> a + b;
                case MINUS -> a - b;
                case TIMES -> a * b;
                case OVER -> a / b;
                case POWER -> Math.pow(a, b);
                case ATAN2 -> Math.atan2(a, b);
            };
        }
    }

    /** A function of one expression. */
    record Unary(Function function, Expr argument) implements Expr {
        @Override
        public double value() {
            double x = argument.value();
            return switch (function) {
                case NEGATE -> -x;
                case ABS -> Math.abs(x);
                case SQRT -> Math.sqrt(x);
                case SIN -> Math.sin(x);
                case COS -> Math.cos(x);
                case TAN -> Math.tan(x);
                case ASIN -> Math.asin(x);
                case ACOS -> Math.acos(x);
                case ATAN -> Math.atan(x);
                case EXP -> Math.exp(x);
                case LN -> Math.log(x);
            };
        }
    }

    /** What can stand between two expressions. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER,
        ATAN2
    }

    /** What can be applied to one expression. */
    enum Function {
        NEGATE,
        ABS,
        SQRT,
        SIN,
        COS,
        TAN,
        ASIN,
        ACOS,
        ATAN,
        EXP,
        LN
    }
}
