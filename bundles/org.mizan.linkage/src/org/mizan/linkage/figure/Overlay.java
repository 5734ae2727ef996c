package org.mizan.linkage.figure;

/** What can be drawn on top of a mechanism. */
public enum Overlay {
    /** The lengths of the links, and their numbers. */
    DIMENSIONS,
    PATHS,
    VELOCITY,
    ACCELERATION,
    JOINT_FORCES,
    INERTIA,
    INSTANT_CENTRES,
    /** Tints each link that has a section by how much of its strength is used. */
    UTILISATION
}
