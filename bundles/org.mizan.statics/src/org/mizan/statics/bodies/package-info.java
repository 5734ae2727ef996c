/** A linkage as free bodies at any position of its first driver, for plug-ins that design its parts. */
package org.mizan.statics.bodies;
