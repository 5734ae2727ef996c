package org.mizan.core.input;

import java.util.List;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.Location;
import org.mizan.core.units.Dimension;

/**
 * What the value of an input looks like.
 *
 * @param <T> what reading it gives
 */
public sealed interface Form<T> {

    static Form<Double> amount(Dimension dimension) {
        return new Amount(dimension, Range.ANY);
    }

    static Form<Double> positive(Dimension dimension) {
        return new Amount(dimension, Range.POSITIVE);
    }

    static Form<Double> notNegative(Dimension dimension) {
        return new Amount(dimension, Range.NOT_NEGATIVE);
    }

    static Form<String> choice(String... options) {
        return new Choice(List.of(options));
    }

    static Form<Section> group(Input<?>... inputs) {
        return new Group(List.of(inputs));
    }

    /** A number and a unit, read into SI. */
    record Amount(Dimension dimension, Range range) implements Form<Double> {}

    /** A quantity whose dimension depends on other values. It is read later, by {@link Cell#read}. */
    record Deferred() implements Form<Cell> {}

    /** {@code [x, y]}. */
    record Pair(Dimension dimension) implements Form<Vec2> {}

    /** The name of a point, or {@code [x, y]}. */
    record Place() implements Form<Site> {}

    /** A whole number. */
    record Count(int lowest, int highest) implements Form<Integer> {}

    /** {@code true} or {@code false}. */
    record Flag() implements Form<Boolean> {}

    /** A name or other text. */
    record Word() implements Form<String> {}

    /** One of some fixed words, typed in any letter case. */
    record Choice(List<String> options) implements Form<String> {}

    /** Fixed keys. */
    record Group(List<Input<?>> inputs) implements Form<Section> {}

    /** Fixed keys that depend on the word under {@code selector}; the first option applies if that is left out. */
    record Variant(Input<String> selector, List<Option> options) implements Form<Section> {}

    /** One kind of a {@link Variant}, with its keys other than the selector. */
    record Option(String word, List<Input<?>> inputs) {}

    /** Things of one form, under names that the user chooses. */
    record Named<E>(Form<E> element) implements Form<List<Item<E>>> {}

    /** A list of things of one form. */
    record Many<E>(Form<E> element, int fewest, int most) implements Form<List<E>> {}

    /** One of the things in a {@link Named}. */
    record Item<E>(String name, Location location, E value) {}
}
