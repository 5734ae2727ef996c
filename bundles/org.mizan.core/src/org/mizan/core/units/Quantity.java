package org.mizan.core.units;

/** A value within a formula, in SI. */
record Quantity(double si, Dimension dimension, Origin origin) {
    /** What a value is made of, from the least to the most. */
    enum Origin {
        /** Numbers alone, which take the file's unit where one is needed. */
        BARE,
        /** Numbers and pi. These take no unit, since pi/2 must not be read as degrees. */
        CONSTANT,
        /** Something with a unit, or a parameter. */
        MEASURED;

        Origin and(Origin other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    static Quantity of(Unit unit) {
        return new Quantity(unit.size(), unit.dimension(), Origin.MEASURED);
    }

    boolean isPlain() {
        return dimension.fits(Dimension.NONE);
    }

    Quantity with(double value) {
        return new Quantity(value, dimension, origin);
    }

    /** A plain factor keeps the kind, so that twice an energy is not a torque. */
    Quantity times(Quantity other) {
        Dimension product =
                isPlain() ? other.dimension : other.isPlain() ? dimension : dimension.times(other.dimension);
        return new Quantity(si * other.si, product, origin.and(other.origin));
    }

    Quantity per(Quantity other) {
        return new Quantity(
                si / other.si, other.isPlain() ? dimension : dimension.per(other.dimension), origin.and(other.origin));
    }
}
