/**
 * The working of a linkage as a textbook sets it out. The solvers have already found every number; these classes find
 * a way to each of them that a person can follow, and every step must arrive at the solver's value.
 */
package org.mizan.statics.internal.sheet;
