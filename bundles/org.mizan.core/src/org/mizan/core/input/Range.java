package org.mizan.core.input;

/** The values that a quantity may take, in SI. An end that is not {@code closed} is left out. */
public record Range(double lowest, boolean lowestClosed, double highest, boolean highestClosed) {

    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
    public static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY, false);
    public static final Range NOT_NEGATIVE = new Range(0, true, Double.POSITIVE_INFINITY, false);

    public static Range between(double lowest, double highest) {
        return new Range(lowest, true, highest, true);
    }

    public boolean contains(double value) {
        return (value > lowest || lowestClosed && value == lowest)
                && (value < highest || highestClosed && value == highest);
    }
}
