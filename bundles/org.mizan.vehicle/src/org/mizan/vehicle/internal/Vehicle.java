package org.mizan.vehicle.internal;

import java.util.Optional;

/**
 * A rigid vehicle on two axles.
 *
 * @param centre how far the centre of mass is behind the front axle
 * @param slope above zero when it goes uphill
 * @param frontShare the front wheels' part of the braking force, if that is fixed
 */
record Vehicle(
        double weight,
        double gravity,
        double wheelbase,
        double centre,
        double height,
        double friction,
        double slope,
        Optional<Double> frontShare,
        Optional<Double> acceleration,
        Optional<Double> speed) {}
