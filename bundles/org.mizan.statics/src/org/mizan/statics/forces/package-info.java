/**
 * The equilibrium of a linkage at one instant. Inertia enters by d'Alembert's principle, as one more load. Forces are in
 * the frame's axes; a link's wrench is the force on it and the moment about its first point.
 */
package org.mizan.statics.forces;
