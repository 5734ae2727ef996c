/** Assembles a linkage, follows it as its drivers move, and gives its velocities and accelerations. */
package org.mizan.linkage.kinematics;
