package org.mizan.core.units;

/**
 * A named quantity of a model file, which other values may use.
 *
 * @param unit the unit that it was typed in or, for a formula, the one that results are shown in
 * @param formula whether it is worked out, rather than being a number and a unit
 */
public record Parameter(String name, double si, Unit unit, boolean formula) {
    public Dimension dimension() {
        return unit.dimension();
    }
}
