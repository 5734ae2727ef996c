/**
 * The constraint equations of a linkage, split into groups that can be solved in turn. Each link has three
 * coordinates: x and y of its first point in the frame's axes, and its angle. Arrays of coordinates, rates and
 * wrenches hold those three for each link in order.
 */
package org.mizan.linkage.equations;
