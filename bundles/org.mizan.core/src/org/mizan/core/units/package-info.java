/** Dimensions and units. Everywhere else a quantity is a double in SI base units and radians. */
package org.mizan.core.units;
