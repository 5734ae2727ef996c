package org.mizan.planer.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mizan.core.result.Fields;
import org.mizan.core.result.Value;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** What a planer shows of its linkage's results. */
enum Quantity {
    RAM_TRAVEL(Dimension.LENGTH, "joints", "ways", "position"),
    RAM_SPEED(Dimension.SPEED, "joints", "ways", "speed"),
    RAM_ACCELERATION(Dimension.ACCELERATION, "joints", "ways", "acceleration"),
    TORQUE_IN(Dimension.TORQUE, "drivers", "motor", "effort"),
    TOOTH_FORCE(Dimension.FORCE, "joints", "mesh", "force"),
    PINION_BEARING(Dimension.FORCE, "pins", "M", "frame"),
    CRANK_BEARING(Dimension.FORCE, "pins", "A", "frame"),
    LEVER_BEARING(Dimension.FORCE, "pins", "O", "frame"),
    SLOT_FORCE(Dimension.FORCE, "joints", "slot", "force"),
    ROD_FORCE(Dimension.FORCE, "pins", "D", "ram"),
    WAYS_FORCE(Dimension.FORCE, "joints", "ways", "force");

    private static final Messages MESSAGES = Messages.of(Quantity.class);

    final Dimension dimension;
    private final String[] keys;

    Quantity(Dimension dimension, String... keys) {
        this.dimension = dimension;
        this.keys = keys;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return MESSAGES.text("result." + key());
    }

    /** Forces by their size, the ram's motion in the direction of the cut, and the torque in that of the motor. */
    Optional<Double> in(Value.Group linkage, Planer planer) {
        Value value = linkage.at(keys).orElse(Value.Group.EMPTY);
        if (value instanceof Value.Vector vector) {
            return Optional.of(vector.si().length());
        }
        if (!(value instanceof Value.Amount amount)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (this) {
                    case RAM_TRAVEL ->
                        planer.drive().ramPin(planer.drive().start()).x() - amount.si();
                    case TORQUE_IN -> Math.signum(planer.ratio()) * amount.si();
                    default -> -amount.si();
                });
    }

    Optional<Double> extreme(Value.Group extremes, String end) {
        Stream<String> tail =
                Dimension.FORCE.equals(dimension) ? Stream.of("size", end, "value") : Stream.of(end, "value");
        return extremes.at(Stream.concat(Stream.of(keys), tail).toArray(String[]::new))
                .filter(Value.Amount.class::isInstance)
                .map(value -> ((Value.Amount) value).si());
    }

    static Value.Group row(double angle, Value.Group linkage, Planer planer) {
        Fields row = new Fields(MESSAGES).amount("angle", angle, Dimension.ANGLE);
        for (Quantity quantity : values()) {
            quantity.in(linkage, planer).ifPresent(value -> row.amount(quantity.key(), value, quantity.dimension));
        }
        return row.build();
    }
}
