package org.mizan.core.units;

import java.util.Optional;

/** A unit, with its size in SI base units and radians. */
public record Unit(String symbol, double size, Dimension dimension) {

    /**
     * Reads a unit such as {@code lbf*in*s^2}. The expected dimension settles what {@code lb} means.
     *
     * @throws QuantityException if the text is no unit of that dimension
     */
    public static Unit parse(String text, Dimension expected) {
        return UnitParser.parse(Numbers.plain(text), expected);
    }

    /** The unit that the text spells, if it spells one of that dimension. */
    public static Optional<Unit> find(String text, Dimension expected) {
        try {
            return Optional.of(parse(text, expected));
        } catch (QuantityException notSuchAUnit) {
            return Optional.empty();
        }
    }

    public double toSi(double value) {
        return value * size;
    }

    public double fromSi(double si) {
        return si / size;
    }

    /** Four significant digits and the symbol. */
    public String format(double si) {
        String gap = symbol.isEmpty() || symbol.startsWith("°") ? "" : " ";
        return Numbers.format(fromSi(si)) + gap + symbol;
    }
}
