package org.mizan.linkage.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A point that two or more links share.
 *
 * @param places where it is on each link, in the order of the links
 * @param holder the link that the pin is fixed in; the others turn on it
 * @param frictionRadius the radius of the friction circle; 0 without friction
 */
public record Pin(String name, List<Place> places, int holder, double frictionRadius, OptionalDouble diameter) {

    public Optional<Place> on(int link) {
        return places.stream().filter(place -> place.link() == link).findFirst();
    }
}
