/** Sections and materials, written as in a beam's file, for plug-ins that size parts of their own. */
package org.mizan.strength.stock;
