package org.mizan.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Expr;
import org.mizan.core.table.Noise;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

/** Reads printed formulas back as a person with a calculator would, and must get what was computed. */
class PrintedFormulaTest {

    private static final Pattern TOKEN =
            Pattern.compile("\\\\(?:frac|sqrt|sin|cos|cdot)|\\d+(?:\\.\\d+)?|[-+/^(){}\\[\\]]");
    private static final Tex TEX = new Tex(UnitSystem.SI, Noise.beside(Value.Group.EMPTY));

    private final Random random = new Random(5);
    private Deque<String> tokens;

    @Test
    void randomExpressionsReadBackToTheirValues() {
        int checked = 0;
        for (int trial = 0; trial < 3000; trial++) {
            Expr expression = expression(4);
            int longest = trial % 2 == 0 ? Integer.MAX_VALUE : 25;
            String tex = String.join("", new Terms(TEX, true, piece -> piece.length() < longest).of(expression));
            if (Math.abs(expression.value()) < 1e6) {
                tokens = TOKEN.matcher(tex)
                        .results()
                        .map(found -> found.group())
                        .collect(Collectors.toCollection(ArrayDeque::new));
                assertEquals(expression.value(), sum(), 1e-7 * (1 + Math.abs(expression.value())), tex);
                assertTrue(tokens.isEmpty(), tex);
                checked++;
            }
        }
        assertTrue(checked > 2000);
    }

    private Expr expression(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(11)) {
            case 0 -> Expr.symbol("a", "", random.nextInt(-20, 40) / 4.0 + 0.125, Dimension.NONE);
            case 1 -> Expr.number(random.nextInt(-2, 9));
            case 2 -> expression(depth - 1).plus(expression(depth - 1));
            case 3 -> expression(depth - 1).minus(expression(depth - 1));
            case 4, 5 -> expression(depth - 1).times(expression(depth - 1));
            case 6 -> expression(depth - 1).over(expression(depth - 1));
            case 7 -> expression(depth - 1).power(2);
            case 8 -> expression(depth - 1).negated();
            case 9 -> expression(depth - 1).apply(Expr.Function.SQRT);
            default -> expression(depth - 1).apply(random.nextBoolean() ? Expr.Function.SIN : Expr.Function.COS);
        };
    }

    private double sum() {
        double total = take("-") ? -product() : product();
        while (next("[-+]")) {
            total += "-".equals(tokens.pop()) ? -product() : product();
        }
        return total;
    }

    private double product() {
        double value = factors(true);
        while (next("/|\\\\cdot")) {
            value = "/".equals(tokens.pop()) ? value / factors(true) : value * factors(true);
        }
        return value;
    }

    /** A function takes all the factors that stand right after it, up to the next function. */
    private double factors(boolean functions) {
        double value = factor();
        while (next("[({\\[]|\\\\frac|\\\\sqrt" + (functions ? "|\\\\sin|\\\\cos" : ""))) {
            value *= factor();
        }
        return value;
    }

    private double factor() {
        String token = tokens.pop();
        double value =
                switch (token) {
                    case "(", "{", "[" -> closed(sum());
                    case "\\frac" -> group() / group();
                    case "\\sqrt" -> Math.sqrt(group());
                    case "\\sin" -> Math.sin(factors(false));
                    case "\\cos" -> Math.cos(factors(false));
                    default -> Double.parseDouble(token);
                };
        return take("\\^") ? Math.pow(value, group()) : value;
    }

    private double group() {
        assertEquals("{", tokens.pop());
        return closed(sum());
    }

    private double closed(double value) {
        assertTrue(take("[)}\\]]"));
        return value;
    }

    private boolean next(String pattern) {
        return !tokens.isEmpty() && tokens.peek().matches(pattern);
    }

    private boolean take(String pattern) {
        return next(pattern) && !tokens.pop().isEmpty();
    }
}
