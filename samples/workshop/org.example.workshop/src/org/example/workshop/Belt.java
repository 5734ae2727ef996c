package org.example.workshop;

/** A flat belt that is about to slip, in SI units and radians. */
record Belt(double tension, double wrap, double friction, double speed) {}
