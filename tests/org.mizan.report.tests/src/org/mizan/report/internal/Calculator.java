package org.mizan.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads printed TeX as a person with a calculator would. It knows nothing of the expression behind it, and has its own
 * table of units.
 */
final class Calculator {
    private static final String UNIT =
            "(?:\\\\mathrm\\{(?!e}|atan2)[A-Za-z/]+}|\\{\\\\cdot}|\\{}\\^\\{(?:-?\\d+|\\\\circ)}|\\\\mu |\\\\%)+";
    private static final Pattern TOKEN =
            Pattern.compile("(\\d+(?:\\.\\d+)?)(?:\\{\\\\times}10\\{}\\^\\{(-?\\d+)})?((?:\\\\;|(?=\\{}\\^\\{\\\\circ))"
                    + UNIT + ")?" + "|\\\\mathrm\\{(?:e|atan2)}|\\\\(?:left|right|big)\\||\\\\[a-z]+|\\\\.|\\{}|\\S");
    private static final Pattern UNIT_PART = Pattern.compile("(/?)(µ?[A-Za-z°%]+)(-?\\d+)?");
    private static final Set<String> SILENT = Set.of("\\left", "\\right", "\\big", "\\,", "\\;", "{}");
    private static final String FUNCTIONS = "\\\\(arc)?(sin|cos|tan)|\\\\ln";
    private static final Map<String, Pattern> PATTERNS = new HashMap<>();
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237 * 9.80665;
    private static final Map<String, Double> PREFIXES =
            Map.of("", 1.0, "µ", 1e-6, "m", 1e-3, "c", 1e-2, "k", 1e3, "M", 1e6, "G", 1e9);
    private static final Map<String, Double> UNITS = Map.ofEntries(
            Map.entry("m", 1.0),
            Map.entry("g", 1e-3),
            Map.entry("s", 1.0),
            Map.entry("N", 1.0),
            Map.entry("J", 1.0),
            Map.entry("W", 1.0),
            Map.entry("Pa", 1.0),
            Map.entry("bar", 1e5),
            Map.entry("rad", 1.0),
            Map.entry("°", Math.PI / 180),
            Map.entry("rpm", Math.PI / 30),
            Map.entry("min", 60.0),
            Map.entry("h", 3600.0),
            Map.entry("%", 0.01),
            Map.entry("in", INCH),
            Map.entry("ft", 12 * INCH),
            Map.entry("lbf", POUND),
            Map.entry("kip", 1000 * POUND),
            Map.entry("lb", 0.45359237),
            Map.entry("slug", POUND / 12 / INCH),
            Map.entry("psi", POUND / INCH / INCH),
            Map.entry("ksi", 1000 * POUND / INCH / INCH),
            Map.entry("hp", 6600 * POUND * INCH),
            Map.entry("kgf", 9.80665));

    private final List<String> tokens = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();
    private final List<Double> roundings = new ArrayList<>();
    private int next;

    Calculator(String tex) {
        TOKEN.matcher(tex)
                .results()
                .filter(found -> !SILENT.contains(found.group()))
                .forEach(found -> {
                    if (found.group(1) == null) {
                        tokens.add(found.group());
                        return;
                    }
                    double digits = Double.parseDouble(found.group(1));
                    double factor = (found.group(2) == null ? 1 : Math.pow(10, Integer.parseInt(found.group(2))))
                            * unit(found.group(3));
                    boolean exact = digits == 0 || found.group().matches("\\d{1,3}");
                    tokens.add("#" + numbers.size());
                    numbers.add(digits * factor);
                    roundings.add(exact ? 0 : factor * 0.5 * Math.pow(10, Math.floor(Math.log10(digits)) - 3));
                });
    }

    /** In SI. */
    double value() {
        next = 0;
        double value = sum();
        assertEquals(tokens.size(), next, () -> "Unread: " + tokens);
        return value;
    }

    /** How far the value can move if each number is off by half a unit in its fourth digit. */
    double rounding() {
        double value = value();
        double total = 0;
        for (int i = 0; i < numbers.size(); i++) {
            double number = numbers.get(i);
            double worst = 0;
            for (double sign : new double[] {1, -1}) {
                numbers.set(i, number + sign * roundings.get(i));
                worst = Math.max(worst, Math.abs(value() - value));
            }
            numbers.set(i, number);
            total += worst;
        }
        return total;
    }

    private static double unit(String tex) {
        String symbol = tex == null
                ? ""
                : tex.replace("\\circ", "°")
                        .replace("\\mu ", "µ")
                        .replace("\\cdot", " ")
                        .replaceAll("\\\\mathrm|\\\\;|[{}^\\\\]", "");
        double size = 1;
        boolean below = false;
        for (MatchResult part : UNIT_PART.matcher(symbol).results().toList()) {
            String name = part.group(2);
            double one = UNITS.containsKey(name)
                    ? UNITS.get(name)
                    : PREFIXES.getOrDefault(name.substring(0, 1), 0.0) * UNITS.getOrDefault(name.substring(1), 0.0);
            assertTrue(one > 0, "Unknown unit " + name);
            below |= !part.group(1).isEmpty();
            size *= Math.pow(one, (below ? -1 : 1) * (part.group(3) == null ? 1 : Integer.parseInt(part.group(3))));
        }
        return size;
    }

    private double sum() {
        double total = take("-") ? -product() : product();
        while (sees("[-+]")) {
            total += "-".equals(tokens.get(next++)) ? -product() : product();
        }
        return total;
    }

    private double product() {
        double value = factors(true);
        while (sees("/|\\\\cdot")) {
            value = "/".equals(tokens.get(next++)) ? value / factors(true) : value * factors(true);
        }
        return value;
    }

    /** A function takes all the factors that stand right after it, up to the next function. */
    private double factors(boolean functions) {
        double value = factor();
        while (sees("[({\\[]|\\\\(frac|sqrt|pi|left\\||mathrm.*)" + (functions ? "|" + FUNCTIONS : ""))) {
            value *= factor();
        }
        return value;
    }

    private double factor() {
        String token = tokens.get(next++);
        double value =
                switch (token) {
                    case "(", "{", "[" -> closed(sum());
                    case "\\left|", "\\big|" -> Math.abs(closed(sum()));
                    case "\\frac" -> group() / group();
                    case "\\sqrt" -> Math.sqrt(group());
                    case "\\pi" -> Math.PI;
                    case "\\mathrm{e}" -> Math.E;
                    case "\\mathrm{atan2}" -> Math.atan2(after("[(\\[]"), closed(after(",")));
                    case "\\sin" -> Math.sin(factors(false));
                    case "\\cos" -> Math.cos(factors(false));
                    case "\\tan" -> Math.tan(factors(false));
                    case "\\arcsin" -> Math.asin(Math.max(-1, Math.min(1, factors(false))));
                    case "\\arccos" -> Math.acos(Math.max(-1, Math.min(1, factors(false))));
                    case "\\arctan" -> Math.atan(factors(false));
                    case "\\ln" -> Math.log(factors(false));
                    default -> {
                        assertTrue(token.startsWith("#"), () -> "Not a number: " + token + " in " + tokens);
                        yield numbers.get(Integer.parseInt(token.substring(1)));
                    }
                };
        return take("\\^") ? Math.pow(value, group()) : value;
    }

    private double group() {
        return closed(after("\\{"));
    }

    private double after(String pattern) {
        assertTrue(take(pattern), tokens::toString);
        return sum();
    }

    private double closed(double value) {
        assertTrue(take("[)}\\]]|\\\\(right|big)\\|"), tokens::toString);
        return value;
    }

    private boolean sees(String pattern) {
        return next < tokens.size()
                && PATTERNS.computeIfAbsent(pattern, Pattern::compile)
                        .matcher(tokens.get(next))
                        .matches();
    }

    private boolean take(String pattern) {
        boolean seen = sees(pattern);
        next += seen ? 1 : 0;
        return seen;
    }
}
