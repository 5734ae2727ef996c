/** Drawings of members, their diagrams, sections and Mohr's circle, for the screen and for reports alike. */
package org.mizan.strength.figure;
